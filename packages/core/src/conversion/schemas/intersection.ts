import { Int } from '../text-types.js';
import {
  type ListShape,
  listShape,
  NO_ITEM,
  type ObjectShape,
  once,
  partOf,
  type Shape,
  unionShape,
  UNKNOWN,
} from './shape.js';

/** By both sides, so that schemas that contain themselves have a finite intersection. */
const joined = new WeakMap<Shape, WeakMap<Shape, Shape>>();

/** The shape of a value that must fit both. As the libraries do, it keeps each member that either side keeps. */
export function intersectionShape(left: Shape, right: Shape): Shape {
  if (left === right) return left;
  const known = joined.get(left) ?? new WeakMap<Shape, Shape>();
  const shape = known.get(right) ?? {
    ...join(left, right),
    optional: left.optional && right.optional,
    nullable: left.nullable && right.nullable,
    schema: undefined,
    ...((left.hidesOutput || right.hidesOutput) && { hidesOutput: true }),
    ...((holdsAnything(left) || holdsAnything(right)) && { keepsAll: true }),
  };
  joined.set(left, known.set(right, shape));
  return shape;
}

/** The same for any number of shapes. */
export function intersectionOf([first = UNKNOWN, ...others]: readonly Shape[]): Shape {
  return others.reduce(intersectionShape, first);
}

function holdsAnything({ kind, isOpaque, hidesOutput, forValue, keepsAll }: Shape): boolean {
  return keepsAll || (kind === 'unknown' && !isOpaque && !hidesOutput && !forValue);
}

function join(left: Shape, right: Shape): Shape {
  if (left.kind === 'unknown' || right.kind === 'unknown') return left.kind === 'unknown' ? right : left;
  if (left.kind === 'union') return joinChoices(left.choices, right, (choice) => intersectionShape(choice, right));
  if (right.kind === 'union') return joinChoices(right.choices, left, (choice) => intersectionShape(left, choice));
  if (left.kind === 'list' && right.kind === 'list') return joinLists(left, right);
  if (left.kind === 'object' && right.kind === 'object') return joinObjects(left, right);
  if (left.kind !== 'text' || right.kind !== 'text') return left;
  if (left.literals) {
    return { ...left, literals: left.literals.filter((each) => right.literals?.includes(each) ?? true) };
  }
  return right.literals || right.type === Int ? right : left;
}

function joinLists(left: ListShape, right: ListShape): Shape {
  const at = (index: number): Shape => {
    const parts = [left, right].map((side) => partOf(side, index) as Shape);
    return parts.includes(NO_ITEM) ? NO_ITEM : intersectionOf(parts);
  };
  const count = (): number => Math.max(left.leading?.().length ?? 0, right.leading?.().length ?? 0);
  const leading = (): Shape[] => Array.from({ length: count() }, (_, index) => at(index));
  return listShape(() => at(count()), (left.leading ?? right.leading) && leading);
}

function joinChoices(choices: readonly Shape[], other: Shape, joinOne: (choice: Shape) => Shape): Shape {
  const fits = ({ kind }: Shape): boolean => kind === other.kind || kind === 'unknown' || other.kind === 'union';
  return unionShape(choices.filter(fits).map(joinOne));
}

function joinObjects(left: ObjectShape, right: ObjectShape): Shape {
  const fields = (): Map<string, Shape> => {
    const names = new Set([...left.fields().keys(), ...right.fields().keys()]);
    return new Map(Array.from(names, (name) => [name, fieldOf([left, right], name)]));
  };
  const [first, second] = [left, right].filter(({ rest }) => rest);
  return {
    kind: 'object',
    fields: once(fields),
    rest: first && once(() => intersectionOf([first, second].flatMap((side) => side?.rest?.() ?? []))),
    takesKey: first && ((name) => [first, second].some((side) => side && (side.takesKey?.(name) ?? true))),
    others: left.others === 'kept' || right.others === 'kept' ? 'kept' : undefined,
  };
}

function fieldOf(sides: readonly ObjectShape[], name: string): Shape {
  const declared = intersectionOf(sides.flatMap((side) => side.fields().get(name) ?? []));
  const other = sides.find((side) => !side.fields().has(name));
  const isRest = other?.rest && (other.takesKey?.(name) ?? true);
  const more = other?.others === 'kept' ? UNKNOWN : isRest ? other.rest?.() : undefined;
  if (!more) return declared;
  const { optional, nullable, schema } = declared;
  return { ...intersectionShape(declared, more), optional, nullable, schema };
}
