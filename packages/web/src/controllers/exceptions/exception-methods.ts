import type { AbstractClass, Problem } from '@mvc/core';
import { isSubclass, lineage } from '@mvc/core/internal';
import { MethodPlan, type MethodTools } from '../adapter/method-plan.js';
import { declaredType } from '../arguments/parameter-problems.js';
import { ExceptionMethod } from '../declarations/controller-decorators.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';

/** The `@ExceptionHandler` methods of one controller or advice. */
export class ExceptionMethods {
  /** Subclasses before their superclasses. */
  readonly #entries: { readonly type: AbstractClass; readonly plan: MethodPlan }[] = [];

  constructor(methods: readonly HandlerMethod[], tools: MethodTools, problems: Problem[]) {
    for (const method of methods) {
      const named = method.getAnnotation(ExceptionMethod)?.types ?? [];
      const parameter = method.parameters.find((each) => takesError(each, named));
      const types = named.length > 0 ? named : [parameter && (declaredType(parameter) ?? parameter.type)];
      const plan = new MethodPlan(method, tools, problems, parameter?.index);
      if (parameter && method.isListed) problems.push(...unfitErrors(parameter, named));
      for (const type of types) this.#add(type, plan, problems);
    }
    const depth = (type: AbstractClass): number => lineage(type).length;
    this.#entries.sort((left, right) => depth(right.type) - depth(left.type));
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
      const details = {
        Methods: `${rival.plan.handlerMethod.toString()}, ${name}`,
        Fix: 'Take that class off one of them.',
      };
      problems.push({ code: 'MVC_DUPLICATE_MAPPING', message: `Two methods handle ${type.name}.`, details });
    } else this.#entries.push({ type, plan });
  }
}

function takesError(parameter: MethodParameter, named: readonly AbstractClass[]): boolean {
  const type = declaredType(parameter);
  if (!type) return parameter.annotations.length === 0;
  return type.name.endsWith('Error') || isSubclass(type, Error) || named.some((each) => isSubclass(each, type));
}

/** The errors that the method is given, although its parameter is of another class. */
function unfitErrors(parameter: MethodParameter, named: readonly AbstractClass[]): Problem[] {
  const type = declaredType(parameter);
  return named
    .filter((each) => type && !isSubclass(each, type))
    .map((each) => ({
      code: 'MVC_WRONG_DECLARED_TYPE',
      message: `${parameter.toString()} is declared as ${type?.name}, but the method handles ${each.name}.`,
      details: { Fix: 'Give it a class that all of its errors extend.' },
    }));
}
