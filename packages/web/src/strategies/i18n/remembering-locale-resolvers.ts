import { canonicalLocale } from '@mvc/core/internal';
import { BoundedCache } from '../../http/memory/bounded-cache.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { NamedCookieOptions } from '../../servlet/session/session-cookie.js';
import { AcceptHeaderLocaleResolver } from './accept-header-locale-resolver.js';
import { FixedLocaleResolver } from './fixed-locale-resolver.js';
import { closestLocale, configuredLocale, type LocaleOptions } from './locale-choice.js';
import { LocaleResolver } from './locale-resolver.js';
import { cookiePreference, type Preference, sessionPreference } from './preference.js';

/** A visitor's own choice. Until there is one, `defaultLocale` applies, or without that `Accept-Language`. */
class RememberedLocale {
  readonly #preference: Preference;
  readonly #supported: readonly string[];
  readonly #fallback: LocaleResolver;
  readonly #known = new BoundedCache<string, string | undefined>(256);

  constructor(preference: Preference, { supportedLocales = [], defaultLocale }: LocaleOptions) {
    this.#preference = preference;
    this.#supported = supportedLocales.map(configuredLocale);
    this.#fallback = defaultLocale
      ? new FixedLocaleResolver(defaultLocale)
      : new AcceptHeaderLocaleResolver({ supportedLocales });
  }

  get(request: HttpRequest): string {
    return this.#usable(this.#preference.read(request)) ?? this.#fallback.resolveLocale(request);
  }

  /** A locale that is not supported changes nothing. */
  set(request: HttpRequest, response: HttpResponse, tag: string | undefined): void {
    const locale = this.#usable(tag);
    if (locale !== undefined || tag === undefined) this.#preference.write(request, response, locale);
  }

  #usable(tag: string | undefined): string | undefined {
    if (!tag) return undefined;
    return this.#known.get(tag, (own) => {
      const canonical = canonicalLocale(own);
      return canonical && closestLocale(canonical, this.#supported);
    });
  }
}

/** Remembers a visitor's locale in a cookie, by default `locale`. */
export class CookieLocaleResolver extends LocaleResolver {
  readonly #locale: RememberedLocale;

  constructor(
    options: LocaleOptions & {
      /** The cookie's name and attributes. By default it is named `locale`, and lasts until the browser closes. */
      readonly cookie?: NamedCookieOptions;
    } = {},
  ) {
    super();
    this.#locale = new RememberedLocale(cookiePreference('locale', options.cookie), options);
  }

  resolveLocale(request: HttpRequest): string {
    return this.#locale.get(request);
  }

  override setLocale(request: HttpRequest, response: HttpResponse, locale: string | undefined): void {
    this.#locale.set(request, response, locale);
  }
}

/** Remembers a visitor's locale in the session. */
export class SessionLocaleResolver extends LocaleResolver {
  readonly #locale: RememberedLocale;

  constructor(options: LocaleOptions = {}) {
    super();
    this.#locale = new RememberedLocale(sessionPreference('mvc.locale'), options);
  }

  resolveLocale(request: HttpRequest): string {
    return this.#locale.get(request);
  }

  override setLocale(request: HttpRequest, response: HttpResponse, locale: string | undefined): void {
    this.#locale.set(request, response, locale);
  }
}
