import { LocalDate, MvcError } from '@mvc/core';
import { toZonedDate } from '@mvc/core/internal';
import { BoundedCache } from '../../../http/memory/bounded-cache.js';
import { encodeUrl, hasOwnText } from '../../../http/path/url-values.js';
import { escapeHtml, SafeHtml } from '../../../http/text/html.js';
import { findTheme } from '../../i18n/theme-source.js';
import { expandUrl } from '../url-template.js';
import type { BuiltInCall, BuiltInHelper } from './page.js';

const MAX_FORMATS = 256;

/** The helpers for messages, themes, URLs, dates and numbers. They give text, which Handlebars escapes. */
export function textHelpers(timeZone: string): Record<string, BuiltInHelper> {
  const dateFormat = cached((locale, options) => {
    const hasStyle = Object.keys(options).some((name) => name !== 'timeZone');
    return new Intl.DateTimeFormat(locale, { ...(!hasStyle && { dateStyle: 'medium' }), ...options });
  });
  const numberFormat = cached((locale, options) => new Intl.NumberFormat(locale, options));
  return {
    message: (args, call) => message(args, call, (value) => value),
    messageHtml: (args, call) => new SafeHtml(message(args, call, escapeArgument)),
    theme,
    url: (args, call) => url(args, call, false),
    urlFromData: (args, call) => url(args, call, true),
    date: ([value], call) => {
      if (isBlank(value)) return '';
      const date = toZonedDate(value, String(call.hash.timeZone ?? timeZone));
      return dateFormat({ ...call, hash: { ...call.hash, timeZone: date.timeZone } }).format(date);
    },
    number: ([value], call) => (isBlank(value) ? '' : numberFormat(call).format(value as number)),
    concat: (args) => args.join(''),
  };
}

function message([code, ...args]: readonly unknown[], call: BuiltInCall, prepare: (value: unknown) => unknown): string {
  const { default: fallback, ...named } = call.hash;
  const values = Object.entries({ ...args, ...named }).map(
    ([name, value]) => [name, prepare(call.page.inZone(value ?? ''))] as const,
  );
  const { messages, locale } = call.page;
  const defaultMessage = fallback === undefined ? undefined : String(prepare(fallback));
  return messages.getMessage(String(code), Object.fromEntries(values), locale, defaultMessage);
}

/** Numbers and dates stay what they are, for plurals and formats. */
function escapeArgument(value: unknown): unknown {
  return typeof value === 'string' ||
    (typeof value === 'object' && !(value instanceof Date || value instanceof LocalDate))
    ? escapeHtml(value)
    : value;
}

function theme([code, ...args]: readonly unknown[], { page, hash }: BuiltInCall): string {
  const name = page.theme;
  const text =
    findTheme(page.context, name)?.messageSource.findMessage(
      String(code),
      args.map((each) => page.inZone(each)),
      page.locale,
    ) ?? hash.default;
  if (text !== undefined) return String(text);
  throw new MvcError('MVC_NO_SUCH_MESSAGE', `No ThemeSource has "${String(code)}" for the theme "${name}".`);
}

function url([template]: readonly unknown[], { page, hash }: BuiltInCall, isData: boolean): string {
  if (typeof template !== 'string' && !hasOwnText(template)) {
    throw new MvcError('MVC_BAD_URL', 'The url helper needs a path.');
  }
  const expanded = expandUrl(String(template), hash, {}, isData);
  if (expanded.startsWith('/')) return expanded.startsWith('//') ? expanded : encodeUrl(page.contextPath) + expanded;
  // A link from the model may be a visitor's, and `javascript:` would run.
  return /^(?!(?:https?|mailto|tel):)[a-z][a-z\d+.-]*:/i.test(expanded) ? 'about:invalid' : expanded;
}

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

/** An Intl format costs a hundred times more to make than to use. */
function cached<Format>(create: (locale: string, options: object) => Format): (call: BuiltInCall) => Format {
  const formats = new BoundedCache<string, Format>(MAX_FORMATS);
  return ({ page: { locale }, hash }) => formats.get(locale + JSON.stringify(hash), () => create(locale, hash));
}
