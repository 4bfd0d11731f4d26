import type { AbstractClass } from '@mvc/core';
import { annotationsOf, injectedParameter, parameterAnnotations } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request.js';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import { beanForRequest, type BeanResolver } from './bean-resolver.js';
import { BodyMark } from './mapping-decorators.js';

/** What `@Arg` says. */
export class ExplicitType {
  constructor(readonly type: AbstractClass) {}
}

/** One parameter of a {@link HandlerMethod}. */
export class MethodParameter {
  /** @internal */
  constructor(
    readonly handlerMethod: HandlerMethod,
    readonly index: number,
    /** The class that `@Arg` names, or else the compiler. It is `Object` for an interface or a union, and absent without metadata. */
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
  /** @internal The controller that decides which advices apply. For an advice's method, it is the one being served. */
  controllerType: AbstractClass | undefined;
  /** @internal Whether `@ResponseBody` applies. */
  readonly returnsBody: boolean;
  /** @internal */
  readonly resolveBean: BeanResolver;
  /** @internal Itself, also when it is read from what `forRequest` gave. */
  readonly original: HandlerMethod = this;

  /** `resolveBean` is called once for each request, so that the bean may have any scope. */
  constructor(
    readonly beanType: AbstractClass,
    readonly methodName: string | symbol,
    resolveBean: () => object,
  ) {
    this.resolveBean = resolveBean;
    this.controllerType = beanType;
    this.returnsBody = this.getAnnotation(BodyMark) !== undefined;
    const prototype = beanType.prototype as Record<string | symbol, (() => unknown) | undefined>;
    const types = Reflect.getMetadata('design:paramtypes', prototype, methodName) as AbstractClass[] | undefined;
    const annotations = parameterAnnotations(beanType, methodName);
    let length = Math.max(types?.length ?? prototype[methodName]?.length ?? 0, annotations.length);
    while (!types && injectedParameter(beanType, methodName, length)) length++;
    this.parameters = Array.from({ length }, (_, index) => {
      const own = annotations[index] ?? [];
      const type = own.find((each) => each instanceof ExplicitType)?.type ?? types?.[index];
      return new MethodParameter(this, index, type, own);
    });
  }

  get bean(): object {
    return this.resolveBean();
  }

  /** The annotation of this class on the method, or else on its bean's class. */
  getAnnotation<T>(kind: AbstractClass<T>): T | undefined {
    return annotationsOf(this.beanType, this.methodName, kind)[0] ?? annotationsOf(this.beanType, undefined, kind)[0];
  }

  /** @internal The same method, whose `bean` is the instance that serves this request. */
  forRequest(request: HttpRequest): HandlerMethod {
    return Object.create(this, { bean: { get: () => beanForRequest(this.resolveBean, request) } }) as HandlerMethod;
  }

  /** @internal */
  invoke(args: readonly unknown[], request: HttpRequest): unknown {
    const bean = beanForRequest(this.resolveBean, request) as Record<string | symbol, (...args: unknown[]) => unknown>;
    return (bean[this.methodName] as (...args: unknown[]) => unknown)(...args);
  }

  /** `BookPages.search` */
  toString(): string {
    return `${this.beanType.name}.${String(this.methodName)}`;
  }
}
