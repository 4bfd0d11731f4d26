export type { CacheKey } from './cache-key.js';
export { type Cache, CacheManager } from './cache-manager.js';
export { caching } from './caching.js';
export { Cacheable, type CacheableOptions, CacheEvict, type CacheEvictOptions, type KeyedDecorator } from './marks.js';
export type { CachingOptions } from './settings.js';
