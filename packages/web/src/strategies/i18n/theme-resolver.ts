import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';

/** Decides the theme of a request. */
export abstract class ThemeResolver {
  abstract resolveThemeName(request: HttpRequest): string;
  /** Remembers a choice, from this request on. `undefined` forgets it. A resolver that cannot, omits this. */
  setThemeName?(request: HttpRequest, response: HttpResponse, name: string | undefined): void;
}
