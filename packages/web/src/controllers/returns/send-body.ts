import type { Awaitable } from '@mvc/core';
import { isPromise } from '@mvc/core/internal';
import { checkNotModified } from '../../http/conditional.js';
import { type HttpEntity, ResponseEntity } from '../../http/entity.js';
import { ProblemDetail } from '../../http/problem-detail.js';
import type { Representation } from '../converters/body-writer.js';
import type { Invocation } from '../invocation/invocation.js';
import { isStream, releaseStream, sendStream } from './streams.js';

/** Writes an entity's status, headers and body, or answers a conditional request with 304. */
export function sendEntity(entity: HttpEntity, invocation: Invocation): Awaitable<void> {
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
  return isStream(entity.body) ? sendStream(entity.body, invocation) : sendBody(entity.body, invocation);
}

/** Writes a value with a message converter. `undefined` and `null` are no body. */
export function sendBody(value: unknown, invocation: Invocation): Awaitable<void> {
  invocation.isHandled = true;
  if (value === undefined || value === null) return;
  const { writer, responseAdvices } = invocation.method;
  const chosen = writer.choose(value, invocation.request, invocation.response);
  return responseAdvices.length === 0
    ? writer.send(value, chosen, invocation.response)
    : sendAdvised(value, chosen, invocation);
}

async function sendAdvised(value: unknown, chosen: Representation, invocation: Invocation): Promise<void> {
  const { request, response, method } = invocation;
  const { writer, responseAdvices } = method;
  let body = value;
  for (const advice of responseAdvices) {
    body = advice.beforeBodyWrite(body, chosen.type, invocation);
    if (isPromise(body)) body = await body;
  }
  if (body === undefined || body === null) return;
  // Advice that wraps a string in an object has made it a job for another converter.
  writer.send(body, chosen.converter.canWrite?.(body) ? chosen : writer.choose(body, request, response), response);
}
