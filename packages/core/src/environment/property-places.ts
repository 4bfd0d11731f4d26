import { outlineOf } from '../conversion/schemas/outline.js';
import type { Shape } from '../conversion/schemas/shape.js';
import { relaxed } from '../text/relaxed-key.js';
import { holds, lookUp, type Source, spellingsIn, variableName, variableNames } from './property-source.js';

/** A key as one source spells it. */
export interface Place {
  readonly source: Source;
  readonly key: string;
}

/** One way to read what follows a map's key: the entry's name, its own key, and what is left. */
interface Split {
  readonly name: string;
  readonly key: string;
  readonly rest: string;
}

const MAX_LIST_LENGTH = 10_000;
const INDEX = { file: /^\[(\d+)\]/, variable: /^_(\d+)(?=_|$)/ };

/** The key in each source that has it or anything under it, in each of its spellings. */
export function placesOf(sources: readonly Source[], key: string): Place[] {
  return sources.flatMap((source) =>
    (key === '' ? [key] : spellingsIn(source, key)).map((each) => ({ source, key: each })),
  );
}

/** As in Spring Boot, a file may also write `poolSize` as `pool-size`, `pool_size` or `[poolSize]`. */
export function placesOfField(places: readonly Place[], name: string): Place[] {
  return inside(places, (key, source) =>
    spellingsIn(source, dotted(key, name)).filter(
      (each) => each.startsWith(key) && (!key || '.['.includes(each.charAt(key.length))),
    ),
  );
}

/** Those of `others` that lie under one of these places, as the variable `HEADERS_TIMEOUT` does under `HEADERS`. */
export function placesWithin(places: readonly Place[], others: readonly Place[]): Place[] {
  return others.filter((other) =>
    places.some(
      ({ source, key }) =>
        source.variables && source === other.source && variableName(other.key).startsWith(`${variableName(key)}_`),
    ),
  );
}

export function indexesUnder(place: Place): number[] {
  const pattern = INDEX[place.source.variables ? 'variable' : 'file'];
  const indexes = keysUnder(place).flatMap(({ rest }) => pattern.exec(rest)?.[1] ?? []);
  return [...new Set(indexes.map(Number))].sort((left, right) => left - right).slice(0, MAX_LIST_LENGTH);
}

/**
 * The entries of a map, by name. A name may have dots, so the shape of the values says where it ends.
 * A variable adds an entry only where it overrides no other. `taken` are the places that belong to fields.
 */
export function entriesUnder(places: readonly Place[], value: Shape, taken: readonly Place[]): Map<string, Place[]> {
  const entries = new Map<string, Place[]>();
  const restsOf = (whole: string, source: Source, owners: readonly Place[]): string[] =>
    owners
      .flatMap((place) => (place.source === source ? keysOf(place) : []))
      .flatMap((key) => (isAtOrUnder(whole, key, source) ? whole.slice(key.length) : []));
  const isTaken = (source: Source, whole: string): boolean =>
    restsOf(whole, source, taken).length > 0 ||
    (source.variables === true &&
      restsOf(whole, source, [...entries.values()].flat()).some((rest) => leadsToValue(rest, value, true)));

  for (const place of places.filter(({ source }) => !source.variables)) {
    for (const { whole, rest } of keysUnder(place)) {
      const name = isTaken(place.source, whole) ? undefined : fileSplit(place, rest, value)?.name;
      if (name === undefined || entries.has(name)) continue;
      entries.set(
        name,
        inside(places, (key) => [dotted(key, name), `${key}[${name}]`, `${key}.[${name}]`]),
      );
    }
  }
  if (places.some(({ source, key }) => key === '' || lookUp(source, key))) return entries;
  for (const place of places.filter(({ source }) => source.variables)) {
    for (const { whole, rest } of keysUnder(place)) {
      const split = isTaken(place.source, whole) ? undefined : variableSplit(whole, rest, value);
      if (!split) continue;
      const found = places.map(({ source }) => ({ source, key: split.key }));
      entries.set(
        split.name,
        found.filter(({ source, key }) => source.variables && holds(source, key)),
      );
    }
  }
  return entries;
}

/** What YAML or JSON has as one key stays one, where it can. */
function fileSplit({ source, key }: Place, rest: string, value: Shape): Split | undefined {
  const [bracketed, name] = /^\.?\[(.*?)\](?=[.[]|$)/s.exec(rest) ?? [];
  const { written, emptyMaps } = source.entries;
  if (bracketed && name !== undefined && !written?.has(key + bracketed)) {
    return { name, key: key + bracketed, rest: rest.slice(bracketed.length) };
  }

  const text = rest.slice(1);
  const splits = Array.from(text.matchAll(/[.[]|$/g), ({ index }) => ({
    name: text.slice(0, index),
    key: dotted(key, text.slice(0, index)),
    rest: text.slice(index),
  }));
  if (outlineOf(value).kind === 'unknown') return splits.find((split) => split.name !== '');
  const isWritten = (split: Split): boolean => written?.has(split.key) ?? false;
  const fitting = splits.filter((split) => emptyMaps?.has(split.key) || leadsToValue(split.rest, value, false));
  const isListItem = /\[\d+\]$/.test(text);
  return (
    fitting.find(isWritten) ?? (isListItem && written ? undefined : fitting[0]) ?? splits.find(isWritten) ?? splits[0]
  );
}

/** `CLIENTS_MY_APP_ID` is the `id` of `myApp`. Of several readings, the shortest name wins. */
function variableSplit(whole: string, rest: string, value: Shape): Split | undefined {
  const ends =
    outlineOf(value).kind === 'unknown' ? [rest.length] : Array.from(rest.matchAll(/(?<!^)_|$/g), ({ index }) => index);
  const end = ends.find((each) => leadsToValue(rest.slice(each), value, true));
  if (end === undefined || end < 2) return undefined;
  const words = rest.slice(1, end).toLowerCase();
  const name = words.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return { name, key: whole.slice(0, whole.length - rest.length + end), rest: rest.slice(end) };
}

/** Whether the rest of a key names something that a value of this shape has. */
function leadsToValue(rest: string, wanted: Shape, isVariable: boolean): boolean {
  const shape = outlineOf(wanted);
  if (shape.kind === 'unknown') return true;
  if (shape.kind === 'union') return shape.choices.some((choice) => leadsToValue(rest, choice, isVariable));
  if (rest === '' || shape.kind === 'text') return rest === '' && shape.kind !== 'object';
  if (shape.kind === 'list') {
    const [index] = INDEX[isVariable ? 'variable' : 'file'].exec(rest) ?? [];
    return index !== undefined && leadsToValue(rest.slice(index.length), shape.item(), isVariable);
  }
  const separator = isVariable ? '_' : '.';
  const first = /^\.([^.[]*)/.exec(rest)?.[1] ?? '';
  return (
    shape.rest !== undefined ||
    [...shape.fields()].some(([name, field]) =>
      (isVariable ? variableNames(name) : [name, ...(relaxed(first) === relaxed(name) ? [first] : [])]).some(
        (each) =>
          rest.startsWith(separator + each) &&
          /^([._[]|$)/.test(rest.slice(each.length + 1)) &&
          leadsToValue(rest.slice(each.length + 1), field, isVariable),
      ),
    )
  );
}

/** The keys that go on from a place. `rest` starts with its separator. */
function keysUnder(place: Place): { whole: string; rest: string }[] {
  const { source } = place;
  const all = [...source.entries.keys(), ...(source.entries.emptyMaps ?? [])];
  if (place.key === '') return all.map((whole) => ({ whole, rest: `.${whole}` }));
  return keysOf(place).flatMap((key) =>
    all
      .filter((whole) => whole !== key && isAtOrUnder(whole, key, source))
      .map((whole) => ({ whole, rest: whole.slice(key.length) })),
  );
}

function keysOf({ source, key }: Place): string[] {
  return source.variables ? variableNames(key) : [key];
}

function isAtOrUnder(whole: string, key: string, { variables }: Source): boolean {
  return whole.startsWith(key) && (whole === key || (variables ? '_' : '.[').includes(whole.charAt(key.length)));
}

function inside(places: readonly Place[], keysIn: (key: string, source: Source) => string[]): Place[] {
  return places.flatMap(({ source, key: outer }) => {
    const keys = keysIn(outer, source).filter((key) => holds(source, key));
    // Every spelling is the same variable.
    return keys
      .filter(
        (key, index) =>
          !source.variables || keys.findIndex((other) => variableName(other) === variableName(key)) === index,
      )
      .map((key) => ({ source, key }));
  });
}

function dotted(key: string, name: string): string {
  return key ? `${key}.${name}` : name;
}
