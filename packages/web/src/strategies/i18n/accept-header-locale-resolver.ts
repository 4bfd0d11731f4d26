import { canonicalLocale, DEFAULT_LOCALE } from '@mvc/core/internal';
import { BoundedCache } from '../../http/memory/bounded-cache.js';
import { LimitExceededException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { bestLocale, configuredLocale, type LocaleOptions } from './locale-choice.js';
import { LocaleResolver } from './locale-resolver.js';

/** Takes the locale from `Accept-Language`. */
export class AcceptHeaderLocaleResolver extends LocaleResolver {
  readonly #supported: readonly string[];
  readonly #default: string | undefined;
  readonly #known = new BoundedCache<string, string | undefined>(256);

  constructor({ supportedLocales = [], defaultLocale }: LocaleOptions = {}) {
    super();
    this.#supported = supportedLocales.map(configuredLocale);
    this.#default = defaultLocale === undefined ? this.#supported[0] : configuredLocale(defaultLocale);
  }

  resolveLocale(request: HttpRequest): string {
    const header = request.headers['accept-language'];
    if (!header) return this.#default ?? DEFAULT_LOCALE;
    const limit = request.limits.acceptEntries;
    const locale = this.#known.get(header, (own) => {
      const entries = own.split(',');
      return entries.length > limit ? undefined : this.#bestOf(entries);
    });
    if (locale) return locale;
    // The page that reports the refusal needs a locale too.
    if (exchangeOf(request).response.statusCode >= 400) return this.#bestOf(header.split(',', limit));
    throw new LimitExceededException(400, 'The Accept-Language header', 'limits.acceptEntries', limit);
  }

  #bestOf(entries: readonly string[]): string {
    return bestLocale(byQuality(entries), this.#supported) ?? this.#default ?? DEFAULT_LOCALE;
  }
}

function byQuality(entries: readonly string[]): string[] {
  return entries
    .flatMap((entry) => {
      const [tag = '', weight = 'q=1'] = entry.split(';', 2).map((piece) => piece.trim());
      const locale = canonicalLocale(tag);
      const quality = Number(/^q\s*=(.+)$/i.exec(weight)?.[1]);
      return locale && quality > 0 ? [{ locale, quality }] : [];
    })
    .sort((left, right) => right.quality - left.quality)
    .map(({ locale }) => locale);
}
