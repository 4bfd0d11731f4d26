import { andThen, type Awaitable } from '@mvc/core';
import { handled } from '@mvc/core/internal';
import { ProblemDetail } from '../../http/errors/problem-detail.js';
import { HttpHeaders } from '../../http/headers/headers.js';
import { checkNotModified } from '../../http/response/conditional.js';
import { type HttpEntity, OptionalEntity, ResponseEntity } from '../../http/response/entity.js';
import type { Invocation } from '../adapter/invocation.js';
import type { Representation } from '../bodies/body-writer.js';
import { isFetchResponse } from './fetch-types.js';
import { isStream, releaseStream } from './streams/streams.js';

/** Writes an entity's status, headers and body, or answers a conditional request with 304. */
export function sendEntity(entity: HttpEntity, invocation: Invocation): Awaitable<void> {
  const { request, response, entityHeaders: outer } = invocation;
  const { body } = entity;
  if (entity instanceof OptionalEntity) {
    return andThen(body, (late) => {
      const { body: found, status } = ResponseEntity.of(late);
      return sendEntity(new ResponseEntity(found, status, entity.headers), invocation);
    });
  }
  // What an entity around this one has said stands.
  response.addHeaders(outer ? without(entity.headers, outer) : entity.headers);
  const isStatusOpen = !invocation.isBody || response.statusCode === 200;
  if (entity instanceof ResponseEntity && isStatusOpen) response.status(entity.status);

  const etag = outer?.get('etag') ?? entity.headers.get('etag');
  const modified = outer?.get('last-modified') ?? entity.headers.get('last-modified');
  const isConditional =
    (etag ?? modified) && response.statusCode === 200 && (request.method === 'GET' || request.method === 'HEAD');
  if (
    isConditional &&
    checkNotModified(request, response, { etag, lastModified: modified ? new Date(modified) : undefined })
  ) {
    invocation.isHandled = true;
    const source = isFetchResponse(body) ? body.body : handled(body);
    return isStream(source) ? releaseStream(source, invocation) : undefined;
  }
  if (body instanceof ProblemDetail) {
    body.instance ??= request.requestURI;
    return sendBody(body, invocation);
  }
  invocation.entityHeaders = outer ?? entity.headers;
  return invocation.method.handleBody(body, invocation);
}

function without(headers: HttpHeaders, taken: HttpHeaders): HttpHeaders {
  const isAdded = (name: string): boolean => name === 'set-cookie' || name === 'vary' || taken.get(name) === undefined;
  return new HttpHeaders(Object.fromEntries([...headers].filter(([name]) => isAdded(name))));
}

/** Writes a value with a message converter. `undefined` and `null` are no body. */
export function sendBody(value: unknown, invocation: Invocation): Awaitable<void> {
  invocation.isHandled = true;
  const { result, request, response } = invocation;
  if (!result || !isDeclaredBody(value, invocation.entityHeaders !== undefined || response.hasBody)) {
    return writeBody(value, invocation);
  }
  return andThen(result.body(value, response.statusCode, request), (body) => writeBody(body, invocation));
}

/** Whether a `returns` speaks of this value. A problem is outside it, and so is an answer that has no body on purpose. */
export function isDeclaredBody(value: unknown, isAnswered: boolean): boolean {
  return value === undefined || value === null ? !isAnswered : !(value instanceof ProblemDetail);
}

function writeBody(value: unknown, invocation: Invocation): Awaitable<void> {
  // To `response.send`, `null` is data.
  if (value === undefined || (value === null && (invocation.negotiation !== 'none' || invocation.entityHeaders))) {
    return;
  }
  const { tools, responseAdvices } = invocation.method;
  const { writer } = tools.settings;
  const chosen = writer.choose(value, invocation.request, invocation.response, invocation.negotiation);
  return responseAdvices.length === 0
    ? writer.send(value, chosen, invocation.response)
    : sendAdvised(value, chosen, invocation);
}

async function sendAdvised(value: unknown, chosen: Representation, invocation: Invocation): Promise<void> {
  const { request, response, method } = invocation;
  const { writer } = method.tools.settings;
  let body = value;
  for (const advice of method.responseAdvices) body = await advice.beforeBodyWrite(body, chosen.type, invocation);
  if (body === undefined || body === null) return;
  // Advice that wraps a string in an object has made it a job for another converter.
  writer.send(
    body,
    chosen.converter.canWrite?.(body) ? chosen : writer.choose(body, request, response, invocation.negotiation),
    response,
  );
}
