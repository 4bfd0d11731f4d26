import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';

/** Decides the theme of a request. */
export abstract class ThemeResolver {
  /** Returns the name of the request's theme. It must be synchronous. */
  abstract resolveThemeName(request: HttpRequest): string;
  /**
   * Remembers a visitor's choice, from this request on. `undefined` resets it. Leave this method out if the resolver
   * cannot store a choice.
   */
  setThemeName?(request: HttpRequest, response: HttpResponse, name: string | undefined): void;
}
