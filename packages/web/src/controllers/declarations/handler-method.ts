import type { AbstractClass } from '@mvc/core';
import {
  annotatedIn,
  annotationsOf,
  asEmittedByTsc,
  injectedParameter,
  lineage,
  parameterAnnotations,
} from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request/request.js';
import { type CorsOptions, DECLARED_CORS } from '../../strategies/cors/cors-options.js';
import { beanForRequest, type BeanResolver } from './bean-resolver.js';
import type { ResultType } from './checked-types.js';
import { ListedArguments } from './listed-arguments.js';
import { BodyMark } from './mapping-decorators.js';

/** What `@Arg` says. */
export class ExplicitType {
  constructor(readonly type: AbstractClass) {}
}

/** What one mapping, or one router function, says of its method. */
interface Signature {
  readonly args?: ListedArguments;
  readonly returns?: ResultType;
  /** What messages call a router's function. */
  readonly label?: string;
}

/** One parameter of a {@link HandlerMethod}. */
export class MethodParameter {
  /** @internal */
  constructor(
    /** The method that has this parameter. */
    readonly handlerMethod: HandlerMethod,
    /** Its position among the method's parameters, from 0. */
    readonly index: number,
    /**
     * The class that `args` or `@Arg` names, or else the one that the compiler recorded. It is `Object` for an
     * interface or a union, and `undefined` without `emitDecoratorMetadata`.
     */
    readonly type: AbstractClass | undefined,
    /** The objects that its decorators added, such as a `ParameterBinding`. */
    readonly annotations: readonly object[],
  ) {}

  /** Returns the first of its annotations that is an instance of this class. */
  getAnnotation<T>(kind: AbstractClass<T>): T | undefined {
    return this.annotations.find((annotation) => annotation instanceof kind) as T | undefined;
  }

  /** Names the parameter for messages, counting from 1: `BookPages.search(parameter 2)`. */
  toString(): string {
    return `${this.handlerMethod.toString()}(parameter ${this.index + 1})`;
  }
}

/** A method of a bean, with what its decorators say. It is the handler that interceptors see for a controller. */
export class HandlerMethod {
  readonly parameters: readonly MethodParameter[];
  /** The class of the controller, or of whichever bean has the method. */
  readonly beanType: AbstractClass;
  readonly methodName: string | symbol;
  /** The `returns` of its mapping. */
  readonly returns: ResultType | undefined;
  /** @internal The class whose method has the parameters' decorators and types. It is not `beanType` when they are listed. */
  readonly parameterHolder: AbstractClass;
  /** @internal */
  readonly label: string | undefined;
  /** @internal The `MappingKind` of its mapping, if that is not for ordinary requests. */
  kind: object | undefined;
  /** @internal The `version` of its mapping. */
  version: string | undefined;
  /** @internal The variables of the patterns that it is mapped to. */
  pathVariables: ReadonlySet<string> | undefined;
  /** @internal */
  [DECLARED_CORS]: CorsOptions | undefined;
  /** @internal The controller that decides which advices apply. For an advice's method, it is the one being served. */
  controllerType: AbstractClass | undefined;
  /** @internal Whether `@ResponseBody` applies. */
  readonly returnsBody: boolean;
  /** @internal */
  readonly resolveBean: BeanResolver;
  /** @internal Itself, also when it is read from what `forRequest` gave. */
  readonly original: HandlerMethod = this;

  /** `resolveBean` is called once for each request, so that the bean may have any scope. */
  constructor(beanType: AbstractClass, methodName: string | symbol, resolveBean: () => object);
  /** @internal */
  constructor(beanType: AbstractClass, methodName: string | symbol, resolveBean: () => object, signature: Signature);
  constructor(
    beanType: AbstractClass,
    methodName: string | symbol,
    resolveBean: () => object,
    signature: Signature = {},
  ) {
    this.beanType = beanType;
    this.methodName = methodName;
    this.resolveBean = resolveBean;
    this.label = signature.label;
    this.controllerType = this.isFunction ? undefined : beanType;
    this.returns = signature.returns;
    this.returnsBody = this.returns !== undefined || this.getAnnotation(BodyMark) !== undefined;

    const holder = parameterHolderOf(beanType, methodName, signature.args);
    this.parameterHolder = holder;
    const types = Reflect.getMetadata('design:paramtypes', holder.prototype, methodName) as AbstractClass[] | undefined;
    const annotations = parameterAnnotations(holder, methodName);
    const arity = (Reflect.get(beanType.prototype, methodName) as (() => unknown) | undefined)?.length ?? 0;
    let length = Math.max(types?.length ?? arity, annotations.length, this.isListed ? arity : 0);
    while (!types && injectedParameter(holder, methodName, length)) length++;
    this.parameters = Array.from({ length }, (_, index) => {
      const own = annotations[index] ?? [];
      const type =
        own.find((each) => each instanceof ExplicitType)?.type ??
        (asEmittedByTsc(types?.[index]) as AbstractClass | undefined);
      return new MethodParameter(this, index, type, own);
    });
  }

  /** @internal Whether it stands for a router's function. */
  get isFunction(): boolean {
    return this.label !== undefined;
  }

  /** @internal Whether an `args` list declares its parameters. */
  get isListed(): boolean {
    return this.parameterHolder !== this.beanType;
  }

  /** The object that the method is called on. */
  get bean(): object {
    return this.resolveBean();
  }

  /** The annotation of this class on the method, or else on its bean's class. */
  getAnnotation<T>(kind: AbstractClass<T>): T | undefined {
    return annotationsOf(this.beanType, this.methodName, kind)[0] ?? annotationsOf(this.beanType, undefined, kind)[0];
  }

  /** Returns all annotations of this class: first those on the method, then those on its bean's class. */
  getAnnotations<T>(kind: AbstractClass<T>): T[] {
    return [...annotationsOf(this.beanType, this.methodName, kind), ...annotationsOf(this.beanType, undefined, kind)];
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

  /** Names the method for messages: `BookPages.search`. */
  toString(): string {
    return this.label ?? `${this.beanType.name}.${String(this.methodName)}`;
  }
}

/** The nearest class that says anything of the parameters decides, by a list or by decorators on them. */
function parameterHolderOf(
  type: AbstractClass,
  key: string | symbol,
  given: ListedArguments | undefined,
): AbstractClass {
  for (const owner of lineage(type)) {
    const { own = [], parameters = [] } = annotatedIn(owner).get(key) ?? {};
    if (parameters.length > 0) return type;
    const listed = own.find((each) => each instanceof ListedArguments);
    if (listed) return (given ?? listed).holder;
  }
  return given?.holder ?? type;
}
