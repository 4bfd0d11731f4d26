import type { AbstractClass, Problem } from '@mvc/core';
import { isSubclass, lineage } from '@mvc/core/internal';
import { declaredType } from '../arguments/parameter-problems.js';
import { annotatedMethods } from '../declarations/annotations.js';
import { HandlerMethod, type MethodParameter } from '../declarations/handler-method.js';
import { ExceptionMethod } from '../declarations/controller-decorators.js';
import { MethodPlan, type MethodTools } from './invocable-handler-method.js';

/** The `@ExceptionHandler` methods of one controller or advice. */
export class ExceptionMethods {
  /** Subclasses before their superclasses. */
  readonly #entries: { readonly type: AbstractClass; readonly plan: MethodPlan }[] = [];

  constructor(owner: AbstractClass, resolveBean: () => object, tools: MethodTools, problems: Problem[]) {
    for (const key of annotatedMethods(owner, ExceptionMethod)) {
      const method = new HandlerMethod(owner, key, resolveBean);
      const named = method.getAnnotation(ExceptionMethod)?.types ?? [];
      const parameter = method.parameters.find((each) => takesError(each, named));
      const types = named.length > 0 ? named : [parameter && (declaredType(parameter) ?? parameter.type)];
      const plan = new MethodPlan(method, tools, problems, parameter?.index);
      for (const type of types) this.#add(type, plan, problems);
    }
    const depth = (type: AbstractClass): number => lineage(type).length;
    this.#entries.sort((left, right) => depth(right.type) - depth(left.type));
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** The method for the nearest class of the first error in the chain that has any. */
  find(causes: readonly unknown[]): { readonly plan: MethodPlan; readonly error: unknown } | undefined {
    for (const error of causes) {
      const entry = this.#entries.find(({ type }) => type === Object || Object(error) instanceof type);
      if (entry) return { plan: entry.plan, error };
    }
    return undefined;
  }

  #add(type: AbstractClass | undefined, plan: MethodPlan, problems: Problem[]): void {
    const name = plan.handlerMethod.toString();
    const rival = this.#entries.find((entry) => entry.type === type);
    if (!type) {
      const details = { Fix: 'Name it: @ExceptionHandler(Type).' };
      problems.push({ code: 'MVC_UNKNOWN_PARAMETER_TYPE', message: `${name} has no usable error type.`, details });
    } else if (rival) {
      const details = { Methods: `${rival.plan.handlerMethod.toString()}, ${name}` };
      problems.push({ code: 'MVC_DUPLICATE_MAPPING', message: `Two methods handle ${type.name}.`, details });
    } else this.#entries.push({ type, plan });
  }
}

function takesError(parameter: MethodParameter, named: readonly AbstractClass[]): boolean {
  const type = declaredType(parameter);
  if (!type) return parameter.annotations.length === 0;
  return type.name.endsWith('Error') || isSubclass(type, Error) || named.some((each) => isSubclass(each, type));
}
