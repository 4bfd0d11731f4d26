import { type AbstractClass, Duration, MvcError } from '@mvc/core';

/** The options of {@link caching}. The properties `caching.ttl` and `caching.maxSize` win over these. */
export interface CachingOptions {
  /** How long a value is kept if nothing else says so: milliseconds, or a time such as `5m`. Default 10 minutes. */
  readonly ttl?: number | string;
  /** About how many bytes all caches together may take in the memory of a process. Default 64 MiB. */
  readonly maxSize?: number;
  /** The classes whose instances values may hold. Default: none. */
  readonly classes?: readonly AbstractClass[];
  /** The caches that all tenants share, and that work with no tenant. Default: none. */
  readonly acrossTenants?: readonly string[];
}

const LONGEST_TTL = 366 * 86_400_000;

export function millisecondsOf(ttl: number | string): number {
  const time = (typeof ttl === 'string' ? Duration.parse(ttl) : ttl) ?? NaN;
  if (Number.isInteger(time) && time >= 1 && time <= LONGEST_TTL) return time;
  throw new MvcError(
    'MVC_BAD_SETTING',
    "A cache's ttl is a time from 1ms to 366d, such as '5m'. A number is in milliseconds.",
  );
}

export function requireCacheName(name: string): string {
  if (typeof name === 'string' && /^[\w.:-]{1,100}$/.test(name)) return name;
  throw new MvcError('MVC_BAD_SETTING', 'A cache needs a name of up to 100 letters, digits and the signs . : _ -');
}
