import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';

/** Decides the language of a request. Locales are BCP 47 tags. */
export abstract class LocaleResolver {
  /** Returns the value for `request.locale`. It must be synchronous. */
  abstract resolveLocale(request: HttpRequest): string;
  /**
   * Remembers a visitor's choice, from this request on. `undefined` resets it. Leave this method out if the resolver
   * cannot store a choice.
   */
  setLocale?(request: HttpRequest, response: HttpResponse, locale: string | undefined): void;
}
