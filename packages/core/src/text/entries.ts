import { basename, extname } from 'node:path';
import { MvcError } from '../errors/mvc-error.js';
import { badFile, readDocument, readTextFile } from './document.js';
import { parseDotenv } from './dotenv-format.js';
import { parseProperties } from './properties-format.js';

const MAX_DEPTH = 64;

/** The extensions of files that hold keys and values, highest precedence first. */
export const ENTRY_FILE_EXTENSIONS = ['.properties', '.yaml', '.yml', '.json'];

export function isDotenvFile(file: string): boolean {
  const name = basename(file).toLowerCase();
  return name.startsWith('.env') || name.endsWith('.env');
}

/** Reads a `.properties`, `.env`, YAML or JSON file as dotted keys and their texts. */
export function readEntries(file: string): Map<string, string> {
  if (isDotenvFile(file)) return parseDotenv(readTextFile(file), file);
  const extension = extname(file).toLowerCase();
  if (extension === '.properties') return parseProperties(readTextFile(file), file);
  if (!ENTRY_FILE_EXTENSIONS.includes(extension)) {
    throw badFile(file, undefined, `Expected a name ending in .env, ${ENTRY_FILE_EXTENSIONS.join(', ')}.`);
  }
  const value = readDocument(file).value ?? {};
  if (typeof value !== 'object' || Array.isArray(value)) throw badFile(file, 1, 'Expected keys and values.');
  return flatten(value);
}

/** Turns `{ db: { hosts: ['a'] } }` into `db.hosts[0]`. A list of scalars also answers as one comma-separated text. */
export function flatten(tree: object): Map<string, string> {
  const entries = new Map<string, string>();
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
      for (const [name, item] of Object.entries(value)) add(key ? `${key}.${name}` : name, item, depth + 1);
    }
  };
  add('', tree, 0);
  return entries;
}

function isBranch(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date) && !(value instanceof URL);
}

function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value ?? '');
}
