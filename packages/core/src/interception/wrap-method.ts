import { MvcError } from '../errors/mvc-error.js';
import type { BeanMethod } from './bean-method.js';
import type { MethodInterceptor, MethodInvocation } from './method-interceptor.js';
import { noteWrapper, withoutInterceptors } from './originals.js';

type Method = (...args: unknown[]) => unknown;

/** A method with its interceptors, the outermost first. */
export interface Chain {
  readonly method: BeanMethod;
  readonly interceptors: readonly Pick<MethodInterceptor, 'invoke'>[];
}

/** A plain object, so that an interceptor may take it apart: `invoke({ proceed, args })`. */
function invocationOf(bean: object, args: unknown[], chain: Chain, original: Method, next: number): MethodInvocation {
  const proceed = (): unknown => {
    const interceptor = chain.interceptors[next];
    return interceptor
      ? interceptor.invoke(invocationOf(bean, args, chain, original, next + 1))
      : original.apply(bean, args);
  };
  return { bean, method: chain.method, args, proceed };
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
      return first.invoke(invocationOf(bean, args, chain, original, 1));
    } catch (error) {
      // The callers of an async method expect it never to throw.
      if (isAsync) return Promise.reject(error);
      throw error;
    }
  };
  noteWrapper(wrapper, original);
  if (!Reflect.defineProperty(bean, name, { value: wrapper, configurable: true, writable: true })) {
    throw new MvcError(
      'MVC_UNSERVED_MARK',
      `${chain.method.toString()} cannot be intercepted, since its bean is frozen or sealed.`,
    );
  }
}
