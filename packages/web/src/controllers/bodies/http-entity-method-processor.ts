import type { Awaitable } from '@mvc/core';
import { ProblemDetail } from '../../http/errors/problem-detail.js';
import { HttpEntity, ResponseBuilder, ResponseEntity } from '../../http/response/entity.js';
import type { ArgumentSupplier, ArgumentTools, Invocation } from '../adapter/invocation.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import { declaredType } from '../arguments/parameter-problems.js';
import { StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { entityOfResponse, isBlob, isFetchResponse } from '../results/fetch-types.js';
import type { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import { sendEntity } from '../results/send-body.js';
import { blobStream } from '../results/streams/sized-bodies.js';
import { sendStream } from '../results/streams/streams.js';
import { bodyArgument } from './body-arguments.js';

/**
 * Resolves an `HttpEntity` parameter. It also writes a returned entity, `ResponseBuilder`, `ProblemDetail`, Fetch
 * `Response` or `Blob`.
 */
export class HttpEntityMethodProcessor extends StandardArgumentResolver implements HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return (
      value instanceof HttpEntity ||
      value instanceof ResponseBuilder ||
      value instanceof ProblemDetail ||
      isFetchResponse(value) ||
      isBlob(value)
    );
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Awaitable<void> {
    const call = invocation as Invocation;
    return isBlob(value) ? sendStream(blobStream(value, call), call) : sendEntity(entityOf(value), call);
  }

  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    return declaredType(parameter) === HttpEntity ? bodyArgument(parameter, undefined, tools) : undefined;
  }
}

function entityOf(value: unknown): HttpEntity {
  if (value instanceof HttpEntity) return value;
  if (value instanceof ResponseBuilder) return value.build();
  return value instanceof ProblemDetail ? new ResponseEntity(value, value.status) : entityOfResponse(value as Response);
}
