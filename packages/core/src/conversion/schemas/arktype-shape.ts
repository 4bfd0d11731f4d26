import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type JsonSchema, jsonSchemaShape } from './json-schema-shape.js';
import { isFileClass, type Shape } from './shape.js';

/** A type of ArkType. */
export interface ArkType extends StandardSchemaV1 {
  /** The type of its input. */
  readonly in: ArkType;
  /** Its structure. A part that transforms has `morphs`. */
  readonly json: unknown;
  get(key: string | number): ArkType;
  toJsonSchema(options: { fallback(part: Inexpressible): JsonSchema }): JsonSchema;
}

/** A part that JSON Schema has no word for. */
interface Inexpressible {
  readonly code: string;
  readonly base: JsonSchema;
  readonly domain?: string;
  readonly unit?: unknown;
  readonly proto?: unknown;
}

export function arkTypeShape(type: ArkType): Shape {
  const shape = jsonSchemaShape(type.in.toJsonSchema({ fallback: express }), type.in, findPart);
  return hasMorphs(type.json) ? { ...shape, hidesOutput: true } : shape;
}

function hasMorphs(part: unknown): boolean {
  return typeof part === 'object' && part !== null && ('morphs' in part || Object.values(part).some(hasMorphs));
}

function express({ code, base, domain, unit, proto }: Inexpressible): JsonSchema {
  if (code === 'proto') return { type: isFileClass(proto) ? 'file' : 'opaque' };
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
