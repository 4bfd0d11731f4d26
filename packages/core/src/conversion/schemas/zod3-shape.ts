import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Int } from '../text-types.js';
import { intersectionShape } from './intersection.js';
import {
  builtInShape,
  HIDDEN,
  isBuiltIn,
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

/** A schema of zod 3. */
export interface Zod3Schema extends StandardSchemaV1 {
  readonly _def: Definition;
}

type Part = 'innerType' | 'type' | 'schema' | 'keyType' | 'valueType' | 'left' | 'right' | 'in' | 'out' | 'catchall';

/** Which of these a definition has depends on its type. */
interface Definition extends Readonly<Record<Part, Zod3Schema>> {
  readonly typeName: string;
  readonly coerce?: boolean;
  readonly checks: readonly { readonly kind: string }[];
  readonly value: unknown;
  readonly values: Readonly<Record<string, unknown>>;
  readonly effect: { readonly type: string };
  readonly unknownKeys: string;
  readonly options: readonly Zod3Schema[];
  readonly items: readonly Zod3Schema[];
  readonly rest: Zod3Schema | null;
  shape(): Readonly<Record<string, Zod3Schema>>;
  getter(): Zod3Schema;
}

export const zod3Shape: (schema: Zod3Schema) => Shape = shapeReader(({ _def: def }) => {
  const type = def.typeName.replace('Zod', '').toLowerCase();
  if (type === 'number' && def.checks.some(({ kind }) => kind === 'int')) return { kind: 'text', type: Int };
  // These two read more spellings than we do.
  if (def.coerce && (type === 'date' || type === 'bigint')) return OPAQUE;
  // Text that we cannot convert is left for it to coerce.
  if (isBuiltIn(type)) return { ...builtInShape(type), hasFallback: def.coerce };

  switch (type) {
    case 'literal':
      return literalShape([def.value]);
    case 'enum':
      return literalShape(Object.values(def.values));
    case 'nativeenum':
      // A numeric enum also maps each number back to its name.
      return literalShape(Object.values(def.values).filter((value) => typeof def.values[String(value)] !== 'number'));
    case 'never':
      return NEVER;
    case 'null':
      return NULL;
    case 'undefined':
    case 'void':
      return UNDEFINED;
    case 'optional':
    case 'default':
      return { ...zod3Shape(def.innerType), optional: true };
    case 'nullable':
      return { ...zod3Shape(def.innerType), nullable: true };
    case 'catch':
      return { ...zod3Shape(def.innerType), optional: true, hasFallback: true };
    case 'readonly':
      return zod3Shape(def.innerType);
    case 'branded':
      return zod3Shape(def.type);
    case 'lazy':
      return zod3Shape(def.getter());
    case 'effects':
      if (def.effect.type === 'preprocess') return preprocessedShape(zod3Shape(def.schema));
      if (def.effect.type === 'transform') return { ...zod3Shape(def.schema), hidesOutput: true };
      // `z.custom` and `z.instanceof` are refinements of `z.any`.
      return def.schema._def.typeName === 'ZodAny' ? OPAQUE : zod3Shape(def.schema);
    case 'pipeline':
      return zod3Shape(def.in).kind === 'unknown'
        ? preprocessedShape(zod3Shape(def.out))
        : { ...zod3Shape(def.in), hidesOutput: true };
    case 'promise':
    case 'function':
    case 'set':
    case 'map':
      return HIDDEN;
    case 'union':
    case 'discriminatedunion':
      return unionShape(def.options.map(zod3Shape));
    case 'intersection':
      return intersectionShape(zod3Shape(def.left), zod3Shape(def.right));
    case 'array':
      return listShape(() => zod3Shape(def.type));
    case 'tuple':
      return listShape(
        () => (def.rest ? zod3Shape(def.rest) : NO_ITEM),
        () => def.items.map(zod3Shape),
      );
    case 'record':
      return { ...mapShape(() => zod3Shape(def.valueType)), takesKey: keyTest(def.keyType) };
    case 'object':
      return {
        ...objectShape(() => def.shape(), zod3Shape, restOf(def)),
        ...(def.unknownKeys === 'strict' && { getsOthers: true, others: 'refused' }),
      };
    case 'any':
    case 'unknown':
      return UNKNOWN;
    default:
      return OPAQUE;
  }
});

function restOf({ catchall, unknownKeys }: Definition): (() => Shape) | undefined {
  if (catchall._def.typeName !== 'ZodNever') return () => zod3Shape(catchall);
  return unknownKeys === 'passthrough' ? () => UNKNOWN : undefined;
}
