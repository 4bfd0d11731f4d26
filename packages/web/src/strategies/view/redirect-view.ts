import type { Awaitable } from '@mvc/core';
import { isPromise } from '@mvc/core/internal';
import { encodeUrl } from '../../http/path/url-values.js';
import { parsePath, printSegments } from '../../http/path/request-path.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { addParameter } from '../../http/url-encoded.js';
import { dispatchOf } from '../dispatch-state.js';
import { TEST_OBSERVER } from '../test-observer.js';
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
    const saving = saveFlash(location, request, response);
    return isPromise(saving)
      ? saving.then(() => response.redirect(location, status))
      : response.redirect(location, status);
  }
}

function saveFlash(location: string, request: HttpRequest, response: HttpResponse): Awaitable<void> {
  const dispatch = dispatchOf(request);
  const flashMap = dispatch?.outputFlashMap;
  if (!flashMap || Object.keys(flashMap.attributes).length === 0) return;
  // The browser resolves the location against the address that it asked for.
  const base = `http://localhost${request.forwardedFrom ?? request.requestURI}`;
  if (URL.canParse(location, base)) {
    const { pathname, searchParams } = new URL(location, base);
    const path = parsePath(pathname);
    flashMap.targetPath = typeof path === 'string' ? pathname : printSegments(path.segments);
    for (const [name, value] of searchParams) addParameter(flashMap.targetParameters, name, value);
  }
  dispatch.outputFlashMap = undefined;
  TEST_OBSERVER.get(request)?.flashed(flashMap.attributes);
  return dispatch.strategies.flashMapManager.saveOutputFlashMap(flashMap, request, response);
}
