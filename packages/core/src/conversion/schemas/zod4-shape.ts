import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Int } from '../text-types.js';
import { intersectionShape } from './intersection.js';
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

/** A schema of zod 4 or zod/mini, as zod shows it to the authors of libraries. */
export interface Zod4Schema extends StandardSchemaV1 {
  readonly _zod: {
    readonly def: Definition;
    /** `z.instanceof` has its class here. */
    readonly bag: { readonly Class?: unknown };
    readonly values?: ReadonlySet<unknown>;
    readonly innerType: Zod4Schema;
  };
}

/** Which of these a definition has depends on its type. */
interface Definition extends Readonly<
  Record<'innerType' | 'element' | 'keyType' | 'valueType' | 'left' | 'right' | 'in' | 'out', Zod4Schema>
> {
  readonly type: string;
  readonly coerce?: boolean;
  readonly format?: string;
  readonly mode?: string;
  readonly partial?: boolean;
  readonly checks?: readonly Zod4Schema[];
  readonly shape: Readonly<Record<string, Zod4Schema>>;
  readonly catchall?: Zod4Schema;
  readonly options: readonly Zod4Schema[];
  readonly items: readonly Zod4Schema[];
  readonly rest?: Zod4Schema | null;
}

const WHOLE_FORMATS = ['safeint', 'int32', 'uint32'];

export const zod4Shape: (schema: Zod4Schema) => Shape = shapeReader(({ _zod: internals }) => {
  const { def } = internals;
  if (def.type === 'number' && isWhole(def)) return { kind: 'text', type: Int };
  // These two read more spellings than we do.
  if (def.coerce && (def.type === 'date' || def.type === 'bigint')) return OPAQUE;
  if (isBuiltIn(def.type)) return builtInShape(def.type);

  switch (def.type) {
    case 'template_literal':
      return builtInShape('string');
    case 'literal':
    case 'enum':
      return literalShape([...(internals.values ?? [])]);
    case 'never':
      return NEVER;
    case 'null':
      return NULL;
    case 'undefined':
    case 'void':
      return UNDEFINED;
    case 'optional':
    case 'default':
    case 'prefault':
      return { ...zod4Shape(def.innerType), optional: true };
    case 'nonoptional':
      return { ...zod4Shape(def.innerType), optional: false };
    case 'nullable':
      return { ...zod4Shape(def.innerType), nullable: true };
    case 'catch':
      return { ...zod4Shape(def.innerType), optional: true, hasFallback: true };
    case 'readonly':
      return zod4Shape(def.innerType);
    case 'lazy':
      return zod4Shape(internals.innerType);
    case 'pipe':
      return zod4Shape(def.in).kind === 'unknown' && !zod4Shape(def.in).isFile
        ? preprocessedShape(zod4Shape(def.out))
        : { ...zod4Shape(def.in), hidesOutput: true };
    case 'promise':
    case 'function':
    case 'transform':
    case 'set':
    case 'map':
      return HIDDEN;
    case 'union':
      return unionShape(def.options.map(zod4Shape));
    case 'intersection':
      return intersectionShape(zod4Shape(def.left), zod4Shape(def.right));
    case 'array':
      return listShape(() => zod4Shape(def.element));
    case 'tuple':
      return listShape(
        () => (def.rest ? zod4Shape(def.rest) : NO_ITEM),
        () => def.items.map(zod4Shape),
      );
    case 'record':
      return {
        ...mapShape(
          () => (def.mode === 'loose' ? preprocessedShape(zod4Shape(def.valueType)) : zod4Shape(def.valueType)),
          def.partial ? [] : def.keyType._zod.values,
        ),
        takesKey: keyTest(def.keyType),
      };
    case 'object':
      return {
        ...objectShape(() => def.shape, zod4Shape, restOf(def)),
        getsOthers: isLoose(def),
        others: othersOf(def),
      };
    case 'file':
      return FILE;
    case 'any':
    case 'unknown':
      return UNKNOWN;
    default:
      return isFileClass(internals.bag.Class) ? FILE : OPAQUE;
  }
});

function isWhole(def: Definition): boolean {
  const formats = [def, ...(def.checks ?? []).map((check) => check._zod.def)].map(({ format }) => format);
  return WHOLE_FORMATS.some((format) => formats.includes(format));
}

/** A loose object declares no more fields than a strict one. */
function restOf(def: Definition): (() => Shape) | undefined {
  const { catchall } = def;
  return catchall && catchall._zod.def.type !== 'never' && !isLoose(def) ? () => zod4Shape(catchall) : undefined;
}

function isLoose({ catchall }: Definition): boolean {
  return ['unknown', 'any'].includes(catchall?._zod.def.type ?? '');
}

function othersOf(def: Definition): 'kept' | 'refused' | undefined {
  if (isLoose(def)) return 'kept';
  return def.catchall?._zod.def.type === 'never' ? 'refused' : undefined;
}
