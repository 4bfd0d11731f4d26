import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, type Awaitable } from '../../flow/awaitable.js';
import { itemsOf, type Texts } from '../read-text.js';
import { BUILT_IN_TYPES } from '../text-types.js';

/** The keys that lead from the root of a value to one of its parts. */
export type KeyPath = readonly (string | number)[];

/** The kinds of value that a schema may say it expected. */
type ExpectedKind = 'number' | 'boolean' | 'bigint' | 'date' | 'array' | 'object';

/** Supplies a value that the schema found missing, or `undefined` to leave it so. */
type FillMissing = (path: KeyPath, expected: ExpectedKind | undefined) => unknown;

// A round mends one level: a missing object, then its missing list, then the list's items.
const MAX_ROUNDS = 8;
const CONSTRUCTORS = { number: Number, boolean: Boolean, bigint: BigInt, date: Date };
const UNCHANGED = Symbol('unchanged');

/**
 * Validates a value whose leaves may still be text. Where the schema says that it expected a
 * number, a boolean, a date or a list, the text is converted in place and the schema is asked
 * again. This serves what has no JSON Schema: dates, and libraries that publish none.
 */
export function validateText(
  schema: StandardSchemaV1,
  value: unknown,
  fillMissing?: FillMissing,
): Awaitable<StandardSchemaV1.Result<unknown>> {
  const holder = { value };
  const round = (left: number): Awaitable<StandardSchemaV1.Result<unknown>> =>
    andThen(schema['~standard'].validate(holder.value), (result) => {
      const mended = result.issues?.filter((issue) => mend(holder, issue, fillMissing));
      return mended?.length && left > 0 ? round(left - 1) : result;
    });
  return round(MAX_ROUNDS);
}

export function pathOf(issue: StandardSchemaV1.Issue): KeyPath {
  return Array.from(issue.path ?? [], (step) => {
    const key = typeof step === 'object' ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });
}

/** Writes a path as people do: `items[0].qty`. */
export function printPath(path: KeyPath): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      if (index === 0) return key;
      return `.${key}`;
    })
    .join('');
}

/** The part of `root` at `path`, following own properties only. */
export function valueAt(root: unknown, path: KeyPath): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = Reflect.get(value, key);
  }
  return value;
}

function mend(holder: { value: unknown }, issue: StandardSchemaV1.Issue, fillMissing?: FillMissing): boolean {
  const path = pathOf(issue);
  const parent = valueAt(holder, ['value', ...path].slice(0, -1));
  const key = path.at(-1) ?? 'value';
  if (typeof parent !== 'object' || parent === null || key === '__proto__') return false;

  const current = valueAt(parent, [key]);
  const expected = expectedKind(issue);
  const replacement = current === undefined ? (fillMissing?.(path, expected) ?? UNCHANGED) : convert(current, expected);
  if (replacement === UNCHANGED) return false;
  return replacement === undefined ? Reflect.deleteProperty(parent, key) : Reflect.set(parent, key, replacement);
}

function expectedKind(issue: StandardSchemaV1.Issue): ExpectedKind | undefined {
  const expected = (issue as { expected?: unknown }).expected;
  const word = /^\(?(?:an? )?(number|int|boolean|bigint|date|array|object)\b/i
    .exec(String(expected))?.[1]
    ?.toLowerCase();
  return word === 'int' ? 'number' : (word as ExpectedKind | undefined);
}

function convert(current: unknown, expected: ExpectedKind | undefined): unknown {
  if (typeof current !== 'string' || expected === undefined || expected === 'object') return UNCHANGED;
  if (expected === 'array') return [...itemsOf(current satisfies Texts)];
  if (current.trim() === '') return undefined;
  return BUILT_IN_TYPES.get(CONSTRUCTORS[expected])?.parse(current.trim()) ?? UNCHANGED;
}
