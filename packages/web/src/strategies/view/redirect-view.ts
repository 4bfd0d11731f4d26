import type { Awaitable } from '@mvc/core';
import { encodeUrl } from '../../http/path/url-values.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { expandUrl } from './url-template.js';
import { type ModelMap, View } from './view.js';

/** How a {@link RedirectView} builds its answer. */
export interface RedirectOptions {
  /** By default 302, or the status below 400 that the handler chose. */
  readonly status?: number;
  /** Whether a URL that starts with `/` is inside the context path. Default true. */
  readonly contextRelative?: boolean;
  /** With `false`, braces are text and the model is ignored: for a URL that is complete already. */
  readonly expandUriTemplates?: boolean;
}

/** Redirects. `{name}` is filled from the model or the path variables, and other simple values become the query. */
export class RedirectView extends View {
  override readonly isRedirect = true;
  override readonly exposePathVariables = false;
  readonly #options: RedirectOptions;

  constructor(
    readonly url: string,
    options: RedirectOptions = {},
  ) {
    super();
    this.#options = options;
  }

  render(model: ModelMap, request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const { contextRelative = true, expandUriTemplates = true } = this.#options;
    const url = expandUriTemplates ? expandUrl(this.url, model, request.match?.variables) : this.url;
    const location = encodeUrl(contextRelative && /^\/(?!\/)/.test(url) ? request.contextPath + url : url);
    const chosen = response.statusCode;
    const status = this.#options.status ?? (chosen > 200 && chosen < 400 ? chosen : 302);
    response.redirect(location, status);
  }
}
