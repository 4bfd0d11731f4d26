import { MvcError } from '../errors/mvc-error.js';
import type { Problem } from '../errors/problem.js';
import { formatDefault, type MessageArguments } from './message-format.js';

export const DEFAULT_LOCALE = 'en';

/** Finds texts by code and language. A context uses its bean named `messageSource`, and then its parent's. */
export abstract class MessageSource {
  /** Gives `undefined` when this source has no such code. `locale` is a BCP 47 tag. */
  abstract findMessage(code: string, args: MessageArguments | undefined, locale: string): string | undefined;

  /** @internal The mistakes in its messages, which its context prints as warnings. */
  findProblems?(): readonly Problem[];

  /** @internal The codes of all its languages. Without this, or with `undefined`, it may have any. */
  listCodes?(): string[] | undefined;

  /** @internal Whether a change to this file shows with no restart. */
  readsAgain?(file: string): boolean;

  /** Throws `MVC_NO_SUCH_MESSAGE` when there is neither a message nor a default. */
  getMessage(code: string, args?: MessageArguments, locale = DEFAULT_LOCALE, defaultMessage?: string): string {
    const message = this.findMessage(code, args, locale);
    if (message !== undefined) return message;
    if (defaultMessage !== undefined) return formatDefault(defaultMessage, args, locale);
    throw new MvcError('MVC_NO_SUCH_MESSAGE', `There is no message "${code}" for the locale ${locale}.`);
  }
}

/** A tag and its ever shorter forms: `zh-Hans-CN`, `zh-Hans`, `zh`. */
export function localeFallbacks(locale: string): string[] {
  const subtags = locale.split(/[-_]/, 8);
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

/** The canonical form of a BCP 47 tag, which may use `_`, or `undefined` when it is not one. */
export function canonicalLocale(tag: string): string | undefined {
  try {
    return tag.length <= 64 ? Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}

export function codesOf(source: MessageSource): string[] | undefined {
  return source.listCodes?.();
}

export function readsAgain(source: MessageSource, file: string): boolean {
  return source.readsAgain?.(file) ?? false;
}
