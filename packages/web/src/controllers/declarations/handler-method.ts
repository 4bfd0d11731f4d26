import type { AbstractClass } from '@mvc/core';
import { injectedParameter } from '@mvc/core/internal';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import { annotatedParameterCount, annotationsOf, parameterAnnotations } from './annotations.js';

/** One parameter of a {@link HandlerMethod}. */
export class MethodParameter {
  /** @internal */
  constructor(
    readonly handlerMethod: HandlerMethod,
    readonly index: number,
    /** The class that the compiler reported. It is `Object` for an interface or a union, and absent without metadata. */
    readonly type: AbstractClass | undefined,
    readonly annotations: readonly object[],
  ) {}

  getAnnotation<T>(kind: AbstractClass<T>): T | undefined {
    return this.annotations.find((annotation) => annotation instanceof kind) as T | undefined;
  }

  /** `BookPages.search(parameter 2)` */
  toString(): string {
    return `${this.handlerMethod.toString()}(parameter ${this.index + 1})`;
  }
}

/** A method of a bean, with what its decorators say. It is the handler that interceptors see for a controller. */
export class HandlerMethod {
  readonly parameters: readonly MethodParameter[];
  /** @internal The variables of the patterns that it is mapped to. */
  pathVariables: ReadonlySet<string> | undefined;
  /** @internal */
  cors: CorsOptions | undefined;
  readonly #resolveBean: () => object;

  /** `resolveBean` is called for each request, so that the bean may have any scope. */
  constructor(
    readonly beanType: AbstractClass,
    readonly methodName: string | symbol,
    resolveBean: () => object,
  ) {
    this.#resolveBean = resolveBean;
    const prototype = beanType.prototype as Record<string | symbol, (() => unknown) | undefined>;
    const types = Reflect.getMetadata('design:paramtypes', prototype, methodName) as AbstractClass[] | undefined;
    let length = Math.max(
      types?.length ?? prototype[methodName]?.length ?? 0,
      annotatedParameterCount(beanType, methodName),
    );
    while (!types && injectedParameter(beanType, methodName, length)) length++;
    this.parameters = Array.from({ length }, (_, index) => {
      return new MethodParameter(this, index, types?.[index], parameterAnnotations(beanType, methodName, index));
    });
  }

  get bean(): object {
    return this.#resolveBean();
  }

  /** The annotation of this class on the method, or else on its bean's class. */
  getAnnotation<T>(kind: AbstractClass<T>): T | undefined {
    return annotationsOf(this.beanType, this.methodName, kind)[0] ?? annotationsOf(this.beanType, undefined, kind)[0];
  }

  /** @internal */
  invoke(args: readonly unknown[]): unknown {
    const bean = this.#resolveBean() as Record<string | symbol, (...args: unknown[]) => unknown>;
    return (bean[this.methodName] as (...args: unknown[]) => unknown)(...args);
  }

  /** `BookPages.search` */
  toString(): string {
    return `${this.beanType.name}.${String(this.methodName)}`;
  }
}
