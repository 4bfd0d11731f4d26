import type { Awaitable } from '@mvc/core';
import { HttpEntity } from '../../http/response/entity.js';
import { HttpHeaders } from '../../http/headers/headers.js';
import { HttpResponse } from '../../http/response/response.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import type { Invocation } from '../adapter/invocation.js';
import { HandlerMethodReturnValueHandler } from './return-value-handler.js';
import { StreamingResponseBody } from './streams/emitters.js';
import { sendEntity } from './send-body.js';
import { isStream, sendStream, type Stream } from './streams/streams.js';

/** Handles `HttpHeaders`, which are sent with no body. */
export class HttpHeadersReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof HttpHeaders;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Awaitable<void> {
    return sendEntity(new HttpEntity(undefined, value as HttpHeaders), invocation as Invocation);
  }
}

/** Handles the `HttpResponse` itself, which `return response.status(204)` gives. */
export class HttpResponseReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof HttpResponse;
  }

  handleReturnValue(_value: unknown, invocation: HandlerInvocation): void {
    (invocation as Invocation).isHandled = true;
  }
}

/** Handles a `StreamingResponseBody`. */
export class StreamingResponseBodyReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof StreamingResponseBody;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Promise<void> {
    return sendStream(value as StreamingResponseBody, invocation as Invocation);
  }
}

/** Handles an emitter, and anything that `for await` can read, such as a `Readable` or an async generator. */
export class ResponseBodyEmitterReturnValueHandler extends HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return isStream(value) && !(value instanceof StreamingResponseBody);
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): Promise<void> {
    return sendStream(value as Stream, invocation as Invocation);
  }
}
