import { Int } from '../text-types.js';
import { listShape, type ObjectShape, once, type Shape, unionShape, UNKNOWN } from './shape.js';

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

function holdsAnything({ kind, isOpaque, hidesOutput, forValue, keepsAll }: Shape): boolean {
  return keepsAll || (kind === 'unknown' && !isOpaque && !hidesOutput && !forValue);
}

function join(left: Shape, right: Shape): Shape {
  if (left.kind === 'unknown' || right.kind === 'unknown') return left.kind === 'unknown' ? right : left;
  if (left.kind === 'union') return joinChoices(left.choices, right, (choice) => intersectionShape(choice, right));
  if (right.kind === 'union') return joinChoices(right.choices, left, (choice) => intersectionShape(left, choice));
  if (left.kind === 'list' && right.kind === 'list' && !left.leading && !right.leading) {
    return listShape(() => intersectionShape(left.item(), right.item()));
  }
  if (left.kind === 'object' && right.kind === 'object') return joinObjects(left, right);
  // Of two simple types, the one that lists its values says more.
  return right.kind === 'text' && left.kind === 'text' && !left.literals && (right.literals || right.type === Int)
    ? right
    : left;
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
    rest: first && once(() => [first, second].flatMap((side) => side?.rest?.() ?? []).reduce(intersectionShape)),
    takesKey: first && ((name) => [first, second].some((side) => side && (side.takesKey?.(name) ?? true))),
    others: left.others === 'kept' || right.others === 'kept' ? 'kept' : undefined,
  };
}

function fieldOf(sides: readonly ObjectShape[], name: string): Shape {
  const declared = sides.flatMap((side) => side.fields().get(name) ?? []).reduce(intersectionShape);
  const other = sides.find((side) => !side.fields().has(name));
  const isRest = other?.rest && (other.takesKey?.(name) ?? true);
  const more = other?.others === 'kept' ? UNKNOWN : isRest ? other.rest?.() : undefined;
  if (!more) return declared;
  const { optional, nullable, schema } = declared;
  return { ...intersectionShape(declared, more), optional, nullable, schema };
}
