import type { Awaitable } from '@mvc/core';
import { encodeUrl } from '../../http/path/url-values.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { AbstractView } from './abstract-view.js';
import { expandUrl } from './url-template.js';
import type { ModelMap } from './view.js';

/** How a {@link RedirectView} builds its answer. */
export interface RedirectOptions {
  /** The HTTP status. Default 302, unless the handler has set a status from 201 to 399. */
  readonly status?: number;
  /** Whether a URL that starts with `/` is inside the context path. Default true. */
  readonly contextRelative?: boolean;
  /**
   * Whether the model fills the URL's `{name}` variables and its query. Use `false` for a URL that is already complete.
   * Default true.
   */
  readonly expandUriTemplates?: boolean;
}

/** Redirects. `{name}` is filled from the model or the path variables, and other simple values become the query. */
export class RedirectView extends AbstractView {
  override readonly isRedirect = true;
  override readonly exposePathVariables = false;
  readonly #options: RedirectOptions;

  constructor(
    /** Where to redirect to. It may have `{name}` variables. */
    readonly url: string,
    options: RedirectOptions = {},
  ) {
    super();
    this.#options = options;
  }

  protected renderMergedOutputModel(model: ModelMap, request: HttpRequest, response: HttpResponse): Awaitable<void> {
    const { contextRelative = true, expandUriTemplates = true } = this.#options;
    const url = expandUriTemplates ? expandUrl(this.url, model, request.match?.variables) : this.url;
    const location = encodeUrl(contextRelative && /^\/(?!\/)/.test(url) ? request.contextPath + url : url);
    const chosen = response.statusCode;
    const status = this.#options.status ?? (chosen > 200 && chosen < 400 ? chosen : 302);
    response.redirect(location, status);
  }
}
