import type * as Icu from 'intl-messageformat';
import { loadIntlMessageFormat } from '#libraries';
import { messageOf, MvcError } from '../errors/mvc-error.js';
import { ArgumentFormats, type Element } from './argument-formats.js';
import { type Choice, withSelects } from './choice-format.js';

/** A message's arguments: a list for `{0}`, or an object for `{name}`. */
export type MessageArguments = readonly unknown[] | Readonly<Record<string, unknown>>;

export type MessageFormat = (args: MessageArguments | undefined, askedLocale: string) => string;

/**
 * Compiles an ICU message, in which a style may also be one of Java's patterns. `warn` is told of each style that
 * cannot be followed. As in Spring, a message asked for without arguments is returned as it was written.
 */
export function compileMessage(text: string, locale: string, warn?: (style: string) => void): MessageFormat {
  if (!text.includes('{') && !text.includes("''")) return () => text;
  const { IntlMessageFormat } = loadIntlMessageFormat();
  let format: Icu.IntlMessageFormat;
  const choices = new Map<string, Choice>();
  try {
    format = new IntlMessageFormat(withSelects(text, choices), locale, undefined, { ignoreTag: true });
  } catch (cause) {
    // Spring never parses a text that takes no arguments.
    if (!/\{\s*\w+\s*[,}]|\{\w+$|\{\d/.test(text)) return () => text;
    throw new MvcError('MVC_BAD_MESSAGE', `It is not a valid ICU message (${messageOf(cause)}).`, { cause });
  }
  const formats = new ArgumentFormats(locale, IntlMessageFormat.formats, warn);
  formats.rewrite(format.getAst() as Element[]);
  return (args, askedLocale) => {
    if (!args || Object.keys(args).length === 0) return text;
    const values = formats.derived.map(({ argument: name, derive }) => {
      const choice = choices.get(name);
      const argument = choice?.argument ?? name;
      const value: unknown = Object.hasOwn(args, argument) ? Reflect.get(args, argument) : `{${argument}}`;
      return derive(choice ? choice.pick(value) : value, askedLocale);
    });
    return [format.format<unknown>({ ...values } as Record<number, unknown>)].flat().join('');
  };
}

/** A default message may come from anywhere, so one that is not valid ICU is kept as plain text. */
export function formatDefault(text: string, args: MessageArguments | undefined, locale: string): string {
  try {
    return args ? compileMessage(text, locale)(args, locale) : text;
  } catch {
    return text;
  }
}
