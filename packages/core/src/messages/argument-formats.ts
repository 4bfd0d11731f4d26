import { isDate } from 'node:util/types';
import type { Formats } from 'intl-messageformat';
import { dateFormat, datePattern } from './date-pattern.js';
import { type NumberPattern, numberPattern } from './number-pattern.js';
import { toZonedDate } from './zoned-date.js';

/** A part of a parsed message. */
export interface Element {
  type: number;
  value: string;
  style?: string | { readonly parsedOptions?: object } | null;
  offset?: number;
  options?: Record<string, { value: Element[] }>;
}

/** A value that we work out from an argument, and give to the library under a name of its own. */
interface Derived {
  readonly argument: string;
  readonly derive: (value: unknown, locale: string) => unknown;
}

/** `locale` is the one that was asked for. As in Spring, bare dates and Java's patterns follow that, and not the bundle's. */
type Show = (value: unknown, locale: string) => string;

const MAX_LOCALES = 32;
const TYPE = { argument: 1, number: 2, date: 3, time: 4, select: 5, plural: 6, pound: 7 };
const NUMBER_STYLES = ['integer', 'percent'];
const BARE_DATE: Intl.DateTimeFormatOptions = { dateStyle: 'short', timeStyle: 'short' };

/** Takes the formatting of each argument over from the library, which knows no patterns, zones or `BigInt`. */
export class ArgumentFormats {
  readonly derived: Derived[] = [];

  constructor(
    private readonly locale: string,
    private readonly styles: Formats,
    private readonly warn: ((style: string) => void) | undefined,
  ) {}

  /** Points each element, in place, at a value in `derived`. */
  rewrite(elements: Element[], plural?: Element): void {
    for (const element of elements) {
      const original = { ...element };
      const { type, value: argument } = original;
      const feed = (newType: number, derive: Derived['derive'], name = argument): void => {
        Object.assign(element, { type: newType, value: String(this.derived.push({ argument: name, derive }) - 1) });
      };
      // An argument that was not given shows as its placeholder.
      const show = (format: Show): void =>
        feed(TYPE.argument, (value, locale) => (value === `{${argument}}` ? value : format(value, locale)));

      if (type === TYPE.argument) show(bare);
      else if (type === TYPE.date || type === TYPE.time) show(this.#date(original));
      else if (type === TYPE.number) {
        const pattern = this.#numberPattern(original);
        if (pattern) show(pattern);
        else feed(type, (value) => value);
      } else if (type === TYPE.select) feed(type, String);
      else if (type === TYPE.plural) feed(type, (value) => (typeof value === 'bigint' ? Number(value) : value));
      else if (type === TYPE.pound && plural) feed(TYPE.number, (value) => minus(value, plural.offset), plural.value);
      for (const option of Object.values(element.options ?? {})) {
        this.rewrite(option.value, type === TYPE.plural ? original : undefined);
      }
    }
  }

  #date({ type, style }: Element): Show {
    const named = type === TYPE.date ? this.styles.date : this.styles.time;
    const name = typeof style === 'string' ? style.toLowerCase() : '';
    const isPattern = typeof style === 'string' && !Object.hasOwn(named, name);
    const pattern = isPattern ? datePattern(style) : undefined;
    if (isPattern && !pattern) this.warn?.(style);
    const skeleton = typeof style === 'object' ? style?.parsedOptions : undefined;
    const options = skeleton ?? named[name] ?? (type === TYPE.time ? named.medium : undefined);
    return (value, locale) => {
      if ((value ?? '') === '') return '';
      const date = toZonedDate(value, undefined);
      const { timeZone } = date;
      return pattern?.(date, locale, timeZone) ?? dateFormat(this.locale, { ...options, timeZone }).format(date);
    };
  }

  #numberPattern({ style }: Element): Show | undefined {
    if (typeof style !== 'string' || NUMBER_STYLES.includes(style)) return undefined;
    if (!numberPattern(style, this.locale)) this.warn?.(style);
    const byLocale = new Map<string, NumberPattern>();
    return (value, locale) => {
      if (byLocale.size === MAX_LOCALES) byLocale.clear();
      const format = byLocale.get(locale) ?? numberPattern(style, locale) ?? new Intl.NumberFormat(locale).format;
      byLocale.set(locale, format);
      return (value ?? '') === '' ? '' : format(value as number);
    };
  }
}

function bare(value: unknown, locale: string): string {
  if (!isDate(value) || Number.isNaN(value.getTime())) return String(value ?? '');
  const date = toZonedDate(value, undefined);
  return dateFormat(locale, { ...BARE_DATE, timeZone: date.timeZone }).format(date);
}

function minus(value: unknown, offset = 0): unknown {
  return typeof value === 'bigint' ? value - BigInt(offset) : Number(value) - offset;
}
