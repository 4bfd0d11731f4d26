import { type BeanMethod, isPromise, MethodInterceptor, type MethodInvocation, MvcError } from '@mvc/core';
import { givenKey, keyOfArguments, withoutOmitted } from './cache-key.js';
import type { Caches } from './caches.js';
import type { Lookup } from './lookup.js';
import { CacheableMark, CacheEvictMark } from './marks.js';
import type { Place } from './tolerant-store.js';

/** By the arguments of a call, which all its interceptors share. */
const lookups = new WeakMap<object, Lookup>();

/** Serves `@Cacheable`. It stands inside the access rules, and outside the transaction, which a hit does not need. */
export class CacheReader extends MethodInterceptor {
  readonly order = Number.MIN_SAFE_INTEGER + 1;

  constructor(private readonly caches: Caches) {
    super();
  }

  supports(method: BeanMethod): boolean {
    const marks = method.getAnnotations(CacheableMark);
    const refuse = (why: string): never => {
      throw new MvcError('MVC_BAD_DEFINITION', `${method.toString()} has @Cacheable, ${why}`);
    };
    if (marks.length === 0) return false;
    if (marks.length > 1) refuse('twice. A result is kept in one cache.');
    if (!method.isAsync) refuse('so it must be declared async: the cache may be in another process.');
    if (method.getAnnotation(CacheEvictMark)) {
      refuse('and @CacheEvict, which a hit would skip. Make two methods of it.');
    }
    return true;
  }

  async invoke({ method, args, proceed }: MethodInvocation): Promise<unknown> {
    const mark = method.getAnnotation(CacheableMark) as CacheableMark;
    const lookup: Lookup = {
      cache: this.caches.scoped(mark.cache),
      key: keyOf(mark, method, args),
      ttl: mark.ttl ?? this.caches.defaultTtl,
      maker: mark.key ? undefined : `${JSON.stringify(method.toString())} ${withoutOmitted(args).length}`,
      load: proceed,
    };
    lookups.set(args, lookup);
    return this.caches.get(lookup);
  }
}

/** Serves `@CacheEvict`. It is the innermost, so the transaction that it sees is the one that the method works in. */
export class CacheEvictor extends MethodInterceptor {
  readonly order = Infinity;

  constructor(private readonly caches: Caches) {
    super();
  }

  supports(method: BeanMethod): boolean {
    return (method.getAnnotation(CacheEvictMark) ?? method.getAnnotation(CacheableMark)) !== undefined;
  }

  invoke(invocation: MethodInvocation): unknown {
    return invocation.method.isAsync ? (async () => this.#around(invocation))() : this.#around(invocation);
  }

  #around({ method, args, proceed }: MethodInvocation): unknown {
    const { caches } = this;
    const { transaction } = caches;
    const lookup = lookups.get(args);
    if (lookup) transaction?.afterCompletion((outcome) => (lookup.isUndone = outcome !== 'committed'));
    const places = method.getAnnotations(CacheEvictMark).map((mark): Place => ({
      cache: caches.scoped(mark.cache),
      key: mark.allEntries ? undefined : keyOf(mark, method, args),
    }));
    const evict = (): Promise<unknown> => Promise.all(places.map((place) => caches.evict(place)));
    if (transaction || places.length === 0) {
      void evict();
      return proceed();
    }
    // Nothing undoes what a method with no transaction has written before it failed.
    let result: unknown;
    try {
      result = proceed();
      return isPromise(result) ? Promise.resolve(result).finally(evict) : result;
    } finally {
      if (!isPromise(result)) void evict();
    }
  }
}

function keyOf({ key }: CacheableMark | CacheEvictMark, method: BeanMethod, args: readonly unknown[]): string {
  return key ? givenKey(key(...args), method.toString()) : keyOfArguments(args, method.toString());
}
