import type { CacheDirectives } from '../../http/cache-control.js';

/** A folder of static files, and where it is served. */
export interface ResourceOptions {
  /** Such as `/static/**`. What follows its literal segments is the file's path inside the folder. */
  readonly pattern: string;
  readonly directory: string | URL;
  readonly cacheControl?: CacheDirectives;
}
