import type { CacheDirectives } from '../../http/headers/cache-control.js';

/** A folder of static files, and where it is served. */
export interface ResourceOptions {
  /**
   * The URLs to serve, such as `/static/**`. The part of the path after the fixed segments is the file's path inside
   * the folder.
   */
  readonly pattern: string;
  /**
   * The folder with the files. It must exist. In a servlet's `resources`, a relative path starts at `baseDirectory`.
   */
  readonly directory: string | URL;
  /** The `Cache-Control` header of each file, such as `{ maxAge: 3600 }`, in seconds. Default: no such header. */
  readonly cacheControl?: CacheDirectives;
}
