import { LocalDate } from './local-date.js';
import type { TextType } from './value-type.js';

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
// Parsing a BigInt takes more than linear time.
const MAX_BIGINT_DIGITS = 1000;
const ZERO = '0'.charCodeAt(0);

const BOOLEANS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

/** A whole number that a `number` holds exactly. */
export const Int: TextType<number> = {
  expected: 'a whole number',
  jsonSchema: { type: 'integer' },
  parse: (text) => parseWhole(String(text)),
};

/** Most ids in a path come through here, and a loop is several times faster than a pattern and `Number`. */
function parseWhole(text: string): number | undefined {
  const start = text[0] === '-' || text[0] === '+' ? 1 : 0;
  let size = 0;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    size = size * 10 + digit;
  }
  if (start === text.length || size > Number.MAX_SAFE_INTEGER) return undefined;
  return text[0] === '-' ? 0 - size : size;
}

/** A UUID, given back in lower case. */
export const Uuid: TextType<string> = {
  expected: 'a UUID',
  jsonSchema: { type: 'string', format: 'uuid' },
  parse: (text) => (UUID.test(text) ? text.toLowerCase() : undefined),
};

/** One of the listed values, or of an enum's. Case matters. A numeric enum is read by name or by number. */
export function oneOf<const T extends string | number>(choices: readonly T[]): TextType<T>;
export function oneOf<E extends Record<string, string | number>>(choices: E): TextType<E[keyof E]>;
export function oneOf(choices: readonly (string | number)[] | Record<string, string | number>): TextType {
  const isList = Array.isArray(choices);
  // A numeric enum also maps each number back to its name.
  const members = Object.entries(choices).filter(([name]) => isList || Number.isNaN(Number(name)));
  const values = members.map(([, value]) => value);
  const byText = new Map([
    ...members.filter(([, value]) => !isList && typeof value === 'number'),
    ...values.map((value) => [String(value), value] as const),
  ]);
  return { expected: `one of ${values.join(', ')}`, jsonSchema: { enum: values }, parse: (text) => byText.get(text) };
}

export const stringType: TextType<string> = { expected: 'text', jsonSchema: { type: 'string' }, parse: (text) => text };

const numberType: TextType<number> = {
  expected: 'a number',
  jsonSchema: { type: 'number' },
  parse(text) {
    if (WHOLE.test(text)) return Int.parse(text);
    const value = DECIMAL.test(text) ? Number(text) : NaN;
    return Number.isFinite(value) ? value : undefined;
  },
};

const bigintType: TextType<bigint> = {
  expected: 'a whole number',
  jsonSchema: { type: 'string', pattern: WHOLE.source },
  parse: (text) => (text.length <= MAX_BIGINT_DIGITS && WHOLE.test(text) ? BigInt(text) : undefined),
};

const booleanType: TextType<boolean> = {
  expected: 'true or false',
  jsonSchema: { type: 'boolean' },
  parse: (text) => BOOLEANS.get(text.toLowerCase()),
};

/** A date with no zone is in UTC, so that it means the same on every server. */
export const dateType: TextType<Date> = {
  expected: 'a date such as 2026-01-31',
  jsonSchema: { type: 'string', anyOf: [{ format: 'date' }, { format: 'date-time' }] },
  parse(text) {
    const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? [];
    const date = new Date(`${day}T${time}${zone.toUpperCase()}`);
    if (Number.isNaN(date.getTime())) return undefined;
    // `Date` would roll 30 February over into March.
    return new Date(`${day}T00:00Z`).toISOString().slice(0, 10) === day ? date : undefined;
  },
};

const localDateType: TextType<LocalDate> = {
  expected: dateType.expected,
  jsonSchema: { type: 'string', format: 'date' },
  parse: (text) => LocalDate.parse(text),
};

export const BUILT_IN_TYPES: ReadonlyMap<unknown, TextType> = new Map<unknown, TextType>([
  [String, stringType],
  [Number, numberType],
  [BigInt, bigintType],
  [Boolean, booleanType],
  [Date, dateType],
  [LocalDate, localDateType],
]);
