import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';

/** Decides the language of a request. Locales are BCP 47 tags. */
export abstract class LocaleResolver {
  abstract resolveLocale(request: HttpRequest): string;
  /** Remembers a choice, from this request on. `undefined` forgets it. A resolver that cannot, omits this. */
  setLocale?(request: HttpRequest, response: HttpResponse, locale: string | undefined): void;
}
