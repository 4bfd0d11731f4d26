import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { type Entries, flatten, isDotenvFile, readEntries } from '../text/entries.js';

/** A named set of properties. Nested objects become dotted keys. */
export interface PropertySource {
  /** How messages and `sourceOf` name it, such as the path of its file. */
  readonly name: string;
  /** The properties. `{ mail: { port: 25 } }` gives the key `mail.port`. */
  readonly values: object;
}

/** A source as the environment holds it. */
export interface Source {
  readonly name: string;
  readonly entries: Entries;
  /** Keys are spelled like process variables: `DB_POOL_SIZE` answers `db.poolSize`. */
  readonly variables?: boolean;
  /** Set by whoever runs the program, so it outranks a child context's own properties too. */
  readonly external?: boolean;
  readonly reload?: () => Source;
}

export function objectSource({ name, values }: PropertySource): Source {
  return { name, entries: flatten(values), reload: () => objectSource({ name, values }) };
}

/** Reads `--key=value` and `--flag`, up to a bare `--`. A repeated key gives a comma-separated list. */
export function argumentSource(args: readonly string[]): Source {
  const entries = new Map<string, string>();
  for (const argument of args) {
    if (argument === '--') break;
    const [, key, value = 'true'] = /^--([^=]+)(?:=(.*))?$/s.exec(argument) ?? [];
    if (key) entries.set(key, entries.has(key) ? `${entries.get(key)},${value}` : value);
  }
  return { name: 'command-line arguments', entries, external: true };
}

export function variableSource(): Source {
  const entries = new Map(Object.entries(process.env) as [string, string][]);
  return { name: 'process variables', entries, variables: true, external: true, reload: variableSource };
}

/** A `.env` file is always optional, since it is kept out of version control. */
export function fileSource(file: string, isOptional: boolean, isActive: (profiles: string) => boolean): Source {
  const dotenv = isDotenvFile(file);
  const entries = (isOptional || dotenv) && !existsSync(file) ? new Map<string, string>() : readEntries(file, isActive);
  return {
    name: file,
    entries,
    variables: dotenv,
    external: dotenv,
    reload: () => fileSource(file, isOptional, isActive),
  };
}

/** `application.yaml` gives `application-dev.yaml`; `.env` gives `.env.dev`. */
export function profileVariant(file: string, profile: string): string {
  if (basename(file).toLowerCase().startsWith('.env')) return `${file}.${profile}`;
  const extension = extname(file);
  return `${file.slice(0, -extension.length)}-${profile}${extension}`;
}

export function lookUp({ entries, variables }: Source, key: string): string | undefined {
  const exact = entries.get(key);
  if (exact !== undefined || !variables) return exact;
  return variableNames(key)
    .map((name) => entries.get(name))
    .find((value) => value !== undefined);
}

const beginnings = new WeakMap<Entries, Set<string>>();

/** Whether the source has `key`, or anything under it. */
export function holds(source: Source, key: string): boolean {
  const { entries, variables } = source;
  let known = beginnings.get(entries);
  if (!known) {
    const ends = variables ? /_|$/g : /[.[]|$/g;
    const keys = [...entries.keys(), ...(entries.emptyMaps ?? [])];
    known = new Set(keys.flatMap((whole) => Array.from(whole.matchAll(ends), ({ index }) => whole.slice(0, index))));
    beginnings.set(entries, known);
  }
  return known.has(key) || (variables === true && variableNames(key).some((name) => known.has(name)));
}

/** `mail.poolSize` is `MAIL_POOL_SIZE` or, as in Spring Boot, `MAIL_POOLSIZE`. */
export function variableNames(key: string): string[] {
  return [...new Set([variableName(key), variableName(key.toLowerCase().replaceAll('-', ''))])];
}

export function variableName(key: string): string {
  return key
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replaceAll(']', '')
    .replace(/[.[-]/g, '_')
    .toUpperCase();
}
