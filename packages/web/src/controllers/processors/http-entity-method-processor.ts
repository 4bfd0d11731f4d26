import type { Awaitable } from '@mvc/core';
import { HttpEntity, ResponseBuilder, ResponseEntity } from '../../http/entity.js';
import { ProblemDetail } from '../../http/problem-detail.js';
import { bodyArgument } from '../arguments/body-arguments.js';
import { declaredType } from '../arguments/parameter-problems.js';
import { StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { HandlerInvocation } from '../invocation/argument-resolver.js';
import type { ArgumentSupplier, Invocation } from '../invocation/invocation.js';
import type { HandlerMethodReturnValueHandler } from '../invocation/return-value-handler.js';
import { entityOfFetchType, fetchKindOf } from '../returns/fetch-types.js';
import { sendEntity } from '../returns/send-body.js';

/** Resolves an `HttpEntity` parameter, and writes an entity, its builder, a `ProblemDetail`, a Fetch `Response` or a `Blob`. */
export class HttpEntityMethodProcessor extends StandardArgumentResolver implements HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return (
      value instanceof HttpEntity ||
      value instanceof ResponseBuilder ||
      value instanceof ProblemDetail ||
      fetchKindOf(value) !== undefined
    );
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Awaitable<void> {
    return sendEntity(entityOf(value), invocation as Invocation);
  }

  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    return declaredType(parameter) === HttpEntity ? bodyArgument(parameter, undefined, this.tools) : undefined;
  }
}

function entityOf(value: unknown): HttpEntity {
  if (value instanceof HttpEntity) return value;
  if (value instanceof ResponseBuilder) return value.build();
  return value instanceof ProblemDetail ? new ResponseEntity(value, value.status) : entityOfFetchType(value);
}
