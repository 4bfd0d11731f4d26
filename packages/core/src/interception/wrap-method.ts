import { MvcError } from '../errors/mvc-error.js';
import type { BeanMethod } from './bean-method.js';
import type { MethodInterceptor, MethodInvocation } from './method-interceptor.js';

type Method = (...args: unknown[]) => unknown;

/** A method with its interceptors, the outermost first. */
export interface Chain {
  readonly method: BeanMethod;
  readonly interceptors: readonly Pick<MethodInterceptor, 'invoke'>[];
}

const originals = new WeakMap<object, Method>();

class Invocation implements MethodInvocation {
  readonly #chain: Chain;
  readonly #original: Method;
  readonly #next: number;

  constructor(
    readonly bean: object,
    readonly args: unknown[],
    chain: Chain,
    original: Method,
    next: number,
  ) {
    this.#chain = chain;
    this.#original = original;
    this.#next = next;
  }

  get method(): BeanMethod {
    return this.#chain.method;
  }

  proceed(): unknown {
    const interceptor = this.#chain.interceptors[this.#next];
    if (!interceptor) return this.#original.apply(this.bean, this.args);
    return interceptor.invoke(new Invocation(this.bean, this.args, this.#chain, this.#original, this.#next + 1));
  }
}

/**
 * Puts the chain on the instance itself, in place of any earlier one. So the bean's calls to its own methods go
 * through it, `#private` fields and `instanceof` work, and the class is left as it is for other contexts.
 */
export function wrapMethod(bean: object, chain: Chain): void {
  const { name, isAsync } = chain.method;
  const original = withoutInterceptors(Reflect.get(bean, name)) as Method;
  if (typeof original !== 'function') return;
  const first = chain.interceptors[0] as MethodInterceptor;
  const wrapper: Method = (...args) => {
    try {
      return first.invoke(new Invocation(bean, args, chain, original, 1));
    } catch (error) {
      // The callers of an async method expect it never to throw.
      if (isAsync) return Promise.reject(error);
      throw error;
    }
  };
  originals.set(wrapper, original);
  if (!Reflect.defineProperty(bean, name, { value: wrapper, configurable: true, writable: true })) {
    throw new MvcError(
      'MVC_UNSERVED_MARK',
      `${chain.method.toString()} cannot be intercepted, since its bean is frozen or sealed.`,
    );
  }
}

/** The method behind an intercepted one. Anything else is given back. */
export function withoutInterceptors(method: unknown): unknown {
  return originals.get(method as object) ?? method;
}
