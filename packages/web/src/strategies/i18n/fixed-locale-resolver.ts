import { DEFAULT_LOCALE } from '@mvc/core/internal';
import { configuredLocale } from './locale-choice.js';
import { LocaleResolver } from './locale-resolver.js';

/** Gives every request the same locale. */
export class FixedLocaleResolver extends LocaleResolver {
  readonly #locale: string;

  constructor(locale = DEFAULT_LOCALE) {
    super();
    this.#locale = configuredLocale(locale);
  }

  resolveLocale(): string {
    return this.#locale;
  }
}
