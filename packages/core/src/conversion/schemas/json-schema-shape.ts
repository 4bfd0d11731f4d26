import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Int } from '../text-types.js';
import { intersectionOf } from './intersection.js';
import {
  builtInShape,
  FILE,
  isBuiltIn,
  listShape,
  literalShape,
  mapShape,
  NEVER,
  NO_ITEM,
  NULL,
  objectShape,
  OPAQUE,
  type Shape,
  unionShape,
  UNKNOWN,
} from './shape.js';

/** JSON Schema, in which `type` may also be `date`, `bigint`, `file`, or `opaque` for any other class. */
export interface JsonSchema {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  items?: JsonSchema | boolean;
  prefixItems?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  patternProperties?: Record<string, JsonSchema>;
  required?: string[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  not?: JsonSchema;
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
}

/** Gives the schema that checks one item or member of what `schema` checks. */
export type PartFinder = (schema: StandardSchemaV1, key: string | number) => StandardSchemaV1 | undefined;

/** Reads the JSON Schema that describes `schema`. */
export function jsonSchemaShape(root: JsonSchema, schema: StandardSchemaV1, findPart?: PartFinder): Shape {
  const shapes = new Map<JsonSchema, Shape>();

  function read(node: JsonSchema | boolean | undefined, checker: StandardSchemaV1 | undefined): Shape {
    if (typeof node !== 'object') return UNKNOWN;
    let shape = shapes.get(node);
    if (!shape) {
      // A union may list itself.
      shapes.set(node, OPAQUE);
      shapes.set(node, (shape = { ...readNew(node, checker), schema: checker }));
    }
    return shape;
  }

  function readNew(node: JsonSchema, checker: StandardSchemaV1 | undefined): Shape {
    const { type, $ref, properties, prefixItems, additionalProperties: others } = node;
    if ($ref) return read($ref === '#' ? root : root.$defs?.[$ref.replace('#/$defs/', '')], checker);
    const choices = node.anyOf ?? node.oneOf ?? (Array.isArray(type) && type.map((each) => ({ ...node, type: each })));
    if (choices) return unionShape(choices.map((choice) => read(choice, checker)));
    if (node.allOf && !type) return intersectionOf(node.allOf.map((each) => read(each, checker)));
    if (node.not && Object.keys(node.not).length === 0) return NEVER;
    if (node.enum ?? 'const' in node) return literalShape(node.enum ?? [node.const]);
    if (type === 'file' || type === 'opaque') return type === 'file' ? FILE : OPAQUE;
    if (type === 'null') return NULL;
    if (type === 'integer') return { kind: 'text', type: Int };
    if (isBuiltIn(type)) return builtInShape(type);

    const part = (inner: JsonSchema | boolean | undefined, key: string | number): Shape =>
      read(inner, checker && findPart?.(checker, key));
    if (type === 'array') {
      const leading = prefixItems && ((): Shape[] => prefixItems.map(part));
      return listShape(() => (node.items === false ? NO_ITEM : part(node.items, prefixItems?.length ?? 0)), leading);
    }
    const isOpen = typeof others === 'object' && (!properties || Object.keys(others).length > 0);
    const byPattern = Object.values(node.patternProperties ?? {});
    // Which pattern a key falls under is for the schema to say.
    const ofPatterns = (): Shape => ({
      ...unionShape(byPattern.map((each) => read(each, undefined))),
      hasFallback: true,
    });
    const rest = isOpen ? (): Shape => part(others, '') : (byPattern.length > 0 && ofPatterns) || undefined;
    const patterns = Object.keys(node.patternProperties ?? {});
    const takesKey = isOpen
      ? undefined
      : (name: string): boolean => patterns.some((each) => new RegExp(each).test(name));
    if (!properties) return rest ? { ...mapShape(rest), takesKey } : UNKNOWN;
    const field = (inner: JsonSchema, name: string): Shape => ({
      ...part(inner, name),
      optional: !node.required?.includes(name),
    });
    return {
      ...objectShape(() => properties, field, rest),
      takesKey,
      others: others === false ? 'refused' : undefined,
    };
  }

  return read(root, schema);
}
