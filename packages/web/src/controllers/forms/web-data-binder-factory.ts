import { andThen, type ValueType } from '@mvc/core';
import { handled, mapInTurn } from '@mvc/core/internal';
import { type BinderFactory, Invocation } from '../adapter/invocation.js';
import type { MethodPlan } from '../adapter/method-plan.js';
import { BinderMethod } from '../declarations/controller-decorators.js';
import type { FormShapes } from './form-shape.js';
import { WebDataBinder } from './web-data-binder.js';

/** Makes the binders of one controller, and has its `@InitBinder` methods prepare them. */
export class WebDataBinderFactory implements BinderFactory {
  readonly hasBinderMethods: boolean;

  constructor(
    private readonly shapes: FormShapes,
    private readonly binderMethods: readonly MethodPlan[] = [],
  ) {
    this.hasBinderMethods = binderMethods.length > 0;
  }

  /** The binder's `ready` is a promise when one of the methods is async. */
  createBinder(outer: Invocation, target: unknown, name: string, type?: ValueType): WebDataBinder {
    const binder = new WebDataBinder(target, name, this.shapes, type);
    const methods = this.binderMethods.filter(({ handlerMethod }) =>
      handlerMethod.getAnnotation(BinderMethod)?.appliesTo(name),
    );
    const preparing = mapInTurn(methods, (method) => {
      // Its own arguments are converted without binder methods, or there would be no end to it.
      const invocation = new Invocation(
        outer.request,
        outer.response,
        method,
        new WebDataBinderFactory(this.shapes),
        outer,
      );
      invocation.provided = binder;
      return method.invoke(invocation);
    });
    binder.ready = handled(andThen(preparing, () => {}));
    return binder;
  }
}
