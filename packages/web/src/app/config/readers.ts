import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  ConversionService,
  DataSize,
  Duration,
  type Environment,
  Int,
  messageOf,
  type Problem,
  type TextType,
  type ValueType,
} from '@mvc/core';
import {
  builtInShape,
  classOf,
  isStrictness,
  type KeyPath,
  listShape,
  mapShape,
  nearest,
  objectShape,
  type Shape,
  STRICT_LEVELS,
  unionShape,
} from '@mvc/core/internal';
import { splitList } from '../../http/headers/split-list.js';
import { LONGEST_TIMER } from '../../http/request/limits.js';
import { printPath } from '../../http/text/print-path.js';

/** What reading a configuration needs, and what it has found wrong. */
export interface Reading {
  readonly baseDirectory: string;
  readonly environment: Environment;
  readonly problems: Problem[];
  /** The file and line of a key, when there is a file. */
  where(path: KeyPath): string | undefined;
}

/** Checks one value, and converts it if it came from a file as text. It throws the reason why it cannot. */
export type Reader = (value: unknown, path: KeyPath, reading: Reading) => unknown;

/** The readers of an options type. The compiler keeps such a table equal to the keys of the type. */
export type Keys<T> = Record<keyof NonNullable<T>, Reader>;

/** How each reader's value is laid out as properties. `undefined` is for code, which no property may set. */
const shapes = new WeakMap<Reader, Shape | undefined>();
const TEXT = builtInShape('string');

export function shapeOfReader(reader: Reader): Shape | undefined {
  return shapes.has(reader) ? shapes.get(reader) : TEXT;
}

export function withShape(shape: Shape | undefined, reader: Reader): Reader {
  shapes.set(reader, shape);
  return reader;
}

const structuralReaders = new WeakSet<Reader>();
const minorProblems = new WeakSet<Problem>();

/** Whether a problem only leaves one setting at its default, so that the app's wiring can still be checked. */
export function isMinor(problem: Problem): boolean {
  return minorProblems.has(problem);
}

/** Marks a single value that decides which beans or routes there are. Without it, the wiring would be misjudged. */
export function structural(reader: Reader): Reader {
  const marked: Reader = (...args) => reader(...args);
  structuralReaders.add(marked);
  return marked;
}

/** For text whose placeholders are resolved, and that is yet to be read. */
export function escapePlaceholders(resolved: string): string {
  return resolved.replace(/(?<!\\)(\\*)\$\{(?=[^}]*\})/g, (_, slashes: string) => `${slashes}${slashes}\\\${`);
}

/** `hasDefault` is for a single value without which the rest of the app is the same. */
export async function read(
  reader: Reader,
  value: unknown,
  path: KeyPath,
  reading: Reading,
  hasDefault = false,
): Promise<unknown> {
  try {
    return value === undefined || value === null ? undefined : await reader(value, path, reading);
  } catch (error) {
    const message = `${printPath(path) || 'The configuration'} is not valid. ${messageOf(error)}`;
    const fix = hasDefault ? 'Correct the value, or leave the key out to get its default.' : 'Correct the value.';
    report(reading, path, message, fix, hasDefault);
    return undefined;
  }
}

export const anything = withShape(undefined, (value) => value);

export const text: Reader = (value, _path, { environment }) => {
  if (typeof value === 'object' || typeof value === 'function') throw new Error('Expected text.');
  return environment.resolveRequiredPlaceholders(String(value));
};

export function converted(type: ValueType): Reader {
  return (...args) => new ConversionService().convert(text(...args) as string, type);
}

export const flag = converted(Boolean);
export const strictness: Reader = (...args) => {
  const given = (text(...args) as string).trim();
  if (isStrictness(given)) return given;
  try {
    return flag(...args);
  } catch (cause) {
    throw new Error(`Expected true, false, or one of the levels ${STRICT_LEVELS.join(', ')}.`, { cause });
  }
};
// Some programs write every number of a JSON file with a point.
export const integer: Reader = (value, ...rest) =>
  converted(Int)(typeof value === 'string' ? value.replace(/^(-?\d+)\.0$/, '$1') : value, ...rest);
export const size = quantity(DataSize);
export const duration = quantity(Duration);
export const timeout = between(0, LONGEST_TIMER, duration);
export const count = between(1, Number.MAX_SAFE_INTEGER);
export const bytes = between(1, Number.MAX_SAFE_INTEGER, size);
export const texts = list(text);

export function between(least: number, most: number, reader = integer): Reader {
  return (...args) => {
    const value = reader(...args) as number | undefined;
    if (value !== undefined && (value < least || value > most)) {
      throw new Error(`Expected a value from ${least} to ${most}.`);
    }
    return value;
  };
}

export const location: Reader = (value, path, reading) => {
  return classOf(value)?.name === 'URL' ? value : resolve(reading.baseDirectory, text(value, path, reading) as string);
};

/** Code: the thing itself or, as text, `./module.js#Export`. Without `#`, it is the default export. */
export const reference = withShape(undefined, async (value, path, reading) => {
  if (typeof value !== 'string') return value;
  const [specifier = '', name = 'default'] = (text(value, path, reading) as string).split('#');
  const isPackage = specifier.startsWith('@') || !/[./]/.test(specifier);
  const exported = (await import(
    isPackage
      ? packageUrl(specifier, reading.baseDirectory)
      : pathToFileURL(resolve(reading.baseDirectory, specifier)).href
  )) as Record<string, unknown>;
  if (exported[name] !== undefined) return exported[name];
  throw new Error(`${specifier} has no export "${name}", only: ${Object.keys(exported).join(', ') || 'none'}.`);
});

export function checked(reader: Reader, expected: string, test: (value: unknown) => boolean): Reader {
  return withShape(shapeOfReader(reader), async (...args) => {
    const value = await reader(...args);
    if (!test(value)) throw new Error(`Expected ${expected}.`);
    return value;
  });
}

/** A single value may be written in place of a list, and a placeholder may hold several items with commas between. */
export function list(item: Reader): Reader {
  const shape = shapeOfReader(item);
  // Properties change the items of a list of objects one by one, and replace any other list whole.
  return withShape(
    shape && (shape.kind === 'object' ? mapShape : listShape)(() => shape),
    async (value, path, reading) => {
      const items: unknown[] = [];
      for (const [index, written] of [value].flat().entries()) {
        if (written === undefined) {
          throw new Error(`Item ${index + 1} is undefined. Look for files that import each other.`);
        }
        const itemPath = Array.isArray(value) ? [...path, index] : path;
        const hasPlaceholder = typeof written === 'string' && /(?<!\\)\$\{/.test(written);
        const resolved = hasPlaceholder
          ? ((await read(text, written, itemPath, reading)) as string | undefined)
          : undefined;
        const parts = resolved ? splitList(resolved).map(escapePlaceholders) : [hasPlaceholder ? resolved : written];
        for (const each of parts) items.push(await read(item, each, itemPath, reading));
      }
      return items.flat().filter((each) => each !== undefined);
    },
  );
}

export function record(item: Reader): Reader {
  const shape = shapeOfReader(item);
  return withShape(shape && mapShape(() => shape), async (value, path, reading) => {
    const entries: [string, unknown][] = [];
    for (const [key, each] of entriesOf(value)) {
      entries.push([key, await read(item, each ?? '', [...path, key], reading)]);
    }
    return Object.fromEntries(entries);
  });
}

export function object(fields: Readonly<Record<string, Reader>>, required: readonly string[] = []): Reader {
  const plain = Object.entries(fields).filter(([, reader]) => shapeOfReader(reader));
  const shape = objectShape(
    () => Object.fromEntries(plain),
    (reader) => ({ ...(shapeOfReader(reader) as Shape), optional: true }),
  );
  const hasDefault = (key = ''): boolean => {
    const reader = Object.hasOwn(fields, key) && !required.includes(key) ? fields[key] : undefined;
    return reader !== undefined && shapeOfReader(reader) === TEXT && !structuralReaders.has(reader);
  };
  return withShape(shape, async (value, path, reading) => {
    const result: Record<string, unknown> = {};
    const given = entriesOf(value);
    const suggested = new Set<string | undefined>();
    for (const [key, each] of given) {
      const reader = Object.hasOwn(fields, key) ? fields[key] : undefined;
      const field = reader && (await read(reader, each, [...path, key], reading, hasDefault(key)));
      if (field !== undefined) result[key] = field;
      if (reader) continue;
      const near = meantKey(key, fields);
      suggested.add(near);
      const fix = near ? `Did you mean "${near}"?` : `The keys here are ${Object.keys(fields).join(', ')}.`;
      report(reading, [...path, key], `${printPath([...path, key])} is not a known key.`, fix, hasDefault(near));
    }
    for (const key of required) {
      const isGiven = given.some(([name, each]) => name === key && each !== undefined && each !== null);
      if (isGiven || suggested.has(key)) continue;
      report(reading, path, `${printPath([...path, key])} is missing.`, `Add the key "${key}".`);
    }
    return result;
  });
}

/** `whenObject` reads a plain object that passes the test, and `otherwise` anything else. */
export function either(whenObject: Reader, otherwise: Reader, test: (value: object) => boolean = () => true): Reader {
  const shape = unionShape([whenObject, otherwise].flatMap((reader) => shapeOfReader(reader) ?? []));
  return withShape(shape, (value, ...rest) => (isPlain(value) && test(value) ? whenObject : otherwise)(value, ...rest));
}

/** A package is the app's dependency, which a strict installer hides from this module. */
function packageUrl(specifier: string, baseDirectory: string): string {
  try {
    return pathToFileURL(createRequire(resolve(baseDirectory, 'config.js')).resolve(specifier)).href;
  } catch {
    // A package that exports only to `import` may still be found from here.
    return specifier;
  }
}

function quantity(type: TextType<number>): Reader {
  return (...args) => {
    const amount = type.parse(text(...args) as string);
    if (amount === undefined) throw new Error(`Expected ${type.expected}.`);
    return amount;
  };
}

/** The key that an unknown one most likely stands for. */
function meantKey(key: string, fields: Readonly<Record<string, Reader>>): string | undefined {
  if ('beans' in fields && ['controllers', 'providers', 'services', 'components'].includes(key)) return 'beans';
  if ('server' in fields && ['port', 'host'].includes(key)) return `server: { ${key} }`;
  return nearest(key, Object.keys(fields), Math.max(2, Math.floor(key.length / 2)));
}

function entriesOf(value: unknown): [string, unknown][] {
  if (value === '') return [];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new Error('Expected keys with values.');
  }
  return Object.entries(value);
}

function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !classOf(value);
}

function report(reading: Reading, path: KeyPath, message: string, Fix: string, hasDefault = false): void {
  const problem: Problem = { code: 'MVC_BAD_CONFIGURATION', message, details: { Where: reading.where(path), Fix } };
  reading.problems.push(problem);
  if (hasDefault) minorProblems.add(problem);
}
