import { type AbstractClass, Component } from '@mvc/core';
import { annotationsOf, isSubclass } from '@mvc/core/internal';
import { annotate } from './annotations.js';
import { ResponseBody } from './mapping-decorators.js';

/** The controllers that an advice applies to. With neither option, it is all of them. */
export interface AdviceOptions {
  readonly assignableTypes?: readonly AbstractClass[];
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

/** Marks a bean whose `@ExceptionHandler`, `@InitBinder` and `@ModelAttribute` methods serve other controllers. */
export function ControllerAdvice(options: AdviceOptions = {}): ClassDecorator {
  return (target) => {
    Component()(target);
    annotate(new AdviceMark(options))(target);
  };
}

/** A {@link ControllerAdvice} whose exception handlers return response bodies. */
export function RestControllerAdvice(options?: AdviceOptions): ClassDecorator {
  return (target) => {
    ControllerAdvice(options)(target);
    ResponseBody()(target);
  };
}

/** Handles errors of these classes, by default that of the first parameter. `Object` stands for anything thrown. */
export function ExceptionHandler(...types: (AbstractClass | readonly AbstractClass[])[]): MethodDecorator {
  return annotate(new ExceptionMethod(types.flat()));
}

/** Prepares the `WebDataBinder`, its first parameter, of the forms with these names, or of all. It must be synchronous. */
export function InitBinder(...names: string[]): MethodDecorator {
  return annotate(new BinderMethod(names));
}

/** Keeps the model attributes of these names or classes in the session, until `SessionStatus.setComplete()`. */
export function SessionAttributes(...namesOrTypes: (string | AbstractClass)[]): ClassDecorator {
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
