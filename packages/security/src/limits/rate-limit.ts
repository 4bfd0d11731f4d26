import {
  type AbstractClass,
  annotate,
  declaredAnnotations,
  requireParentheses,
  ServedMark,
  type StandardDecorator,
} from '@mvc/core';
import { AccessPolicy } from '@mvc/web';
import { Limit, type RateLimitOptions } from './limit.js';

type Key = string | symbol | undefined;

export class RateLimitMark extends ServedMark {
  readonly decorator = '@RateLimit';
  readonly servedBy = AccessPolicy;
  readonly fix = "Add security() to the beans of this bean's context, or of the root.";

  constructor(readonly options: RateLimitOptions) {
    super();
    // A mistake is best reported at the line that has it.
    void new Limit(options, '');
  }

  /** A servlet counts the requests of a handler. Anywhere else the mark is a mistake, which the policy reports. */
  isIntercepted(type: AbstractClass, key: Key): boolean {
    if (!AccessPolicy.isHandler(type)) return true;
    return key !== undefined && !AccessPolicy.isHandler(type, key) && nearest(type, key).length > 0;
  }
}

/**
 * Answers 429 once a client has made too many requests to a handler. On a class, all its handlers count together. Every
 * limit of a request applies: those of its path, of its class and of its method. It needs a `security()` bean.
 *
 * @example
 * ```ts
 * class SearchApi {
 *   ;@RateLimit({ limit: 100, per: '1m' })
 *   search() {}
 * }
 * ```
 */
export function RateLimit(
  options: RateLimitOptions,
): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  requireParentheses('RateLimit', arguments.length > 1 || typeof options === 'function');
  return annotate(new RateLimitMark(options));
}

export function limitsOf(type: AbstractClass, key: string | symbol): Limit[] {
  return [...nearest(type, undefined), ...nearest(type, key)];
}

/** Those of the nearest class that has any on itself or, with `key`, on that method. Its heirs share their counts. */
function nearest(type: AbstractClass, key: Key): Limit[] {
  for (let owner = type; owner.prototype; owner = Object.getPrototypeOf(owner) as AbstractClass) {
    const site = key === undefined ? owner.name : `${owner.name}.${String(key)}`;
    const marks = declaredAnnotations(owner, key, RateLimitMark);
    if (marks.length > 0) return marks.map(({ options }, index) => new Limit(options, `${site} ${index}`));
  }
  return [];
}
