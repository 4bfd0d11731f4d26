import { posix } from 'node:path';
import { type Awaitable, MvcError } from '@mvc/core';
import { encodeUrl } from '../../http/path/url-values.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { AbstractView } from './abstract-view.js';
import type { ModelMap } from './view.js';

/** Hands the request to whatever serves a path, with the model as request attributes. */
export class InternalResourceView extends AbstractView {
  constructor(
    readonly path: string,
    private readonly preventsLoop = false,
  ) {
    super();
  }

  protected renderMergedOutputModel(model: ModelMap, request: HttpRequest, response: HttpResponse): Awaitable<void> {
    if (this.preventsLoop) this.#refuseLoop(request);
    for (const [name, value] of Object.entries(model)) {
      if (value === undefined || value === null) request.attributes.delete(name);
      else request.attributes.set(name, value);
    }
    const isPartOfPage = request.dispatcherType === 'INCLUDE' || response.isCommitted;
    return isPartOfPage ? request.include(encodeUrl(this.path)) : request.forward(encodeUrl(this.path));
  }

  #refuseLoop(request: HttpRequest): void {
    const current = request.path.slice(request.contextPath.length) || '/';
    const folder = current.slice(0, current.lastIndexOf('/') + 1);
    if ((this.path.startsWith('/') ? this.path : posix.join(folder, this.path)) !== current) return;
    throw new MvcError(
      'MVC_CIRCULAR_VIEW',
      `The view path "${this.path}" is circular: it leads back to the handler of ${current}. ` +
        'Configure `views` for templates, or use @ResponseBody() if the handler returns data.',
    );
  }
}
