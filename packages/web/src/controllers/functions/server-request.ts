import type { ValueType } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';

/** What a handler function is given. */
export interface ServerRequest {
  /** The request itself, for its headers, cookies and session. */
  readonly request: HttpRequest;
  /** The response, for setting a status, headers or cookies. */
  readonly response: HttpResponse;
  /** Returns a variable of the path pattern. Throws when the request matched no variable of this name. */
  pathVariable(name: string): string;
  /** Returns the first value of a parameter of the query or of a form. */
  param(name: string): string | undefined;
  /** Reads and checks the body, as `@RequestBody(type)` does. */
  body<T = unknown>(type?: ValueType): Promise<T>;
}

/** Returns what a `@ResponseBody` method may: a body, a `ResponseEntity`, a `ModelAndView`, a stream. */
export type HandlerFunction = (request: ServerRequest) => unknown;
