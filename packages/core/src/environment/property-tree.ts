import { ConversionError } from '../conversion/conversion-error.js';
import { itemsOf, readText } from '../conversion/read-text.js';
import { type Shape, UNKNOWN } from '../conversion/schemas/shape.js';
import type { Environment } from './environment.js';
import { lookUp, type Source, variableName } from './property-source.js';

const MAX_LIST_LENGTH = 10_000;

/** Gathers the properties under a key into objects and lists, converting the text that `shape` has a type for. */
export function readTree(environment: Environment, key: string, shape: Shape, sources = environment.sources): unknown {
  if (shape.kind === 'list' || (shape.kind === 'unknown' && sources.some((source) => holds(source, `${key}[0]`)))) {
    return readList(environment, key, shape.kind === 'list' ? shape.item : UNKNOWN, sources);
  }
  if (shape.kind === 'text') return convert(textIn(environment, key, sources), shape);

  const children: Iterable<readonly [string, Shape]> =
    shape.kind === 'object'
      ? shape.fields
      : childNames(key, sources).map((name) => [name, shape.kind === 'map' ? shape.value : UNKNOWN]);
  const entries: [string, unknown][] = [];
  for (const [name, child] of children) {
    const isRequiredObject = child.kind === 'object' && shape.kind === 'object' && shape.required.has(name);
    const value =
      readTree(environment, childKey(key, name, sources), child, sources) ?? (isRequiredObject ? {} : undefined);
    if (value !== undefined) entries.push([name, value]);
  }
  if (entries.length > 0) return Object.fromEntries(entries);
  return shape.kind === 'unknown' ? textIn(environment, key, sources) : undefined;
}

/** A list comes whole from the first source that has it, so that overriding it can also shorten it. */
function readList(environment: Environment, key: string, item: Shape, sources: readonly Source[]): unknown {
  const source = sources.find((candidate) => holds(candidate, `${key}[0]`) || lookUp(candidate, key) !== undefined);
  if (!source) return undefined;
  if (!holds(source, `${key}[0]`)) {
    return itemsOf(textIn(environment, key, [source]) ?? '').map((text) => convert(text, item));
  }
  const items: unknown[] = [];
  while (items.length < MAX_LIST_LENGTH && holds(source, `${key}[${items.length}]`)) {
    items.push(readTree(environment, `${key}[${items.length}]`, item, [source]));
  }
  return items;
}

/** Text that does not convert is left for the schema to reject, so that one report has every bad key. */
function convert(text: string | undefined, shape: Shape): unknown {
  if (text === undefined || shape.kind !== 'text') return text;
  try {
    return readText(shape.type, text);
  } catch (error) {
    if (error instanceof ConversionError) return text;
    throw error;
  }
}

function textIn(environment: Environment, key: string, sources: readonly Source[]): string | undefined {
  const source = sources.find((candidate) => lookUp(candidate, key) !== undefined);
  if (!source) return undefined;
  // Asking by key lets an error name the property, but a list's item must come from the list's own source.
  if (source.name === environment.sourceOf(key)) return environment.getProperty(key);
  return environment.resolveRequiredPlaceholders(lookUp(source, key) ?? '');
}

/** Whether the source has `key`, or anything under it. */
export function holds(source: Source, key: string): boolean {
  if (lookUp(source, key) !== undefined) return true;
  const prefixes = source.variables ? [`${variableName(key)}_`] : [`${key}.`, `${key}[`];
  for (const name of source.entries.keys()) if (prefixes.some((prefix) => name.startsWith(prefix))) return true;
  return false;
}

/** `poolSize` may be written `pool-size` in a file, as it is in Spring Boot. */
export function childKey(key: string, name: string, sources: readonly Source[]): string {
  const spellings = [name, name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)];
  const keys = spellings.map((spelling) => (key ? `${key}.${spelling}` : spelling));
  for (const source of sources) {
    const found = keys.find((candidate) => holds(source, candidate));
    if (found) return found;
  }
  return keys[0] as string;
}

/** The names under `key` when no schema lists them. A variable adds one only where it overrides no other key. */
function childNames(key: string, sources: readonly Source[]): string[] {
  const prefix = key ? `${key}.` : '';
  const keys = sources
    .flatMap(({ entries, variables }) => (variables ? [] : [...entries.keys()]))
    .filter((name) => name.startsWith(prefix));
  const names = new Set(keys.map((name) => name.slice(prefix.length).split(/[.[]/)[0] as string));
  if (key === '' || sources.some((source) => lookUp(source, key) !== undefined)) return [...names];

  const overrides = new Set(keys.map(variableName));
  const variablePrefix = `${variableName(key)}_`;
  for (const variable of sources.flatMap(({ entries, variables }) => (variables ? [...entries.keys()] : []))) {
    if (!variable.startsWith(variablePrefix) || overrides.has(variable)) continue;
    const words = variable.slice(variablePrefix.length).toLowerCase();
    const name = words.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    if (variableName(prefix + name) === variable) names.add(name);
  }
  return [...names];
}
