import { MvcError, type ValueType } from '@mvc/core';
import { isPromise } from '@mvc/core/internal';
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

  createBinder({ request, response }: Invocation, target: unknown, name: string, type?: ValueType): WebDataBinder {
    const binder = new WebDataBinder(target, name, this.shapes, type);
    for (const method of this.binderMethods) {
      if (!method.handlerMethod.getAnnotation(BinderMethod)?.appliesTo(name)) continue;
      // Its own arguments are converted without binder methods, or there would be no end to it.
      const invocation = new Invocation(request, response, method, new WebDataBinderFactory(this.shapes));
      invocation.provided = binder;
      const result = method.invoke(invocation);
      if (!isPromise(result)) continue;
      result.catch(() => {});
      throw new MvcError(
        'MVC_BAD_RETURN_VALUE',
        `${method.handlerMethod.toString()} is an @InitBinder, and must be synchronous.`,
      );
    }
    return binder;
  }
}
