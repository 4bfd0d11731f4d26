export { redis, type RedisOptions } from './redis.js';
export type { RedisSessionStoreOptions } from './redis-client.js';
export { RedisSessionStore } from './redis-session-store.js';
