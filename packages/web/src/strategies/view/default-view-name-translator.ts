import type { HttpRequest } from '../../http/request/request.js';
import { RequestToViewNameTranslator } from './view.js';

/**
 * Makes the view name from the path, without its outer slashes and its extension: `/books/list.html` gives
 * `books/list`.
 */
export class DefaultRequestToViewNameTranslator extends RequestToViewNameTranslator {
  readonly #prefix: string;
  readonly #suffix: string;

  constructor({
    prefix = '',
    suffix = '',
  }: {
    /** Text to put before the view name. Default: none. */
    readonly prefix?: string;
    /** Text to put after the view name. Default: none. */
    readonly suffix?: string;
  } = {}) {
    super();
    this.#prefix = prefix;
    this.#suffix = suffix;
  }

  getViewName(request: HttpRequest): string | undefined {
    const path = request.lookupPath.replace(/^\/|\/$/g, '');
    const dot = path.lastIndexOf('.');
    const name = this.#prefix + (dot > path.lastIndexOf('/') ? path.slice(0, dot) : path) + this.#suffix;
    // The path is the client's, who must not get to choose a redirect or a forward.
    return /^(redirect|forward):/.test(name) ? undefined : name;
  }
}
