import { type Awaitable, MvcError } from '@mvc/core';
import { andThen, classOf, inTurn } from '@mvc/core/internal';
import type { Invocation } from '../invocation/argument-resolver.js';
import type { ResponseBodyAdvice } from '../invocation/body-advice.js';
import { conventionalName, Model } from '../invocation/model.js';
import type { BodyWriter, Representation } from '../converters/body-writer.js';
import { checkNotModified } from '../../http/conditional.js';
import { HttpEntity, ResponseBuilder, ResponseEntity } from '../../http/entity.js';
import { HttpHeaders } from '../../http/headers.js';
import { ProblemDetail } from '../../http/problem-detail.js';
import { ModelAndView } from '../../strategies/view/model-and-view.js';
import { View } from '../../strategies/view/view.js';
import { type Callable, DeferredResult, WebAsyncTask } from './deferred-result.js';
import { entityOfFetchType } from './fetch-types.js';
import type { HandlerMethodReturnValueHandler } from '../invocation/return-value-handler.js';
import { isStream, releaseStream, sendStream } from './streams.js';

/** What is known of a method's results before it has any. */
export interface ReturnPlan {
  readonly isBody: boolean;
  /** Whether returning nothing means that the method has answered by itself. */
  readonly answersItself: boolean;
  /** Present when the method is a `@ModelAttribute`. */
  readonly attribute: { readonly name: string | undefined } | undefined;
  readonly handlers: readonly HandlerMethodReturnValueHandler[];
  readonly advices: readonly ResponseBodyAdvice[];
  readonly writer: BodyWriter;
  readonly asyncTimeout: number;
}

/** Writes a result, or leaves a view and its model in the invocation's container. */
export function handleReturnValue(value: unknown, invocation: Invocation, plan: ReturnPlan): Awaitable<void> {
  for (const handler of plan.handlers) {
    if (handler.supportsReturnValue(value, invocation.handlerMethod)) {
      return handler.handleReturnValue(value, invocation);
    }
  }
  if (value === undefined || value === null) {
    invocation.isHandled = plan.isBody || plan.answersItself;
    return;
  }
  if (typeof value === 'function') return handleLater(new WebAsyncTask(value as Callable), invocation, plan);
  if (typeof value === 'object' && (!isPlainData(value) || Symbol.asyncIterator in value)) {
    return handleInstance(value, invocation, plan);
  }
  return handleData(value, invocation, plan);
}

/** Whether a result goes on after the handler has returned, and so must not keep the session's lock. */
export function isLongLived(value: unknown): boolean {
  return value instanceof DeferredResult || isStream(value instanceof HttpEntity ? value.body : value);
}

function isPlainData(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === Array.prototype;
}

function handleInstance(value: object, invocation: Invocation, plan: ReturnPlan): Awaitable<void> {
  if (value instanceof HttpEntity) return sendEntity(value, invocation, plan);
  if (value instanceof ResponseBuilder) return sendEntity(value.build(), invocation, plan);
  if (value instanceof HttpHeaders) return sendEntity(new HttpEntity(undefined, value), invocation, plan);
  if (value instanceof ProblemDetail) return sendEntity(new ResponseEntity(value, value.status), invocation, plan);
  if (value instanceof DeferredResult || value instanceof WebAsyncTask) return handleLater(value, invocation, plan);
  if (isStream(value)) return sendBody(value, invocation, plan);
  const fetched = entityOfFetchType(value);
  if (fetched) return sendEntity(fetched, invocation, plan);
  if (value === invocation.response) {
    invocation.isHandled = true;
    return;
  }
  if (value instanceof View) {
    invocation.container.view = value;
    return;
  }
  if (value instanceof Model) {
    invocation.container.model.addAllAttributes(value.asMap());
    return;
  }
  if (!(value instanceof ModelAndView)) return handleData(value, invocation, plan);

  const { container } = invocation;
  container.view = value.view;
  container.status = value.status;
  invocation.returnedModel = value.model;
}

function handleData(value: unknown, invocation: Invocation, plan: ReturnPlan): Awaitable<void> {
  if (plan.isBody) return sendBody(value, invocation, plan);
  const { container } = invocation;
  const name = plan.attribute?.name ?? conventionalName(value);
  if (typeof value === 'string' && !plan.attribute) container.view = value;
  else if (name) container.model.addAttribute(name, value);
  // An empty list has no class to be named after.
  else if (Array.isArray(value) && value.length === 0) return;
  else if (typeof value === 'object' && !classOf(value)) container.model.addAllAttributes(value as object);
  else {
    const advice = "Use @ResponseBody() to send it, or @ModelAttribute('name') to put it in the model.";
    throw new MvcError(
      'MVC_BAD_RETURN_VALUE',
      `${invocation.handlerMethod.toString()} returned a value that names no view. ${advice}`,
    );
  }
}

async function handleLater(
  pending: DeferredResult | WebAsyncTask,
  invocation: Invocation,
  plan: ReturnPlan,
): Promise<void> {
  await invocation.request.dispatch?.startConcurrentHandling();
  const result = await (pending instanceof WebAsyncTask ? pending.start() : pending).awaitResult(
    invocation,
    plan.asyncTimeout,
  );
  if (result) await handleReturnValue(await result.value, invocation, plan);
  else invocation.isHandled = true;
}

function sendEntity(entity: HttpEntity, invocation: Invocation, plan: ReturnPlan): Awaitable<void> {
  const { request, response } = invocation;
  invocation.isHandled = true;
  response.addHeaders(entity.headers);
  if (entity instanceof ResponseEntity) response.status(entity.status);
  const etag = entity.headers.get('etag');
  const modified = entity.headers.get('last-modified');
  const isConditional =
    (etag ?? modified) && response.statusCode === 200 && (request.method === 'GET' || request.method === 'HEAD');
  if (
    isConditional &&
    checkNotModified(request, response, { etag, lastModified: modified ? new Date(modified) : undefined })
  ) {
    return isStream(entity.body) ? releaseStream(entity.body, invocation) : undefined;
  }
  if (entity.body instanceof ProblemDetail) entity.body.instance ??= request.requestURI;
  if (entity.body !== undefined && entity.body !== null) return sendBody(entity.body, invocation, plan);
}

function sendBody(value: unknown, invocation: Invocation, plan: ReturnPlan): Awaitable<void> {
  const { writer, advices } = plan;
  invocation.isHandled = true;
  if (isStream(value)) return sendStream(value, invocation, writer);
  const chosen = writer.choose(value, invocation.request, invocation.response);
  return advices.length === 0
    ? writer.send(value, chosen, invocation.response)
    : sendAdvised(value, chosen, invocation, plan);
}

function sendAdvised(
  value: unknown,
  chosen: Representation,
  invocation: Invocation,
  { writer, advices }: ReturnPlan,
): Awaitable<void> {
  const { request, response } = invocation;
  let body = value;
  const advised = inTurn(advices, (advice) =>
    andThen(advice.beforeBodyWrite(body, chosen.type, invocation), (result) => {
      body = result;
    }),
  );
  return andThen(advised, () => {
    if (body === undefined || body === null) return;
    // Advice that wraps a string in an object has made it a job for another converter.
    writer.send(body, chosen.converter.canWrite?.(body) ? chosen : writer.choose(body, request, response), response);
  });
}
