import {
  annotate,
  type BeanType,
  MvcError,
  requireKnownOptions,
  requireParentheses,
  ServedMark,
  token,
} from '@mvc/core';
import type { CacheKey } from './cache-key.js';
import { millisecondsOf, requireCacheName } from './settings.js';

/** Where a method's results are kept. `Args` are the method's arguments. */
export interface CacheableOptions<Args extends unknown[] = never> {
  /** The name of the cache. */
  readonly cache: string;
  /** How long a result is kept: milliseconds, or a time such as `5m`. Default: that of `caching()`. */
  readonly ttl?: number | string;
  /** Makes the key. It must hold all that the result depends on. Default: the arguments, which must be plain data. */
  readonly key?: (...args: Args) => CacheKey;
}

/** Which values a method makes wrong. `Args` are the method's arguments. */
export interface CacheEvictOptions<Args extends unknown[] = never> {
  /** The name of the cache. */
  readonly cache: string;
  /** Makes the key, before the method runs. Default: the arguments, which must be plain data. */
  readonly key?: (...args: Args) => CacheKey;
  /** With `true`, all values of the cache are dropped. Default false. */
  readonly allEntries?: boolean;
}

/** A decorator of both kinds, from which the compiler learns the method's arguments. */
export type KeyedDecorator<Args extends unknown[], Result> = (
  target: ((...args: Args) => Result) | object,
  context:
    { readonly kind: 'method'; readonly access: { get(object: never): (...args: Args) => Result } } | string | symbol,
  descriptor?: { readonly value?: (...args: Args) => Result },
) => void;

export const Reading: BeanType = token('the cache of caching()');
export const Evicting: BeanType = token('the eviction of caching()');

type AnyKey = ((...args: unknown[]) => unknown) | undefined;

abstract class CacheMark extends ServedMark {
  readonly fix = "List caching() in the beans of this bean's context, or of the root.";
  readonly cache: string;
  readonly key: AnyKey;

  constructor(
    readonly decorator: string,
    options: Pick<CacheableOptions, 'cache' | 'key'>,
    own: string,
  ) {
    super();
    requireKnownOptions(decorator, options, ['cache', 'key', own]);
    if ('key' in options && typeof options.key !== 'function') {
      throw new MvcError('MVC_BAD_SETTING', `The key of ${decorator} is a function of the method's arguments.`);
    }
    this.cache = requireCacheName(options.cache);
    this.key = options.key as AnyKey;
  }

  isIntercepted(): boolean {
    return true;
  }
}

export class CacheableMark extends CacheMark {
  readonly servedBy = Reading;
  readonly ttl: number | undefined;

  constructor(options: CacheableOptions) {
    super('@Cacheable', options, 'ttl');
    this.ttl = options.ttl === undefined ? undefined : millisecondsOf(options.ttl);
  }
}

export class CacheEvictMark extends CacheMark {
  readonly servedBy = Evicting;
  readonly allEntries: boolean;

  constructor(options: CacheEvictOptions) {
    super('@CacheEvict', options, 'allEntries');
    this.allEntries = options.allEntries === true;
    if (this.allEntries && this.key) {
      throw new MvcError('MVC_BAD_SETTING', '@CacheEvict takes key or allEntries, not both.');
    }
  }
}

/**
 * Keeps the results of an `async` method, and gives a copy to later callers with an equal key. Access rules are checked
 * first. It needs `caching()` among the beans.
 *
 * @example
 * ```ts
 * class Titles {
 *   ;@Cacheable({ cache: 'titles', ttl: '5m', key: (id) => id })
 *   async find(id: number) {
 *     return books.get(id);
 *   }
 * }
 * ```
 */
export function Cacheable<Args extends unknown[]>(
  options: NoInfer<CacheableOptions<Args>>,
): KeyedDecorator<Args, Promise<unknown>> {
  requireParentheses('Cacheable', arguments.length > 1);
  return annotate(new CacheableMark(options)) as KeyedDecorator<Args, Promise<unknown>>;
}

/**
 * Drops a cached value when the method has ended or, in a transaction, after the commit. A method may have several.
 *
 * @example
 * ```ts
 * class Titles {
 *   ;@CacheEvict({ cache: 'titles', key: (id) => id })
 *   async rename(id: number, title: string) {}
 * }
 * ```
 */
export function CacheEvict<Args extends unknown[]>(
  options: NoInfer<CacheEvictOptions<Args>>,
): KeyedDecorator<Args, unknown> {
  requireParentheses('CacheEvict', arguments.length > 1);
  return annotate(new CacheEvictMark(options)) as KeyedDecorator<Args, unknown>;
}
