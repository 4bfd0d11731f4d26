import {
  type AbstractClass,
  annotate,
  type ComponentDecorator,
  type Injectable,
  type InjectOption,
  requireParentheses,
  type StandardDecorator,
} from '@mvc/core';
import { addAnnotation, annotationsOf, decorator, isContext, isSubclass, markComponent } from '@mvc/core/internal';
import type { ArgsOption, ArgumentList, HandlerDecorator } from './checked-types.js';
import { checkDecoratorOptions } from './decorator-options.js';
import { listArguments } from './listed-arguments.js';
import { BodyMark } from './mapping-decorators.js';

/**
 * The controllers that an advice applies to. With neither option, it applies to all. With both, a controller must meet
 * one of them.
 */
export interface AdviceOptions {
  /** The advice applies to controllers of these classes and of their subclasses. */
  readonly assignableTypes?: readonly AbstractClass[];
  /** The advice applies to each controller class for which this returns true. */
  readonly predicate?: (controller: AbstractClass) => boolean;
}

export class AdviceMark {
  constructor(readonly options: AdviceOptions) {}
}

export class ExceptionMethod {
  constructor(readonly types: readonly AbstractClass[]) {}
}

export class BinderMethod {
  constructor(readonly names: readonly string[]) {}

  appliesTo(name: string): boolean {
    return this.names.length === 0 || this.names.includes(name);
  }
}

export class SessionAttributeList {
  constructor(readonly entries: readonly (string | AbstractClass)[]) {}

  includes(name: string, value?: unknown): boolean {
    return this.entries.some((entry) => (typeof entry === 'string' ? entry === name : value instanceof entry));
  }
}

/**
 * Marks a bean whose `@ExceptionHandler`, `@InitBinder` and `@ModelAttribute` methods apply to all controllers, or to
 * those that the options select.
 *
 * @example
 * ```ts
 * ;@ControllerAdvice()
 * class ErrorPages {
 *   ;@ExceptionHandler(NoSuchBook)
 *   notFound() {
 *     return new ModelAndView('errors/no-book', {}, 404);
 *   }
 * }
 * ```
 */
export function ControllerAdvice<const List extends readonly Injectable[] = never>(
  options: AdviceOptions & InjectOption<List> = {},
): ComponentDecorator<List> {
  return advice(options, []) as ComponentDecorator<List>;
}

/**
 * A {@link ControllerAdvice} whose exception handlers return response bodies.
 *
 * @example
 * ```ts
 * ;@RestControllerAdvice()
 * class ApiErrors {
 *   ;@ExceptionHandler({ args: [NoSuchBook] })
 *   notFound(error: NoSuchBook) {
 *     return new ProblemDetail(404, { detail: error.message });
 *   }
 * }
 * ```
 */
export function RestControllerAdvice<const List extends readonly Injectable[] = never>(
  options: AdviceOptions & InjectOption<List> = {},
): ComponentDecorator<List> {
  return advice(options, [new BodyMark()]) as ComponentDecorator<List>;
}

/**
 * Marks a method of a controller or an advice that answers when a handler throws. `args` lists its parameters. There,
 * the error's class stands for the error itself.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@ExceptionHandler({ args: [NoSuchBook, HttpRequest] })
 *   notFound(error: NoSuchBook, request: HttpRequest) {
 *     return new ProblemDetail(404, { detail: error.message, instance: request.path });
 *   }
 * }
 * ```
 */
export function ExceptionHandler<const Args extends ArgumentList>(
  ...typesThenOptions: [...(AbstractClass | readonly AbstractClass[])[], Required<ArgsOption<Args>>]
): HandlerDecorator<Args>;
/**
 * Marks a method of a controller or an advice that answers when a handler throws an error of these classes. Default:
 * the class of its first parameter. `Object` matches anything that is thrown.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@ExceptionHandler(NoSuchBook)
 *   notFound() {
 *     return ResponseEntity.notFound().build();
 *   }
 * }
 * ```
 */
export function ExceptionHandler(
  ...types: (AbstractClass | readonly AbstractClass[])[]
): StandardDecorator<'method'> & MethodDecorator;
export function ExceptionHandler(...given: unknown[]): MethodDecorator {
  return methodWithArgs('ExceptionHandler', given, (types) => new ExceptionMethod(types.flat() as AbstractClass[]));
}

/**
 * Marks a synchronous method that configures the `WebDataBinder` of the forms with these names, or of all forms. `args`
 * lists its parameters.
 *
 * @example
 * ```ts
 * class BookPages {
 *   ;@InitBinder('book', { args: [WebDataBinder] })
 *   protectId(binder: WebDataBinder) {
 *     binder.setDisallowedFields('id');
 *   }
 * }
 * ```
 */
export function InitBinder<const Args extends ArgumentList>(
  ...namesThenOptions: [...string[], Required<ArgsOption<Args>>]
): HandlerDecorator<Args>;
/**
 * Marks a synchronous method that configures the `WebDataBinder` of the forms with these names, or of all forms. The
 * binder is its first parameter.
 */
export function InitBinder(...names: string[]): StandardDecorator<'method'> & MethodDecorator;
export function InitBinder(...given: unknown[]): MethodDecorator {
  return methodWithArgs('InitBinder', given, (names) => new BinderMethod(names as string[]));
}

/** Keeps the model attributes of these names or classes in the session, until `SessionStatus.setComplete()`. */
export function SessionAttributes(
  ...namesOrTypes: (string | AbstractClass)[]
): StandardDecorator<'class'> & ClassDecorator {
  return annotate(new SessionAttributeList(namesOrTypes));
}

/** A narrowed advice does not apply where there is no controller, as for a request that nothing handles. */
export function adviceApplies(advice: AbstractClass | undefined, controller: AbstractClass | undefined): boolean {
  const { assignableTypes, predicate } = (advice && annotationsOf(advice, undefined, AdviceMark)[0]?.options) ?? {};
  if (!assignableTypes && !predicate) return true;
  return (
    controller !== undefined &&
    (!!assignableTypes?.some((type) => isSubclass(controller, type)) || !!predicate?.(controller))
  );
}

export function isAdvice(type: AbstractClass | undefined): type is AbstractClass {
  return type !== undefined && annotationsOf(type, undefined, AdviceMark).length > 0;
}

function advice(
  { inject, ...options }: AdviceOptions & InjectOption<readonly Injectable[]>,
  marks: readonly object[],
): ClassDecorator {
  return decorator((site) => {
    markComponent(site, { inject });
    for (const mark of [new AdviceMark(options), ...marks]) addAnnotation(mark, site);
  });
}

/** A decorator whose last argument may be `{ args }`. */
function methodWithArgs(
  name: string,
  given: readonly unknown[],
  markFor: (rest: readonly unknown[]) => object,
): MethodDecorator {
  const last = given.at(-1);
  requireParentheses(name, isContext(last));
  const options = typeof last === 'object' && last !== null && !Array.isArray(last) ? last : undefined;
  // A legacy decorator that lacks its parentheses ends on a property descriptor.
  if (options && !('enumerable' in options)) checkDecoratorOptions(name, options, ['args']);
  const mark = markFor(options ? given.slice(0, -1) : given);
  return decorator((site) => {
    listArguments((options as ArgsOption<ArgumentList> | undefined)?.args, site);
    addAnnotation(mark, site);
  });
}
