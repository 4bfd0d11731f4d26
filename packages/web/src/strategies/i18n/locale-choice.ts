import { MvcError } from '@mvc/core';
import { canonicalLocale, localeFallbacks } from '@mvc/core/internal';

/** The languages of an app, as BCP 47 tags. */
export interface LocaleOptions {
  /** The locales that the app has, such as `['en', 'pt-BR']`. By default, any well-formed tag is accepted. */
  readonly supportedLocales?: readonly string[];
  /**
   * The locale to use when the request asks for none that is supported. Default: the first of `supportedLocales`, or
   * else `en`. If you give it to a cookie or session resolver, that resolver ignores `Accept-Language`.
   */
  readonly defaultLocale?: string;
}

export function configuredLocale(tag: string): string {
  const locale = canonicalLocale(tag);
  if (locale) return locale;
  throw new MvcError('MVC_BAD_SETTING', `"${tag}" is not a language tag such as fr or pt-BR.`);
}

/** The supported locale that is left when the fewest subtags are dropped. */
export function closestLocale(locale: string, supported: readonly string[]): string | undefined {
  return supported.length === 0 ? locale : localeFallbacks(locale).find((shorter) => supported.includes(shorter));
}

/** The first language that is supported wins, in the most exact form that the client lists. */
export function bestLocale(wanted: readonly string[], supported: readonly string[]): string | undefined {
  for (const [index, locale] of wanted.entries()) {
    const closest = closestLocale(locale, supported);
    if (closest === undefined) continue;
    if (closest === locale) return locale;
    const isExact = (later: string): boolean => supported.includes(later) && localeFallbacks(later).includes(closest);
    return wanted.slice(index + 1).find(isExact) ?? closest;
  }
  return undefined;
}
