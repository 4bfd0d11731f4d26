import { andThen, type Awaitable, isPromise, MvcError, type Problem } from '@mvc/core';
import { classOf, collecting, mapInTurn } from '@mvc/core/internal';
import { ServerResponse } from '../../http/connection/node-http.js';
import { RequestLocal } from '../../http/request/request-local.js';
import { discard } from '../../http/response/discard.js';
import { HttpResponse } from '../../http/response/response.js';
import { dispatchOf } from '../../strategies/dispatch-state.js';
import type { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
import { declaredType, unsupportedParameter } from '../arguments/parameter-problems.js';
import { PLANNED_WITH, StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import type { ResponseBodyAdvice } from '../bodies/body-advice.js';
import { type PartsReader, partsReader, readsRawBody } from '../bodies/body-needs.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { DeclaredStatus } from '../declarations/response-status.js';
import { DeclaredResult } from '../results/declared/declared-result.js';
import type { WebAsyncManager } from '../results/later/web-async-manager.js';
import type { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import { sendBody } from '../results/send-body.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import type { ArgumentTools, Invocation, InvokedMethod } from './invocation.js';
import { type HandlerLists, isPlainData } from './standard-lists.js';

/** What the methods of one context share. */
export interface MethodTools extends HandlerLists, ArgumentTools {
  readonly asyncManager: WebAsyncManager;
  planOf(method: HandlerMethod): MethodPlan;
  /** Those that apply to the controller that this method serves. */
  responseAdvicesFor(method: HandlerMethod): readonly ResponseBodyAdvice[];
}

/** For the parameter that gets an exception handler's error, or an `@InitBinder` method's binder. */
const PROVIDED: HandlerMethodArgumentResolver = {
  supportsParameter: () => true,
  resolveArgument: (_, invocation) => (invocation as Invocation).provided,
};

/** A handler of the app's may pass its value on, in an entity or to `response.send`, and must not be given it again. */
const HAS_MET_OWN_HANDLER = new RequestLocal<true>();

/** A method with the resolver of each of its parameters, chosen at start-up, and its way of answering. */
export class MethodPlan implements InvokedMethod {
  readonly answersItself: boolean;
  readonly takesRawBody: boolean;
  readonly responseAdvices: readonly ResponseBodyAdvice[];
  readonly result: DeclaredResult | undefined;
  readonly #resolvers: readonly HandlerMethodArgumentResolver[];
  readonly #status: DeclaredStatus | undefined;
  readonly #readParts: PartsReader | undefined;

  /** The parameter at `providedIndex` gets `invocation.provided`. */
  constructor(
    readonly handlerMethod: HandlerMethod,
    readonly tools: MethodTools,
    problems: Problem[],
    providedIndex = -1,
  ) {
    const { parameters, returns } = handlerMethod;
    this.#resolvers = parameters.map((parameter) =>
      parameter.index === providedIndex
        ? PROVIDED
        : (collecting(problems, () => resolverFor(parameter, tools)) ?? PROVIDED),
    );
    if (returns !== undefined) {
      this.result = collecting(problems, () => new DeclaredResult(returns, handlerMethod.toString(), tools.settings));
    }
    problems.push(...unversioned(handlerMethod, tools.settings));
    this.#status = handlerMethod.getAnnotation(DeclaredStatus);
    this.takesRawBody = parameters.some(readsRawBody);
    this.#readParts = partsReader(parameters, this.takesRawBody);
    this.answersItself = answersItself(handlerMethod);
    this.responseAdvices = tools
      .responseAdvicesFor(handlerMethod)
      .filter((advice) => advice.supports?.(handlerMethod) ?? true);
  }

  /** What resolves each argument, for explanations. */
  describeArguments(): string[] {
    return this.handlerMethod.parameters.map((parameter) => {
      const resolver = this.#resolvers[parameter.index];
      return resolver instanceof StandardArgumentResolver
        ? resolver.describe(parameter)
        : (classOf(resolver)?.name ?? 'a resolver');
    });
  }

  /** Resolves the arguments in order. `createBinder` is synchronous, so this gives a promise only when a resolver does. */
  resolveArguments(invocation: Invocation): Awaitable<unknown[]> {
    const resolve = (parameter: MethodParameter): unknown =>
      this.#resolvers[parameter.index]?.resolveArgument(parameter, invocation);
    return andThen(this.#readParts?.(invocation.request), () => mapInTurn(this.handlerMethod.parameters, resolve));
  }

  /** Calls a method that serves a handler, or a router's function. */
  invoke(invocation: Invocation): Awaitable<unknown> {
    return andThen(this.resolveArguments(invocation), (args) => this.handlerMethod.invoke(args, invocation.request));
  }

  /** Applies `@ResponseStatus`, and then deals with what the method returned. */
  answer(value: unknown, invocation: Invocation): Awaitable<void> {
    if (this.#status?.reason && !invocation.response.isCommitted) return this.applyStatus(invocation);
    if (this.#status) this.applyStatus(invocation);
    return this.handleReturnValue(value, invocation);
  }

  /** With a reason, `@ResponseStatus` is the whole answer. */
  applyStatus({ request, response }: Invocation): void {
    if (!this.#status || response.isCommitted) return;
    const { status, reason } = this.#status;
    if (reason) response.sendError(status, dispatchOf(request)?.context.getMessage(reason, [], request.locale, reason));
    else response.status(status);
  }

  /** Whether a value is for a handler that goes by its kind, and so is no body yet. */
  isOfOwnKind(value: unknown): boolean {
    return (
      !isPlainData(value) && this.tools.kindHandlers.some((each) => each.supportsReturnValue(value, this.handlerMethod))
    );
  }

  handleReturnValue(value: unknown, invocation: Invocation): Awaitable<void> {
    if (invocation.isBody) return this.handleBody(value, invocation);
    const handler = this.tools.handlers.find((each) => each.supportsReturnValue(value, this.handlerMethod));
    if (handler) return this.#giveTo(handler, value, invocation);
    const advice = this.handlerMethod.returnsBody
      ? 'that no return value handler supports. Keep its handler in extendReturnValueHandlers.'
      : "that names no view. Use @ResponseBody() to send it, or @ModelAttribute('name') to put it in the model.";
    throw new MvcError('MVC_BAD_RETURN_VALUE', `${this.handlerMethod.toString()} returned a value ${advice}`);
  }

  handleBody(value: unknown, invocation: Invocation): Awaitable<void> {
    invocation.isBody = true;
    if (invocation.interest?.signal.aborted) return discard(value);
    if (isPromise(value)) return andThen(value, (late) => this.handleBody(late, invocation));
    if (isPlainData(value)) return sendBody(value, invocation);
    const { ownHandlers, kindHandlers } = this.tools;
    const supports = (each: HandlerMethodReturnValueHandler): boolean =>
      each.supportsReturnValue(value, this.handlerMethod);
    const handler =
      (HAS_MET_OWN_HANDLER.get(invocation.request) ? undefined : ownHandlers.find(supports)) ??
      kindHandlers.find(supports);
    return handler ? this.#giveTo(handler, value, invocation) : sendBody(value, invocation);
  }

  #giveTo(handler: HandlerMethodReturnValueHandler, value: unknown, invocation: Invocation): Awaitable<void> {
    if (this.tools.ownHandlers.includes(handler)) HAS_MET_OWN_HANDLER.set(invocation.request, true);
    return handler.handleReturnValue(value, invocation);
  }
}

function resolverFor(parameter: MethodParameter, tools: MethodTools): HandlerMethodArgumentResolver {
  PLANNED_WITH.set(parameter, tools);
  const resolver = tools.resolvers.find((each) => each.supportsParameter(parameter));
  if (!resolver) throw unsupportedParameter(parameter, tools.settings.conversion);
  return resolver;
}

/** Whether returning nothing means that the method has answered, since it takes the response or declares a status. */
export function answersItself(method: HandlerMethod): boolean {
  const types = method.parameters.map(declaredType);
  return (
    method.getAnnotation(DeclaredStatus) !== undefined ||
    types.some((type) => type === HttpResponse || type === ServerResponse)
  );
}

function unversioned(method: HandlerMethod, { servlet }: MvcSettings): Problem[] {
  if (method.version === undefined || servlet.versioning) return [];
  const details = { Fix: "Say where requests name it, on the servlet: versioning: { header: 'API-Version' }." };
  return [
    { code: 'MVC_NO_VERSIONING', message: `${method.toString()} has a version, but its servlet reads none.`, details },
  ];
}
