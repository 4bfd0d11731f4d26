import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Awaitable, handled, isPromise } from '../../flow/awaitable.js';
import { Int } from '../text-types.js';
import { intersectionOf } from './intersection.js';
import {
  builtInShape,
  FILE,
  HIDDEN,
  isBuiltIn,
  isFileClass,
  keyTest,
  listShape,
  literalShape,
  mapShape,
  NEVER,
  NO_ITEM,
  NULL,
  objectShape,
  OPAQUE,
  preprocessedShape,
  type Shape,
  shapeReader,
  UNDEFINED,
  unionShape,
  UNKNOWN,
} from './shape.js';

/** A schema of valibot, or an action in its pipe. Which of these it has depends on its type. */
export interface ValibotSchema
  extends StandardSchemaV1, Readonly<Record<'wrapped' | 'item' | 'key' | 'value', ValibotSchema>> {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly ValibotSchema[];
  readonly literal: unknown;
  readonly class?: unknown;
  readonly options: readonly ValibotSchema[];
  readonly items: readonly ValibotSchema[];
  readonly entries: Readonly<Record<string, ValibotSchema>>;
  readonly rest?: ValibotSchema;
  getter(input: unknown): Awaitable<ValibotSchema>;
}

export const valibotShape: (schema: ValibotSchema) => Shape = shapeReader((schema) => {
  const first = firstStepOf(schema);
  const next = first.kind === 'unknown' && !first.isFile && schema.pipe?.slice(1).find(({ kind }) => kind === 'schema');
  const accepted = next ? preprocessedShape(valibotShape(next)) : first;
  const shape = transforms(schema) ? { ...accepted, hidesOutput: true } : accepted;
  return 'fallback' in schema ? { ...shape, optional: true, hasFallback: true } : shape;
});

/** The transformations that give the type that they were given. */
const KEEPING =
  /^(brand|flavor|readonly|normalize|trim(_start|_end)?|to_(lower|upper)_case|to_(min|max)_value|(filter|sort)_items)$/;

function transforms({ pipe = [] }: ValibotSchema): boolean {
  return pipe.some((step, index) =>
    index === 0
      ? transforms(step)
      : step.kind === 'schema' || (step.kind === 'transformation' && !KEEPING.test(step.type)),
  );
}

/** A pipe has the properties of its first schema. */
function firstStepOf(schema: ValibotSchema): Shape {
  const { type, rest } = schema;
  if (type === 'number' && schema.pipe?.some((action) => action.type === 'integer')) return { kind: 'text', type: Int };
  if (isBuiltIn(type)) return builtInShape(type);

  switch (type) {
    case 'literal':
      return literalShape([schema.literal]);
    case 'picklist':
    case 'enum':
      return literalShape(schema.options);
    case 'never':
      return NEVER;
    case 'null':
      return NULL;
    case 'undefined':
    case 'void':
      return UNDEFINED;
    case 'optional':
    case 'exact_optional':
      return { ...valibotShape(schema.wrapped), optional: true };
    case 'nullable':
      return { ...valibotShape(schema.wrapped), nullable: true };
    case 'nullish':
      return { ...valibotShape(schema.wrapped), optional: true, nullable: true };
    case 'undefinedable':
      return valibotShape(schema.wrapped);
    case 'non_optional':
      return { ...valibotShape(schema.wrapped), optional: false };
    case 'non_nullable':
      return { ...valibotShape(schema.wrapped), nullable: false };
    case 'non_nullish':
      return { ...valibotShape(schema.wrapped), optional: false, nullable: false };
    case 'lazy': {
      const usual = lazyShape(schema, undefined);
      const isFixed = schema.getter.length === 0 && usual !== HIDDEN;
      return { ...usual, forValue: (value) => (isFixed ? usual : lazyShape(schema, value)) };
    }
    case 'union':
    case 'variant':
      return unionShape(schema.options.map(valibotShape));
    case 'intersect':
      return intersectionOf(schema.options.map(valibotShape));
    case 'array':
      return listShape(() => valibotShape(schema.item));
    case 'tuple':
    case 'loose_tuple':
    case 'strict_tuple':
    case 'tuple_with_rest':
      return listShape(
        () => (rest ? valibotShape(rest) : type === 'loose_tuple' ? UNKNOWN : NO_ITEM),
        () => schema.items.map(valibotShape),
      );
    case 'record':
      return { ...mapShape(() => valibotShape(schema.value)), takesKey: keyTest(schema.key) };
    case 'promise':
    case 'function':
    case 'set':
    case 'map':
      return HIDDEN;
    case 'strict_object':
      return { ...objectShape(() => schema.entries, valibotShape), getsOthers: true, others: 'refused' };
    case 'object':
    case 'object_with_rest':
      return objectShape(() => schema.entries, valibotShape, rest && (() => valibotShape(rest)));
    case 'loose_object':
      return objectShape(
        () => schema.entries,
        valibotShape,
        () => UNKNOWN,
      );
    case 'file':
    case 'blob':
      return FILE;
    case 'any':
    case 'unknown':
      return UNKNOWN;
    default:
      return isFileClass(schema.class) ? FILE : OPAQUE;
  }
}

/** A getter that fails on this input, or is async, tells nothing. */
function lazyShape(schema: ValibotSchema, input: unknown): Shape {
  try {
    const inner = handled(schema.getter(input));
    return isPromise(inner) ? HIDDEN : valibotShape(inner);
  } catch {
    return HIDDEN;
  }
}
