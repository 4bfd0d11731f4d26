export { RedisSessionStore, type RedisSessionStoreOptions } from '@mvc/redis';
