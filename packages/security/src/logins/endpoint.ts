import type { Awaitable } from '@mvc/core';
import { type HttpRequest, type HttpResponse, type ModelAndView, SimpleController } from '@mvc/web';

/** Answers as a `SimpleController` does: with a view, or by itself. */
export type LoginHook = (request: HttpRequest, response: HttpResponse) => Awaitable<ModelAndView | undefined>;

/** A handler that `security()` brings along. */
export class Endpoint extends SimpleController {
  constructor(
    private readonly name: string,
    readonly handleRequest: LoginHook,
  ) {
    super();
  }

  override toString(): string {
    return this.name;
  }
}

export function redirectTo(path: string): LoginHook {
  return (request, response) => void response.redirect(request.contextPath + path);
}
