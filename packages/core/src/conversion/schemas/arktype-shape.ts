import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type JsonSchema, jsonSchemaShape } from './json-schema-shape.js';
import type { Shape } from './shape.js';

/** A type of ArkType. */
export interface ArkType extends StandardSchemaV1 {
  /** The type of its input. */
  readonly in: ArkType;
  get(key: string | number): ArkType;
  toJsonSchema(options: { fallback(part: Inexpressible): JsonSchema }): JsonSchema;
}

/** A part that JSON Schema has no word for. */
interface Inexpressible {
  readonly code: string;
  readonly base: JsonSchema;
  readonly domain?: string;
  readonly unit?: unknown;
}

export function arkTypeShape(type: ArkType): Shape {
  return jsonSchemaShape(type.in.toJsonSchema({ fallback: express }), type.in, findPart);
}

function express({ code, base, domain, unit }: Inexpressible): JsonSchema {
  if (code === 'date') return { type: 'date' };
  if (code === 'domain') return { type: domain };
  return code === 'unit' ? { const: unit } : base;
}

function findPart(type: StandardSchemaV1, key: string | number): ArkType | undefined {
  try {
    return (type as ArkType).get(key);
  } catch {
    // Not every branch of a union has this key.
    return undefined;
  }
}
