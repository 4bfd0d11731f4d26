import { existsSync } from 'node:fs';
import type { Problem } from '../errors/problem.js';
import { type Entries, flatten, isDotenvFile } from '../text/entries.js';
import { relaxed } from '../text/relaxed-key.js';
import { builtInProperty } from './built-in-properties.js';
import { type FileSetting, readPropertyFile } from './property-file.js';
import { PROFILES_ACTIVE, unreadKeys, unreadVariables } from './spring-keys.js';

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
  /** Answers for a key that no source has. */
  readonly fallBack?: (key: string) => string | undefined;
  /** What it has that is not used, or is likely a mistake. */
  readonly problems?: readonly Problem[];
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
  const name = 'command-line arguments';
  return { name, entries, external: true, problems: unreadKeys(entries.keys(), name, [PROFILES_ACTIVE]) };
}

export function variableSource(): Source {
  const entries = new Map(Object.entries(process.env) as [string, string][]);
  const name = 'process variables';
  const problems = unreadVariables(entries, name);
  return {
    name,
    entries,
    variables: true,
    external: true,
    reload: variableSource,
    fallBack: builtInProperty,
    problems,
  };
}

/** A `.env` file is always optional, since it is kept out of version control. */
export function fileSource(file: string, isOptional: boolean, setting: FileSetting): Source {
  const dotenv = isDotenvFile(file);
  const isAbsent = (isOptional || dotenv) && !existsSync(file);
  const read = isAbsent ? { entries: new Map<string, string>() } : readPropertyFile(file, setting);
  return {
    name: file,
    ...read,
    variables: dotenv,
    external: dotenv,
    reload: () => fileSource(file, isOptional, setting),
  };
}

export function lookUp({ entries, variables }: Source, key: string): string | undefined {
  const exact = entries.get(key);
  if (exact !== undefined || !variables) return exact;
  return variableNames(key)
    .map((name) => entries.get(name))
    .find((value) => value !== undefined);
}

/** Like `lookUp`, but a file may also have the key in another spelling. A name in capitals is a variable's, and has none. */
export function lookUpRelaxed(source: Source, key: string): string | undefined {
  for (const spelling of key === key.toUpperCase() ? [key] : spellingsIn(source, key)) {
    const value = lookUp(source, spelling);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Each key and each beginning of one, by its relaxed form. */
const beginnings = new WeakMap<Entries, Map<string, Set<string>>>();

/** The ways in which the source spells `key`, or the beginning of a longer key. Its own spelling comes first. */
export function spellingsIn(source: Source, key: string): string[] {
  return allSpellingsIn(source, key).filter((each) => !source.entries.outranked?.has(each));
}

function allSpellingsIn({ entries, variables }: Source, key: string): string[] {
  let known = beginnings.get(entries);
  if (!known) {
    beginnings.set(entries, (known = new Map()));
    for (const whole of [...entries.keys(), ...(entries.emptyMaps ?? [])]) {
      for (const { index } of whole.matchAll(variables ? /_|$/g : /[.[]|$/g)) {
        const beginning = whole.slice(0, index);
        known.set(relaxed(beginning), (known.get(relaxed(beginning)) ?? new Set<string>()).add(beginning));
      }
    }
  }
  const has = (name: string): boolean => known.get(relaxed(name))?.has(name) ?? false;
  if (variables) return [key, ...variableNames(key)].some(has) ? [key] : [];
  const all = [...(known.get(relaxed(key)) ?? [])];
  return has(key) ? [key, ...all.filter((each) => each !== key)] : all;
}

/** Whether the source has exactly `key`, or anything under it. */
export function holds(source: Source, key: string): boolean {
  return allSpellingsIn(source, key)[0] === key;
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
