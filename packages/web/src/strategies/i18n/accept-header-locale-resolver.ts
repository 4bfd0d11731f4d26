import { canonicalLocale, DEFAULT_LOCALE } from '@mvc/core/internal';
import { BoundedCache } from '../../http/bounded-cache.js';
import { LimitExceededException } from '../../http/exceptions.js';
import type { HttpRequest } from '../../http/request.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { bestLocale, configuredLocale, type LocaleOptions } from './locale-choice.js';
import { LocaleResolver } from './locale-resolver.js';

const MAX_CACHED_LENGTH = 256;

/** Takes the locale from `Accept-Language`. */
export class AcceptHeaderLocaleResolver extends LocaleResolver {
  readonly #supported: readonly string[];
  readonly #default: string | undefined;
  readonly #known = new BoundedCache<string, string>(256);

  constructor({ supportedLocales = [], defaultLocale }: LocaleOptions = {}) {
    super();
    this.#supported = supportedLocales.map(configuredLocale);
    this.#default = defaultLocale === undefined ? this.#supported[0] : configuredLocale(defaultLocale);
  }

  resolveLocale(request: HttpRequest): string {
    const header = request.headers['accept-language'];
    if (!header) return this.#default ?? DEFAULT_LOCALE;
    const known = this.#known.get(header);
    if (known) return known;

    const entries = header.split(',');
    const limit = request.limits.acceptEntries;
    // The page that reports the refusal needs a locale too.
    if (entries.length > limit && exchangeOf(request).response.statusCode < 400) {
      throw new LimitExceededException(400, 'The Accept-Language header', 'limits.acceptEntries', limit);
    }
    const locale = bestLocale(byQuality(entries.slice(0, limit)), this.#supported) ?? this.#default ?? DEFAULT_LOCALE;
    return header.length > MAX_CACHED_LENGTH || entries.length > limit ? locale : this.#known.set(header, locale);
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
