import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { BUILT_IN_TYPES, Int, oneOf } from '../text-types.js';
import type { TextType } from '../value-type.js';

/** What a schema accepts, as far as is needed to turn text into it. */
export type Shape = { readonly nullable?: boolean } & (
  | { readonly kind: 'text'; readonly type: TextType }
  | { readonly kind: 'list'; readonly item: Shape }
  | { readonly kind: 'map'; readonly value: Shape }
  | { readonly kind: 'object'; readonly fields: ReadonlyMap<string, Shape>; readonly required: ReadonlySet<string> }
  | { readonly kind: 'unknown' }
);

interface JsonSchema {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  required?: string[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
}

export const UNKNOWN: Shape = { kind: 'unknown' };

const TEXT_TYPES: Readonly<Record<string, TextType | undefined>> = {
  string: BUILT_IN_TYPES.get(String),
  number: BUILT_IN_TYPES.get(Number),
  boolean: BUILT_IN_TYPES.get(Boolean),
  integer: Int,
};

/** Reads a schema's Standard JSON Schema. A library that offers none gives an unknown shape. */
export function shapeOf(schema: StandardSchemaV1): Shape {
  let root: JsonSchema | undefined;
  try {
    root = (schema['~standard'] as Partial<StandardJSONSchemaV1.Props>).jsonSchema?.input({
      target: 'draft-2020-12',
      libraryOptions: { unrepresentable: 'any', errorMode: 'ignore' },
    });
  } catch {
    // The schema has a part that JSON Schema cannot express.
  }
  return root ? read(root, root, []) : UNKNOWN;
}

function read(node: JsonSchema, root: JsonSchema, references: readonly string[]): Shape {
  if (node.$ref) {
    const target = root.$defs?.[node.$ref.replace('#/$defs/', '')];
    return target && !references.includes(node.$ref) ? read(target, root, [...references, node.$ref]) : UNKNOWN;
  }
  const child = (inner: JsonSchema): Shape => read(inner, root, references);

  const choices =
    node.anyOf ?? node.oneOf ?? (Array.isArray(node.type) ? node.type.map((type) => ({ ...node, type })) : undefined);
  if (choices) {
    const [only, ...others] = choices.filter(({ type }) => type !== 'null');
    return only && others.length === 0 ? { ...child(only), nullable: choices.length > 1 } : UNKNOWN;
  }
  if (node.type === 'array') return { kind: 'list', item: node.items ? child(node.items) : UNKNOWN };
  if (node.properties) {
    const fields = new Map(Object.entries(node.properties).map(([name, field]) => [name, child(field)]));
    return { kind: 'object', fields, required: new Set(node.required) };
  }
  if (typeof node.additionalProperties === 'object') return { kind: 'map', value: child(node.additionalProperties) };
  if (node.enum?.length && node.enum.every((value) => typeof value === 'string')) {
    return { kind: 'text', type: oneOf(node.enum) };
  }
  const type = TEXT_TYPES[String(node.type)];
  return type ? { kind: 'text', type } : UNKNOWN;
}
