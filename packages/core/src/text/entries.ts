import { basename, extname } from 'node:path';
import { MvcError } from '../errors/mvc-error.js';
import { badFile, readDocument, readTextFile } from './document.js';
import { parseDotenv } from './dotenv-format.js';
import { parseProperties } from './properties-format.js';

const MAX_DEPTH = 64;

/** The extensions of files that hold keys and values, highest precedence first. */
export const ENTRY_FILE_EXTENSIONS = ['.properties', '.yaml', '.yml', '.json'];

/** The keys with which a file, or a section of one, names its profiles. */
const PROFILE_KEY = /^((mvc|spring)\.config\.activate\.on[-_]?profile|spring\.profiles)(\[\d+\])?$/i;

/** Dotted keys and their texts. Those that were made from a tree also say what the dots would hide. */
export interface Entries extends ReadonlyMap<string, string> {
  /** The key of each member of each object. */
  readonly written?: ReadonlySet<string>;
  readonly emptyMaps?: ReadonlySet<string>;
}

export function isDotenvFile(file: string): boolean {
  const name = basename(file).toLowerCase();
  return name.startsWith('.env') || name.endsWith('.env');
}

/** Reads a `.properties`, `.env`, YAML or JSON file as dotted keys and their texts. `isActive` judges a profile expression. */
export function readEntries(file: string, isActive: (profiles: string) => boolean = () => true): Entries {
  if (isDotenvFile(file)) return parseDotenv(readTextFile(file), file);
  const extension = extname(file).toLowerCase();
  if (extension === '.properties') return joinSections(parseProperties(readTextFile(file), file), isActive);
  if (!ENTRY_FILE_EXTENSIONS.includes(extension)) {
    throw badFile(file, undefined, `Expected a name ending in .env, ${ENTRY_FILE_EXTENSIONS.join(', ')}.`);
  }
  const value = readDocument(file).value ?? {};
  if (typeof value !== 'object' || Array.isArray(value)) throw badFile(file, 1, 'Expected keys and values.');
  const entries = flatten(value);
  return applies(entries, isActive) ? entries : new Map();
}

/** Turns `{ db: { hosts: ['a'] } }` into `db.hosts[0]`. A list of scalars also answers as one comma-separated text. */
export function flatten(tree: object): Entries {
  const entries = new Map<string, string>();
  const written = new Set<string>();
  const emptyMaps = new Set<string>();
  const add = (key: string, value: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) {
      throw new MvcError('MVC_BAD_PROPERTY', `Properties are nested over the limit of ${MAX_DEPTH} levels.`);
    }
    if (value === undefined) return;
    if (!isBranch(value)) {
      entries.set(key, textOf(value));
    } else if (Array.isArray(value)) {
      if (!value.some(isBranch)) entries.set(key, value.map(textOf).join(','));
      value.forEach((item, index) => add(`${key}[${index}]`, item, depth + 1));
    } else {
      const members = Object.entries(value).map(([name, item]) => [key ? `${key}.${name}` : name, item] as const);
      if (members.length === 0 && key) emptyMaps.add(key);
      for (const [inner, item] of members) {
        written.add(inner);
        add(inner, item, depth + 1);
      }
    }
  };
  add('', tree, 0);
  // Not enumerable, so that it still equals a plain map.
  return Object.defineProperties(entries, { written: { value: written }, emptyMaps: { value: emptyMaps } });
}

/** A later section outranks an earlier one, and replaces its lists whole. */
function joinSections(sections: readonly Map<string, string>[], isActive: (profiles: string) => boolean): Entries {
  const entries = new Map<string, string>();
  const listOf = (key: string): string => key.replace(/\[\d+\].*/s, '');
  for (const section of sections) {
    if (!applies(section, isActive)) continue;
    const replaced = new Set([...section.keys()].map(listOf));
    for (const key of entries.keys()) if (replaced.has(listOf(key))) entries.delete(key);
    for (const [key, text] of section) entries.set(key, text);
  }
  return entries;
}

function applies(entries: Entries, isActive: (profiles: string) => boolean): boolean {
  const named = [...entries].flatMap(([key, text]) => (PROFILE_KEY.test(key) ? text.split(',') : []));
  const profiles = named.filter((each) => each.trim());
  return profiles.length === 0 || profiles.some(isActive);
}

function isBranch(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date) && !(value instanceof URL);
}

function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value ?? '');
}
