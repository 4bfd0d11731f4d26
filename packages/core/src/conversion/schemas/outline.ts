import {
  choicesOf,
  type ListShape,
  listShape,
  mapShape,
  type ObjectShape,
  objectShape,
  partOf,
  type Shape,
  unionShape,
  UNKNOWN,
} from './shape.js';

interface Outline {
  readonly of: readonly unknown[];
  readonly shape: Shape;
}

const ANY_MAP = mapShape(() => UNKNOWN);

/** By the parts of their choices, so that a union that contains itself has a finite outline. */
const outlines = new WeakMap<object, Outline[]>();

/**
 * The shape by which texts are gathered, before it is known which choice of a union they are for. A union of
 * objects becomes one object with the fields of them all, and a tuple or a union of lists one list.
 */
export function outlineOf(shape: Shape): Shape {
  if (shape.kind !== 'union' && !(shape.kind === 'list' && shape.leading)) return shape;
  const kinds = new Set(choicesOf(shape).map(({ kind }) => kind));
  return (kinds.size === 1 && holderOutlineOf(shape)) || shape;
}

/** The outline of those choices of a union that have members. Beside an object, a list is a map by index. */
export function holderOutlineOf(shape: Shape): Shape | undefined {
  const choices = choicesOf(shape);
  const lists = choices.filter((choice) => choice.kind === 'list');
  const objects = choices.filter((choice) => choice.kind === 'object');
  if (choices.some(({ kind }) => kind === 'unknown')) {
    if (objects.length === 0) return undefined;
    objects.push(ANY_MAP);
  }
  const parts = [...lists.map(({ item }) => item), ...objects.map(({ fields }) => fields)];
  if (parts.length === 0) return undefined;
  return remembered(parts, () => {
    if (objects.length === 0) return oneList(lists);
    return oneObject(lists.length > 0 ? [...objects, mapShape(oneList(lists).item)] : objects);
  });
}

function remembered(parts: readonly object[], make: () => Shape): Shape {
  const first = parts[0] as object;
  const known = outlines.get(first) ?? [];
  let outline = known.find(({ of }) => of.length === parts.length && parts.every((part) => of.includes(part)));
  if (!outline) {
    outline = { of: parts, shape: make() };
    outlines.set(first, [...known, outline]);
  }
  return outline.shape;
}

function oneList(lists: readonly ListShape[]): ListShape {
  return listShape(() => undecided(lists.flatMap(({ leading, item }) => [...(leading?.() ?? []), item()])));
}

function oneObject(objects: readonly ObjectShape[]): Shape {
  const names = objects.flatMap(({ fields }) => [...fields().keys()]);
  const rests = objects.flatMap(({ rest }) => rest ?? []);
  return objectShape(
    () => Object.fromEntries(names.map((name) => [name, objects.flatMap((object) => partOf(object, name) ?? [])])),
    undecided,
    rests.length > 0 ? () => undecided(rests.map((rest) => rest())) : undefined,
  );
}

/** A part of one choice may be no part of another, so no text is refused for it yet. */
function undecided(shapes: readonly Shape[]): Shape {
  return { ...unionShape(shapes), hasFallback: true };
}
