import { type Awaitable, MvcError, type Problem } from '@mvc/core';
import { classOf, collecting, isPromise } from '@mvc/core/internal';
import { discard } from '../../http/response/discard.js';
import { ServerResponse } from '../../http/connection/node-http.js';
import { RequestLocal } from '../../http/request/request-local.js';
import { HttpResponse } from '../../http/response/response.js';
import { dispatchOf } from '../../strategies/dispatch-state.js';
import { type PartsReader, partsReader, readsRawBody } from '../bodies/body-needs.js';
import { declaredType, unsupportedParameter } from '../arguments/parameter-problems.js';
import { StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import type { WebAsyncManager } from '../results/later/web-async-manager.js';
import type { BodyWriter } from '../bodies/body-writer.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { DeclaredStatus } from '../declarations/response-status.js';
import type { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
import type { ResponseBodyAdvice } from '../bodies/body-advice.js';
import type { ArgumentSupplier, Invocation, InvokedMethod } from './invocation.js';
import type { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import { DeclaredResult } from '../results/declared/declared-result.js';
import { sendBody } from '../results/send-body.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import { type HandlerLists, isPlainData } from './standard-lists.js';

/** What the methods of one context share. */
export interface MethodTools extends HandlerLists {
  readonly settings: MvcSettings;
  readonly asyncManager: WebAsyncManager;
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
export class InvocableHandlerMethod implements InvokedMethod {
  readonly answersItself: boolean;
  readonly takesRawBody: boolean;
  readonly responseAdvices: readonly ResponseBodyAdvice[];
  readonly writer: BodyWriter;
  readonly asyncManager: WebAsyncManager;
  readonly result: DeclaredResult | undefined;
  readonly #resolvers: readonly HandlerMethodArgumentResolver[];
  readonly #suppliers: readonly ArgumentSupplier[];
  readonly #lists: HandlerLists;
  readonly #status: DeclaredStatus | undefined;
  readonly #readParts: PartsReader | undefined;

  /** The parameter at `providedIndex` gets `invocation.provided`. */
  constructor(
    readonly handlerMethod: HandlerMethod,
    tools: MethodTools,
    problems: Problem[],
    providedIndex = -1,
  ) {
    const { parameters, returns } = handlerMethod;
    this.#resolvers = parameters.map((parameter) =>
      parameter.index === providedIndex
        ? PROVIDED
        : (collecting(problems, () => resolverFor(parameter, tools)) ?? PROVIDED),
    );
    this.#suppliers = this.#resolvers.map((resolver, index) =>
      supplierOf(resolver, parameters[index] as MethodParameter),
    );
    if (returns !== undefined) {
      this.result = collecting(problems, () => new DeclaredResult(returns, handlerMethod.toString(), tools.settings));
    }
    problems.push(...unversioned(handlerMethod, tools.settings));
    this.#lists = tools;
    this.#status = handlerMethod.getAnnotation(DeclaredStatus);
    this.takesRawBody = parameters.some(readsRawBody);
    this.#readParts = partsReader(parameters, this.takesRawBody);
    this.answersItself = answersItself(handlerMethod);
    this.responseAdvices = tools
      .responseAdvicesFor(handlerMethod)
      .filter((advice) => advice.supports?.(handlerMethod) ?? true);
    this.writer = tools.settings.writer;
    this.asyncManager = tools.asyncManager;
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

  /** Resolves the arguments in order, and calls the method. Gives a promise only when one of them, or the method, does. */
  invokeForRequest(invocation: Invocation): Awaitable<unknown> {
    const args = new Array<unknown>(this.#suppliers.length);
    const reading = this.#readParts?.(invocation.request);
    return reading ? reading.then(() => this.#invokeFrom(0, args, invocation)) : this.#invokeFrom(0, args, invocation);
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
      !isPlainData(value) &&
      this.#lists.kindHandlers.some((each) => each.supportsReturnValue(value, this.handlerMethod))
    );
  }

  handleReturnValue(value: unknown, invocation: Invocation): Awaitable<void> {
    if (invocation.isBody) return this.handleBody(value, invocation);
    for (const handler of isPlainData(value) ? this.#lists.dataHandlers : this.#lists.handlers) {
      if (handler.supportsReturnValue(value, this.handlerMethod)) return this.#giveTo(handler, value, invocation);
    }
    const advice = this.handlerMethod.returnsBody
      ? 'that no return value handler supports. Keep its handler in extendReturnValueHandlers.'
      : "that names no view. Use @ResponseBody() to send it, or @ModelAttribute('name') to put it in the model.";
    throw new MvcError('MVC_BAD_RETURN_VALUE', `${this.handlerMethod.toString()} returned a value ${advice}`);
  }

  handleBody(value: unknown, invocation: Invocation): Awaitable<void> {
    invocation.isBody = true;
    if (invocation.interest?.signal.aborted) return discard(value);
    if (isPromise(value)) return Promise.resolve(value).then((late) => this.handleBody(late, invocation));
    if (isPlainData(value)) return sendBody(value, invocation);
    const { ownHandlers, kindHandlers } = this.#lists;
    const supports = (each: HandlerMethodReturnValueHandler): boolean =>
      each.supportsReturnValue(value, this.handlerMethod);
    const handler =
      (HAS_MET_OWN_HANDLER.get(invocation.request) ? undefined : ownHandlers.find(supports)) ??
      kindHandlers.find(supports);
    return handler ? this.#giveTo(handler, value, invocation) : sendBody(value, invocation);
  }

  #giveTo(handler: HandlerMethodReturnValueHandler, value: unknown, invocation: Invocation): Awaitable<void> {
    const { ownHandlers } = this.#lists;
    if (ownHandlers.length > 0 && ownHandlers.includes(handler)) HAS_MET_OWN_HANDLER.set(invocation.request, true);
    return handler.handleReturnValue(value, invocation);
  }

  /** The arguments before `first` are resolved already. */
  #invokeFrom(first: number, args: unknown[], invocation: Invocation): Awaitable<unknown> {
    for (let index = first; index < args.length; index++) {
      const value = (this.#suppliers[index] as ArgumentSupplier)(invocation);
      if (isPromise(value)) return this.#invokeAfter(value, index, args, invocation);
      args[index] = value;
    }
    return this.handlerMethod.invoke(args, invocation.request);
  }

  #invokeAfter(value: Promise<unknown>, index: number, args: unknown[], invocation: Invocation): Promise<unknown> {
    return Promise.resolve(value).then((late) => {
      args[index] = late;
      return this.#invokeFrom(index + 1, args, invocation);
    });
  }
}

function supplierOf(resolver: HandlerMethodArgumentResolver, parameter: MethodParameter): ArgumentSupplier {
  const prepared = resolver instanceof StandardArgumentResolver ? resolver.preparedFor(parameter) : undefined;
  return prepared ?? ((invocation) => resolver.resolveArgument(parameter, invocation));
}

function resolverFor(parameter: MethodParameter, { resolvers, settings }: MethodTools): HandlerMethodArgumentResolver {
  const resolver = resolvers.find((each) => each.supportsParameter(parameter));
  if (!resolver) throw unsupportedParameter(parameter, settings.conversion);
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
