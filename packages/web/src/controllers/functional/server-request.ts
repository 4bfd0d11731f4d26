import type { ValueType } from '@mvc/core';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';

/** What a handler function is given. */
export interface ServerRequest {
  readonly request: HttpRequest;
  readonly response: HttpResponse;
  pathVariable(name: string): string;
  param(name: string): string | undefined;
  /** Reads and checks the body, as `@RequestBody(type)` does. */
  body<T = unknown>(type?: ValueType): Promise<T>;
}

/** Returns what a `@ResponseBody` method may: a body, a `ResponseEntity`, a `ModelAndView`, a stream. */
export type HandlerFunction = (request: ServerRequest) => unknown;
