import { classOf } from '@mvc/core/internal';
import { ModelAndView } from '../../strategies/view/model-and-view.js';
import { View } from '../../strategies/view/view.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import type { Invocation } from '../adapter/invocation.js';
import { ModelMethod } from '../declarations/parameter-decorators.js';
import { HandlerMethodReturnValueHandler } from './return-value-handler.js';

/** Handles a `ModelAndView`. */
export class ModelAndViewMethodReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof ModelAndView;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): void {
    const { view, status, model } = value as ModelAndView;
    invocation.container.view = view;
    invocation.container.status = status;
    (invocation as Invocation).returnedModel = model;
  }
}

/** Handles a `View`. */
export class ViewMethodReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof View;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): void {
    invocation.container.view = value as View;
  }
}

/** Handles the name of a view, and a result of nothing, which leaves the name to the dispatcher. */
export class ViewNameMethodReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown, method: HandlerMethod): boolean {
    return typeof value === 'string' ? !method.getAnnotation(ModelMethod) : value === undefined || value === null;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): void {
    const call = invocation as Invocation;
    if (typeof value === 'string') call.container.view = value;
    else call.isHandled = call.method.answersItself;
  }
}

/** Adds the members of a plain object to the model. */
export class MapMethodProcessor extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown, method: HandlerMethod): boolean {
    return (
      typeof value === 'object' &&
      value !== null &&
      !classOf(value) &&
      method.getAnnotation(ModelMethod)?.name === undefined
    );
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): void {
    invocation.container.model.addAllAttributes(value as object);
  }
}
