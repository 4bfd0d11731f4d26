import { itemsOf } from '../conversion/read-text.js';
import { outlineOf } from '../conversion/schemas/outline.js';
import { type ObjectShape, type Shape, UNKNOWN } from '../conversion/schemas/shape.js';
import type { Environment } from './environment.js';
import { entriesUnder, indexesUnder, type Place, placesOf, placesOfField, placesWithin } from './property-places.js';
import { holds, lookUp } from './property-source.js';

interface TreeListener {
  /** Is told where each text came from. */
  readonly onRead?: (place: Place) => void;
  /** Is told of a property that is left out, since the shape has no use for it. */
  readonly onIgnored?: (place: Place, why: string) => void;
}

/** Gathers the texts under a key into the objects and lists of a shape. */
export function readTree(environment: Environment, key: string, shape: Shape, listener: TreeListener = {}): unknown {
  return new TreeReader(environment, listener).read(placesOf(environment.sources, key), shape);
}

/** It is given the places that hold something, highest precedence first. So it also ends in a shape that contains itself. */
class TreeReader {
  constructor(
    private readonly environment: Environment,
    private readonly listener: TreeListener,
  ) {}

  read(places: readonly Place[], wanted: Shape, ofNeighbours: readonly Place[] = []): unknown {
    if (places.length === 0) return undefined;
    const shape = outlineOf(wanted);
    if (shape.kind === 'text') return this.#text(places);
    if (shape.kind === 'list') return this.#list(places, shape.item());
    if (shape.kind === 'object') return this.#object(places, shape, ofNeighbours);
    if (places.some(({ source, key }) => holds(source, `${key}[0]`))) return this.#list(places, UNKNOWN);
    return this.#object(places, undefined, ofNeighbours) ?? this.#text(places);
  }

  #object(places: readonly Place[], shape: ObjectShape | undefined, ofNeighbours: readonly Place[]): unknown {
    const fields = Array.from(shape?.fields() ?? [], ([name, field]) => ({
      name,
      field,
      at: placesOfField(places, name),
    }));
    const taken = [...ofNeighbours, ...fields.flatMap(({ at }) => at)];
    const members = new Map(fields.map(({ name, field, at }) => [name, this.read(at, field, placesWithin(at, taken))]));
    const rest = shape && !shape.getsOthers ? shape.rest?.() : UNKNOWN;
    if (rest) for (const [name, at] of entriesUnder(places, rest, taken)) members.set(name, this.#entry(at, rest));
    for (const place of shape?.rest && fields.length === 0 ? places : []) {
      if (lookUp(place.source, place.key)) this.listener.onIgnored?.(place, 'It is one text, and a map is wanted.');
    }

    const entries = [...members].filter(([, value]) => value !== undefined);
    const isWrittenEmpty = places.some(({ source, key }) => source.entries.emptyMaps?.has(key));
    return entries.length > 0 || (isWrittenEmpty && (shape || !places.some(hasText)))
      ? Object.fromEntries(entries)
      : undefined;
  }

  /** Variables are shared with other programs, so an entry that only they make must be complete to count. */
  #entry(places: readonly Place[], wanted: Shape): unknown {
    const shape = outlineOf(wanted);
    const [first] = places;
    if (first && shape.kind === 'object' && places.every(({ source }) => source.variables)) {
      for (const [name, { kind, optional, hasFallback }] of shape.fields()) {
        if (kind !== 'text' || optional || hasFallback || placesOfField(places, name).length > 0) continue;
        this.listener.onIgnored?.(first, `It would be an entry of a map, but ${name} is not set for it.`);
        return undefined;
      }
    }
    return this.read(places, wanted);
  }

  /** A list comes whole from the first source that has it, so that overriding it can also shorten it. */
  #list(places: readonly Place[], item: Shape): unknown {
    for (const place of places) {
      const { source, key } = place;
      const indexes = indexesUnder(place);
      if (indexes.length > 0) return indexes.map((index) => this.read([{ source, key: `${key}[${index}]` }], item));
      if (hasText(place)) return [...itemsOf(this.#text([place]) ?? '')];
      if (!source.variables && !source.entries.emptyMaps?.has(key)) {
        this.listener.onIgnored?.(place, 'It is a map, and a list is wanted.');
      }
    }
    return undefined;
  }

  #text(places: readonly Place[]): string | undefined {
    const { environment } = this;
    const withText = places.filter(hasText);
    for (const each of withText) this.listener.onRead?.(each);
    const [place] = withText;
    if (!place) return undefined;
    // Asking by key lets an error name the property, but a list's item must come from the list's own source.
    const answers =
      place.source.name === environment.sourceOf(place.key) && !place.source.entries.outranked?.has(place.key);
    if (answers) return environment.getProperty(place.key);
    return environment.resolveRequiredPlaceholders(lookUp(place.source, place.key) ?? '');
  }
}

function hasText({ source, key }: Place): boolean {
  return lookUp(source, key) !== undefined;
}
