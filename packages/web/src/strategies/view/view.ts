import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';

/** The attributes that a view renders. */
export type ModelMap = Record<string, unknown>;

/** Renders a model. One instance serves concurrent requests, so keep request state out of its fields. */
export abstract class View {
  /** What it writes, for content negotiation. The dispatcher sets it as the `Content-Type` when there is none. */
  declare readonly contentType?: string;
  /** Set it to `false` to keep the handler's path variables out of the model. */
  declare readonly exposePathVariables?: boolean;
  /** Set it to `true` if the view redirects. Its model is then the handler's `RedirectAttributes`. */
  declare readonly isRedirect?: boolean;

  /** Writes the response for this model. */
  abstract render(model: ModelMap, request: HttpRequest, response: HttpResponse): Awaitable<void>;
}

/** Finds the view behind a name. Resolvers are asked in ascending order, and the first view wins. */
export abstract class ViewResolver {
  /** Returns `undefined` to let the next resolver try. The dispatcher also passes the request. */
  abstract resolveViewName(name: string, locale: string, request?: HttpRequest): Awaitable<View | undefined>;
}

/** Names the view when a handler names none. */
export abstract class RequestToViewNameTranslator {
  /** Returns the view name for this request, or `undefined` when it has none. */
  abstract getViewName(request: HttpRequest): Awaitable<string | undefined>;
}
