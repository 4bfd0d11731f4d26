import { itemsOf } from '../read-text.js';
import { BUILT_IN_TYPES } from '../text-types.js';
import { copyOf, type KeyPath } from './key-path.js';
import { choicesOf, type ListShape, type ObjectShape, partOf, type Shape } from './shape.js';
import { isByIndex, isTexts, likelyChoices, surestFirst, textAs } from './union-choices.js';

/** Where a value is. */
export interface Place {
  readonly holder: object;
  readonly key: string | number;
  readonly path: KeyPath;
  /** The length of the path of the outermost union around it, where a library may report its issues. */
  readonly unionDepth: number | undefined;
  /** Under a fallback a wrong reading makes no issue, so there is no second try. */
  readonly hasFallback?: boolean;
}

/** A value that several choices of a union could take. Only the schema can tell which one does. */
export interface Ambiguity {
  readonly place: Place;
  /** The readings that have not been tried yet. */
  readonly others: (() => unknown)[];
}

const MAX_AMBIGUITIES = 1000;

/** Converts the texts inside a value, in place, to what a shape wants. Text that does not convert is left for the schema to refuse. */
export class TextFitter {
  ambiguities: Ambiguity[] = [];
  readonly #isForm: boolean;

  /** An HTML form sends a blank, or nothing, for `null`, for `false` and for an empty list. */
  constructor(isForm: boolean) {
    this.#isForm = isForm;
  }

  fit(at: Place, wanted: Shape): void {
    const { holder, key } = at;
    const given = memberOf(holder, key);
    const shape =
      (given !== undefined && wanted.forValue && { ...wanted.forValue(given), optional: wanted.optional }) || wanted;
    const place = wanted.hasFallback ? { ...at, hasFallback: true } : at;
    const value = this.#meansNothing(given, shape) ? undefined : this.#read(given, shape, place);
    const fitted = value === undefined ? this.#whenAbsent(shape, place) : value;
    // A required key is always there, so that the message is the field's own and not the object's.
    if (fitted === undefined && shape.optional && !shape.hasFallback) Reflect.deleteProperty(holder, key);
    else if (fitted !== given || given === undefined) Reflect.set(holder, key, fitted);
  }

  #meansNothing(value: unknown, shape: Shape): boolean {
    if (value !== '' || !this.#isForm) return value === undefined;
    const namesBlank = choicesOf(shape).some((choice) => choice.kind === 'text' && choice.literals?.includes(''));
    return Boolean(shape.optional) || (Boolean(shape.nullable) && !namesBlank);
  }

  #whenAbsent(shape: Shape, place: Place): unknown {
    if (shape.optional) return undefined;
    if (this.#isForm && shape.nullable) return null;
    if (shape.kind === 'object') return this.#readObject({}, shape, place);
    if (!this.#isForm) return undefined;
    if (shape.kind === 'list') return shape.leading ? this.#readList([], shape, place) : [];
    if (shape.kind === 'text') return shape.type === BUILT_IN_TYPES.get(Boolean) ? false : undefined;
    // A union may contain itself, so no object is made up for it.
    const choices = shape.kind === 'union' ? shape.choices.filter(({ kind }) => kind !== 'object') : [];
    const readings = new Set(choices.map((choice) => this.#whenAbsent(choice, place)));
    return this.#firstOf(
      Array.from(readings, (reading) => () => reading),
      place,
    );
  }

  #read(value: unknown, shape: Shape, place: Place): unknown {
    if (shape.kind === 'unknown') return value;
    if (shape.kind === 'union') return this.#readUnion(value, shape.choices, place);
    if (shape.kind === 'text') return isTexts(value) ? (textAs(shape, value) ?? { value }).value : value;
    if (shape.kind === 'list') {
      const items = isByIndex(value) ? Object.values(value) : value;
      return this.#readList(typeof items === 'string' ? [...itemsOf(items)] : items, shape, place);
    }
    return value === '' ? undefined : this.#readObject(value, shape, place);
  }

  #readList(given: unknown, shape: ListShape, place: Place): unknown {
    if (!Array.isArray(given)) return given;
    const list = shape.leading ? given : withoutBlanks(given, shape.item());
    const leading = shape.leading?.().filter(({ optional }) => !optional) ?? [];
    for (let index = 0; index < Math.max(list.length, leading.length); index++) {
      this.fit(inside(place, list, index), partOf(shape, index) as Shape);
    }
    return list;
  }

  #readObject(object: unknown, shape: ObjectShape, place: Place): unknown {
    if (typeof object !== 'object' || object === null || Array.isArray(object)) return object;
    for (const [name, field] of shape.fields()) this.fit(inside(place, object, name), field);
    if (!shape.rest) return object;
    for (const name of Object.keys(object).filter((key) => !shape.fields().has(key))) {
      this.fit(inside(place, object, name), shape.rest());
      // A blank entry of a map is no entry.
      if (Reflect.get(object, name) === undefined) Reflect.deleteProperty(object, name);
    }
    return object;
  }

  #readUnion(value: unknown, choices: readonly Shape[], place: Place): unknown {
    const within = { ...place, unionDepth: place.unionDepth ?? place.path.length };
    const likely = likelyChoices(value, choices);
    const readings = (place.hasFallback ? surestFirst(likely, value) : likely).map((choice) => () => {
      return this.#read(choice.kind === 'object' ? declaredPart(value, choice) : copyOf(value), choice, within);
    });
    if (readings.length > 0) return this.#firstOf(readings, place);
    return typeof value === 'string' && value.trim() === '' ? undefined : value;
  }

  #firstOf([first, ...others]: readonly (() => unknown)[], place: Place): unknown {
    if (others.length > 0 && this.ambiguities.length < MAX_AMBIGUITIES) this.ambiguities.push({ place, others });
    return first?.();
  }
}

/** A blank is no item, unless the items may be text or `null`. */
function withoutBlanks(list: unknown[], item: Shape): unknown[] {
  const keepsBlanks = item.nullable || item.optional || likelyChoices('', choicesOf(item)).length > 0;
  return keepsBlanks || !list.includes('') ? list : list.filter((each) => each !== '');
}

/** A form may show the controls of every choice, and a strict object would refuse those of the others. */
function declaredPart(value: unknown, shape: ObjectShape): unknown {
  return copyOf(Object.fromEntries(Object.entries(value as object).filter(([name]) => partOf(shape, name))));
}

/** A stored record that a form is bound onto may have getters. */
function memberOf(holder: object, key: string | number): unknown {
  return key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : Reflect.get(holder, key);
}

function inside({ path, unionDepth, hasFallback }: Place, holder: object, key: string | number): Place {
  return { holder, key, path: [...path, key], unionDepth, hasFallback };
}
