import { itemsOf } from '../conversion/read-text.js';
import { outlineOf } from '../conversion/schemas/outline.js';
import { type ListShape, partOf, type Shape, UNKNOWN } from '../conversion/schemas/shape.js';
import type { Environment } from './environment.js';
import { lookUp, type Source, variableName, variableNames } from './property-source.js';

const MAX_LIST_LENGTH = 10_000;

/** Gathers the texts under a key into the objects and lists of a shape. */
export function readTree(environment: Environment, key: string, wanted: Shape, sources = environment.sources): unknown {
  const shape = outlineOf(wanted);
  const isOpen = shape.kind === 'unknown' || shape.kind === 'union';
  if (shape.kind === 'list' || (isOpen && sources.some((source) => holds(source, `${key}[0]`)))) {
    return readList(environment, key, shape.kind === 'list' ? shape : undefined, sources);
  }
  if (shape.kind === 'text') return textIn(environment, key, sources);
  // A shape may contain itself.
  if (key !== '' && !sources.some((source) => holds(source, key))) return undefined;

  const object = shape.kind === 'object' ? shape : undefined;
  const declared = [...(object?.fields().keys() ?? [])];
  const keys = new Map(declared.map((name) => [name, childKey(key, name, sources)]));
  const taken = new Set([...keys.values()].map(variableName));
  for (const name of !object || object.rest ? childNames(key, sources) : []) {
    const child = childKey(key, name, sources);
    if (!taken.has(variableName(child))) keys.set(name, child);
  }
  const entries = Array.from(keys, ([name, child]) => {
    return [name, readTree(environment, child, (object && partOf(object, name)) ?? UNKNOWN, sources)] as const;
  }).filter(([, value]) => value !== undefined);
  if (entries.length > 0) return Object.fromEntries(entries);
  return isOpen ? textIn(environment, key, sources) : undefined;
}

/** A list comes whole from the first source that has it, so that overriding it can also shorten it. */
function readList(
  environment: Environment,
  key: string,
  list: ListShape | undefined,
  sources: readonly Source[],
): unknown {
  const source = sources.find((candidate) => holds(candidate, `${key}[0]`) || lookUp(candidate, key) !== undefined);
  if (!source) return undefined;
  if (!holds(source, `${key}[0]`)) {
    return [...itemsOf(textIn(environment, key, [source]) ?? '')];
  }
  const items: unknown[] = [];
  while (items.length < MAX_LIST_LENGTH && holds(source, `${key}[${items.length}]`)) {
    const item = list?.item() ?? UNKNOWN;
    items.push(readTree(environment, `${key}[${items.length}]`, item, [source]));
  }
  return items;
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
  const prefixes = source.variables ? variableNames(key).map((name) => `${name}_`) : [`${key}.`, `${key}[`];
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
