import type { BeanType } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { BeanMethod } from './bean-method.js';
import type { CurrentTransaction } from './current-transaction.js';

/** One call of an intercepted method. */
export interface MethodInvocation {
  /** The instance whose method was called. */
  readonly bean: object;
  /** The method, with its annotations. */
  readonly method: BeanMethod;
  /** Change its items to change what the method is given. */
  readonly args: unknown[];
  /** Calls the next interceptor, or else the method. It may be called again, to retry. */
  proceed(): unknown;
}

/**
 * Runs around the methods of other beans. Beans of this type are found in a context and its ancestors, and the one
 * of the lowest order is the outermost. It is never asked about an interceptor, or about a bean that it needs itself.
 */
export abstract class MethodInterceptor {
  /**
   * Return `true` to run around this method. It is asked once about each method of each bean, at the refresh. What it
   * throws fails the refresh.
   */
  abstract supports(method: BeanMethod): boolean;
  /** Gives the call's result. For a method that is synchronous, it must not be a promise. */
  abstract invoke(invocation: MethodInvocation): unknown;
  /** For an interceptor that opens transactions: that of the calling code. Shared events and caches wait for its end. */
  currentTransaction?(): CurrentTransaction | undefined;
}

/** An annotation that would do nothing without a certain bean. With no such bean, the refresh fails. */
export abstract class ServedMark {
  /** How it is written, for messages: `@Transactional`. */
  abstract readonly decorator: string;
  /** The type of the bean that serves it. */
  abstract readonly servedBy: BeanType;
  /** The name that this bean must have, if any. */
  readonly beanName?: string;
  /** What to do when there is no such bean. */
  abstract readonly fix: string;

  /** Whether that bean must also intercept this method, to which the mark applies. A class's mark is also asked with no name. */
  abstract isIntercepted(beanType: AbstractClass, methodName: string | symbol | undefined): boolean;
}
