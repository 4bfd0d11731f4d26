import type { ValueType } from '@mvc/core';
import { BoundedCache } from '../../http/bounded-cache.js';
import { bodyArgument } from '../arguments/body-arguments.js';
import type { ArgumentTools } from '../arguments/standard-argument-resolver.js';
import { annotate } from '../declarations/annotations.js';
import { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { BodyMark } from '../declarations/mapping-decorators.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import type { ArgumentSupplier, Invocation } from '../invocation/invocation.js';
import { InvocableHandlerMethod } from './invocable-handler-method.js';
import type { Planner } from './planner.js';

/** Stands where a controller would, so that a function's body and result are treated like a `@ResponseBody` method's. */
class HandlerFunction {
  readonly isFunction = true;
}
annotate(new BodyMark())(HandlerFunction);

const MAX_BODY_TYPES = 256;

/** What the handler functions of one context, and its calls of `response.send`, share. No advice applies to them. */
export class FunctionPlan {
  readonly method: InvocableHandlerMethod;
  readonly #tools: ArgumentTools;
  readonly #bodies = new BoundedCache<unknown, ArgumentSupplier>(MAX_BODY_TYPES);

  constructor({ tools }: Planner) {
    const unadvised = { ...tools, bodyAdvicesFor: () => [], responseAdvicesFor: () => [] };
    const handlerMethod = new HandlerMethod(HandlerFunction, 'handle', () => new HandlerFunction());
    this.#tools = unadvised;
    this.method = new InvocableHandlerMethod(handlerMethod, unadvised, []);
  }

  async readBody(type: ValueType | undefined, invocation: Invocation): Promise<unknown> {
    return (this.#bodies.get(type) ?? this.#bodies.set(type, this.#prepareBody(type)))(invocation);
  }

  #prepareBody(type: ValueType | undefined): ArgumentSupplier {
    const parameter = new MethodParameter(this.method.handlerMethod, 0, undefined, []);
    return bodyArgument(parameter, new ParameterBinding('body', undefined, { type }), this.#tools);
  }
}

const plans = new WeakMap<Planner, FunctionPlan>();

export function functionPlanOf(planner: Planner): FunctionPlan {
  let plan = plans.get(planner);
  if (!plan) plans.set(planner, (plan = new FunctionPlan(planner)));
  return plan;
}
