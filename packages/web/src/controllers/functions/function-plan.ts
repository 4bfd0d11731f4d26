import { andThen, annotate, type Awaitable, isPromise, type ValueType } from '@mvc/core';
import { BoundedCache } from '../../http/memory/bounded-cache.js';
import { discard } from '../../http/response/discard.js';
import { HttpEntity, ResponseEntity } from '../../http/response/entity.js';
import type { ArgumentSupplier, Invocation } from '../adapter/invocation.js';
import type { MethodPlan } from '../adapter/method-plan.js';
import type { Planner } from '../adapter/planner.js';
import { bodyArgument } from '../bodies/body-arguments.js';
import { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { BodyMark } from '../declarations/mapping-decorators.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { isDeclaredBody } from '../results/send-body.js';
import type { FunctionDeclaration } from './checked-function.js';

/** Stands where a controller would, so that a function's body and result are treated like a `@ResponseBody` method's. */
class HandlerFunction {
  readonly isFunction = true;
}
annotate(new BodyMark())(HandlerFunction);

const MAX_BODY_TYPES = 256;

/** What the handler functions of one context, and its calls of `response.send`, share. No advice applies to them. */
export class FunctionPlan {
  readonly method: MethodPlan;
  readonly #planner: Planner;
  readonly #checked = new WeakMap<FunctionDeclaration, MethodPlan>();
  readonly #bodies = new BoundedCache<unknown, ArgumentSupplier>(MAX_BODY_TYPES);

  constructor(planner: Planner) {
    this.#planner = planner;
    this.method = planner.planAlone(
      new HandlerMethod(HandlerFunction, 'handle', () => new HandlerFunction(), { label: 'HandlerFunction.handle' }),
    );
  }

  /** Plans a `checkedHandler`, and throws a `StartupError` with its problems. */
  prepare(declaration: FunctionDeclaration, method: HandlerMethod): MethodPlan {
    const plan = this.#planner.planAlone(method);
    this.#checked.set(declaration, plan);
    return plan;
  }

  /** One that is called from inside another function is met only now. */
  methodOf(declaration: FunctionDeclaration): MethodPlan {
    const name = declaration.call.name || 'A checkedHandler';
    return this.#checked.get(declaration) ?? this.prepare(declaration, declaration.asMethod('handle', name));
  }

  /** Calls a `checkedHandler` as part of `outer`. Its `returns` applies at once, so that filters get what would be sent. */
  call(declaration: FunctionDeclaration, outer: Invocation): Awaitable<unknown> {
    const method = this.methodOf(declaration);
    return andThen(method.invoke(outer), (value) => {
      method.applyStatus(outer);
      if (outer.response.pendingError) return discard(value);
      return method.result ? declaredPart(value, method, outer) : value;
    });
  }

  async readBody(type: ValueType | undefined, invocation: Invocation): Promise<unknown> {
    return this.#bodies.get(type, () => this.#prepareBody(type))(invocation);
  }

  #prepareBody(type: ValueType | undefined): ArgumentSupplier {
    const parameter = new MethodParameter(this.method.handlerMethod, 0, undefined, []);
    return bodyArgument(parameter, new ParameterBinding('body', undefined, { type }), this.#planner.tools);
  }
}

function declaredPart(value: unknown, method: MethodPlan, invocation: Invocation): Awaitable<unknown> {
  const { request, response } = invocation;
  const entity = value instanceof HttpEntity ? value : undefined;
  const body: unknown = entity ? entity.body : value;
  if (!isDeclaredBody(body, entity !== undefined || response.hasBody)) return value;
  if (isPromise(body) || method.isOfOwnKind(body)) {
    // What a stream or a later result comes to is not known yet.
    invocation.result = method.result;
    return value;
  }
  const status = entity instanceof ResponseEntity ? entity.status : response.statusCode;
  return andThen(method.result?.body(body, status, request), (sent) =>
    entity ? new ResponseEntity(sent, status, entity.headers) : sent,
  );
}

const plans = new WeakMap<Planner, FunctionPlan>();

export function functionPlanOf(planner: Planner): FunctionPlan {
  let plan = plans.get(planner);
  if (!plan) plans.set(planner, (plan = new FunctionPlan(planner)));
  return plan;
}
