import type { StandardSchemaV1 } from '@standard-schema/spec';
import { handled, isPromise } from '../../flow/awaitable.js';
import { BUILT_IN_TYPES, oneOf } from '../text-types.js';
import type { TextType } from '../value-type.js';

/**
 * What a schema accepts, as far as is needed to turn text into it.
 * The parts of a shape are functions, because a schema may contain itself.
 */
export type Shape = ShapeTraits & (TextShape | ListShape | ObjectShape | UnionShape | { readonly kind: 'unknown' });

interface ShapeTraits {
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** The schema replaces what it cannot accept, so it refuses nothing. */
  readonly hasFallback?: boolean;
  /** What the schema gives is not what this shape says: it transforms the value, or has members that are not read here. */
  readonly hidesOutput?: boolean;
  /** Its kind is unknown because it cannot be read, and not because the schema declares that it holds anything. */
  readonly isOpaque?: boolean;
  /** It takes a `File`. */
  readonly isFile?: boolean;
  /** The other side of an intersection holds anything here, so the schema drops nothing of it. */
  readonly keepsAll?: boolean;
  /** What checks this part by itself, where the library tells. */
  readonly schema?: StandardSchemaV1;
  /** For a schema that chooses its parts by the value. The rest of this shape is then only a hint. */
  readonly forValue?: (value: unknown) => Shape;
}

export interface TextShape {
  readonly kind: 'text';
  readonly type: TextType;
  /** The only values that it takes. */
  readonly literals?: readonly unknown[];
}

export interface ListShape {
  readonly kind: 'list';
  readonly item: () => Shape;
  /** The first items of a tuple. `item` is then the shape of the others. */
  readonly leading?: () => readonly Shape[];
}

/** A map is an object with a `rest`, whose fields are the keys that it must have. */
export interface ObjectShape {
  readonly kind: 'object';
  readonly fields: () => ReadonlyMap<string, Shape>;
  /** The shape of the members that `fields` does not name. */
  readonly rest?: () => Shape;
  readonly isMap?: boolean;
  /** Whether a property that it does not declare is to be passed on, for the schema to refuse or keep. */
  readonly getsOthers?: boolean;
  /** What the schema does about such a property, if it does not drop it. */
  readonly others?: 'kept' | 'refused';
  /** Whether `rest` is for a member of this name. Default: it is for all. */
  readonly takesKey?: (name: string) => boolean;
}

export interface UnionShape {
  readonly kind: 'union';
  /** None of them is a union itself. */
  readonly choices: readonly Shape[];
}

export const UNKNOWN: Shape = { kind: 'unknown' };
export const OPAQUE: Shape = { kind: 'unknown', isOpaque: true };
export const FILE: Shape = { ...OPAQUE, isFile: true };
/** What follows the items of a tuple that has no rest. */
export const NO_ITEM: Shape = { ...OPAQUE };
export const HIDDEN: Shape = { kind: 'unknown', hidesOutput: true };
/** These two take no text. In a union they only make it nullable, or optional. */
export const NULL: Shape = { kind: 'union', choices: [], nullable: true };
export const UNDEFINED: Shape = { kind: 'union', choices: [], optional: true };
export const NEVER: Shape = { kind: 'union', choices: [] };

const CONSTRUCTORS = { string: String, number: Number, boolean: Boolean, bigint: BigInt, date: Date };

export function isBuiltIn(name: unknown): name is keyof typeof CONSTRUCTORS {
  return typeof name === 'string' && Object.hasOwn(CONSTRUCTORS, name);
}

export function builtInShape(name: keyof typeof CONSTRUCTORS): TextShape {
  return { kind: 'text', type: BUILT_IN_TYPES.get(CONSTRUCTORS[name]) as TextType };
}

export function literalShape(literals: readonly unknown[]): Shape {
  const isWord = (value: unknown): value is string => typeof value === 'string' && /^\S(.*\S)?$/s.test(value);
  if (literals.length > 1 && literals.every(isWord)) return { kind: 'text', type: oneOf(literals), literals };

  const kinds = new Set(literals.map((value) => (value === null ? 'null' : typeof value)));
  return unionShape(
    Array.from(kinds, (kind) => {
      if (!isBuiltIn(kind)) return kind === 'null' ? NULL : UNDEFINED;
      return { ...builtInShape(kind), literals: literals.filter((value) => typeof value === kind) };
    }),
  );
}

export function listShape(item: () => Shape, leading?: () => readonly Shape[]): ListShape {
  return { kind: 'list', item: once(item), leading: leading && once(leading) };
}

export function objectShape<Part>(
  parts: () => Readonly<Record<string, Part>>,
  read: (part: Part, name: string) => Shape,
  rest?: () => Shape,
): ObjectShape {
  const fields = (): Map<string, Shape> =>
    new Map(Object.entries(parts()).map(([name, part]) => [name, read(part, name)]));
  return { kind: 'object', fields: once(fields), rest: rest && once(rest) };
}

export function mapShape(value: () => Shape, keys: Iterable<unknown> = []): ObjectShape {
  const fields = (): Map<string, Shape> => new Map(Array.from(keys, (key) => [String(key), value()]));
  return { kind: 'object', isMap: true, fields: once(fields), rest: once(value) };
}

/** A key may be a number to the schema. One that takes waiting is not taken. */
export function keyTest(schema: StandardSchemaV1): (name: string) => boolean {
  const takes = (key: unknown): boolean => {
    const result = handled(schema['~standard'].validate(key));
    return !isPromise(result) && !result.issues;
  };
  return (name) => takes(name) || (String(Number(name)) === name && takes(Number(name)));
}

export function unionShape(shapes: readonly Shape[]): Shape {
  const traits = {
    optional: shapes.some(({ optional }) => optional),
    nullable: shapes.some(({ nullable }) => nullable),
    hasFallback: shapes.some(({ hasFallback }) => hasFallback),
    hidesOutput: shapes.some(({ hidesOutput }) => hidesOutput),
  };
  const choices = [...new Set(shapes.flatMap(choicesOf))];
  const [only] = choices;
  return only && choices.length === 1
    ? { ...only, ...traits, schema: undefined }
    : { kind: 'union', choices, ...traits };
}

/** The shape of a schema whose own function sees the value first. It gets text as it came, if it can do with that. */
export function preprocessedShape(after: Shape): Shape {
  return unionShape([HIDDEN, after]);
}

export function choicesOf(shape: Shape): readonly Shape[] {
  return shape.kind === 'union' ? shape.choices : [shape];
}

/** The shape of one item or member. Undefined for a member that is not declared. */
export function partOf(shape: ListShape | ObjectShape, key: string | number): Shape | undefined {
  if (shape.kind === 'list') return shape.leading?.()[Number(key)] ?? shape.item();
  return shape.fields().get(String(key)) ?? shape.rest?.();
}

/** Makes a reader of one library's schemas give one shape for each, so that a schema that contains itself stays finite. */
export function shapeReader<Schema extends StandardSchemaV1>(
  read: (schema: Schema) => Shape,
): (schema: Schema) => Shape {
  const shapes = new WeakMap<Schema, Shape>();
  return (schema) => {
    let shape = shapes.get(schema);
    if (!shape) {
      // A union may list itself.
      shapes.set(schema, OPAQUE);
      shapes.set(schema, (shape = { ...read(schema), schema }));
    }
    return shape;
  };
}

export function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function isFileClass(type: unknown): boolean {
  return type === File || type === Blob;
}
