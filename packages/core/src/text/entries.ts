import { basename, extname } from 'node:path';
import { MvcError } from '../errors/mvc-error.js';
import { badFile, readDocuments, readTextFile } from './document.js';
import { parseDotenv } from './dotenv-format.js';
import { parseProperties } from './properties-format.js';

const MAX_DEPTH = 64;

/** The extensions of files that hold keys and values, highest precedence first. */
export const ENTRY_FILE_EXTENSIONS = ['.properties', '.yaml', '.yml', '.json'];

/** Dotted keys and their texts. Those that were made from a tree also say what the dots would hide. */
export interface Entries extends ReadonlyMap<string, string> {
  /** The keys that a later section has in another spelling. They stay, since each may be another key of a map. */
  readonly outranked?: ReadonlySet<string>;
  /** The key of each member of each object. */
  readonly written?: ReadonlySet<string>;
  readonly emptyMaps?: ReadonlySet<string>;
}

export function isDotenvFile(file: string): boolean {
  const name = basename(file).toLowerCase();
  return name.startsWith('.env') || name.endsWith('.env');
}

/** Reads a `.properties`, `.env`, YAML or JSON file as dotted keys and their texts. */
export function readEntries(file: string): Entries {
  return isDotenvFile(file) ? parseDotenv(readTextFile(file), file) : joinSections(readSections(file, extname(file)));
}

/** The sections of a `.properties` file, or the documents of a YAML or JSON file. `extension` says which it is. */
export function readSections(file: string, extension: string): Entries[] {
  if (extension.toLowerCase() === '.properties') return parseProperties(readTextFile(file, true), file);
  if (!ENTRY_FILE_EXTENSIONS.includes(extension.toLowerCase())) {
    throw badFile(file, undefined, `Expected a name ending in .env, ${ENTRY_FILE_EXTENSIONS.join(', ')}.`);
  }
  return readDocuments(file).map(({ value, line }) => {
    const tree = value ?? {};
    if (typeof tree !== 'object' || Array.isArray(tree)) throw badFile(file, line, 'Expected keys and values.');
    return flatten(tree, extension.toLowerCase() !== '.json');
  });
}

/**
 * Turns `{ db: { hosts: ['a'] } }` into `db.hosts[0]`. A list of scalars also answers as one comma-separated text.
 * With `bracketsQuote`, as in Spring Boot's YAML, the brackets of a member `[a.b]` are no part of its name.
 */
export function flatten(tree: object, bracketsQuote = false): Entries {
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
      const members = Object.entries(value);
      if (members.length === 0 && key) emptyMaps.add(key);
      for (const [name, item] of members) {
        const inner = key ? `${key}.${name}` : name;
        if (!(bracketsQuote && /^\[.*\]$/s.test(name))) written.add(inner);
        add(inner, item, depth + 1);
      }
    }
  };
  add('', tree, 0);
  // Not enumerable, so that it still equals a plain map.
  return Object.defineProperties(entries, { written: { value: written }, emptyMaps: { value: emptyMaps } });
}

/** A later section outranks an earlier one, and replaces its lists whole. `spell` makes keys that are the same equal. */
export function joinSections(sections: readonly Entries[], spell = (key: string): string => key): Entries {
  if (sections.length === 1) return sections[0] as Entries;
  const entries = new Map<string, string>();
  const outranked = new Set<string>();
  const listOf = (key: string): string => key.replace(/\[\d+\].*/s, '');
  for (const section of sections) {
    const replaced = new Set([...section.keys()].map(listOf));
    const respelled = new Set([...replaced].map(spell));
    for (const key of entries.keys()) {
      if (!respelled.has(spell(listOf(key)))) continue;
      const isOfList = key !== listOf(key);
      if (isOfList || replaced.has(key)) entries.delete(key);
      else outranked.add(key);
    }
    for (const [key, text] of section) {
      entries.set(key, text);
      outranked.delete(key);
    }
  }
  const all = (kind: 'written' | 'emptyMaps'): PropertyDescriptor => ({
    value: sections.some((each) => each[kind])
      ? new Set(sections.flatMap((each) => [...(each[kind] ?? [])]))
      : undefined,
  });
  return Object.defineProperties(entries, {
    written: all('written'),
    emptyMaps: all('emptyMaps'),
    outranked: { value: outranked },
  });
}

function isBranch(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date) && !(value instanceof URL);
}

function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value ?? '');
}
