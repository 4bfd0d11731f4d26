import type { AbstractClass, ConversionService } from '@mvc/core';
import { type FieldType, formFields, MapType, MultipartFile } from '@mvc/web';
import { withDiscriminators } from './discriminators.js';
import type { JsonSchema } from './document.js';
import { type Direction, fingerprint, isStandardSchema, mapReferences, nameOf, partsOf } from './standard-schema.js';

const COMPONENTS = '#/components/schemas/';

/** An uploaded file, or a body of bytes. */
export const BINARY: JsonSchema = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' };

/** Whether a type is a class with `@Field` properties. */
export function isFormClass(type: unknown): type is AbstractClass {
  return typeof type === 'function' && !!type.prototype && formFields(type as AbstractClass).size > 0;
}

/** Turns types into JSON Schema, and collects the named ones as the components of one document. */
export class SchemaCatalog {
  readonly components = new Map<string, JsonSchema>();
  readonly #references = new Map<unknown, string>();
  readonly #conversion: ConversionService;

  constructor(conversion: ConversionService) {
    this.#conversion = conversion;
  }

  schemaOf(type: FieldType | undefined, direction: Direction): JsonSchema {
    if (Array.isArray(type)) return { type: 'array', items: this.schemaOf(type[0] as FieldType, direction) };
    if (type instanceof MapType) return { type: 'object', additionalProperties: this.schemaOf(type.value, direction) };
    if (isStandardSchema(type)) return this.#fromParts(partsOf(type, direction));
    if ([MultipartFile, Buffer, Uint8Array].some((each) => each === type)) return BINARY;
    if (type === Array) return { type: 'array', items: {} };
    const text = this.#conversion.textTypeFor(type);
    if (text) return text.jsonSchema;
    if (isFormClass(type)) return this.#fromClass(type);
    const isThunk = typeof type === 'function' && !type.prototype;
    return isThunk ? this.schemaOf((type as () => FieldType)(), direction) : {};
  }

  /** Adds a component once for each `key`. `build` runs after the name is taken, so it may refer to itself. */
  component(key: unknown, wanted: string, build: () => JsonSchema): string {
    const known = this.#references.get(key);
    if (known) return known;
    const base = wanted.replace(/[^\w.-]/g, '_');
    let name = base;
    for (let count = 2; this.components.has(name); count++) name = `${base}${count}`;
    this.#references.set(key, COMPONENTS + name);
    this.components.set(name, {}).set(name, build());
    return COMPONENTS + name;
  }

  /** What a reference stands for. Any other schema is given back. */
  resolve(schema: JsonSchema): JsonSchema {
    return (typeof schema.$ref === 'string' && this.components.get(schema.$ref.slice(COMPONENTS.length))) || schema;
  }

  #fromClass(type: AbstractClass): JsonSchema {
    const build = (): JsonSchema => {
      const fields = [...formFields(type)];
      const required = fields.filter(([, field]) => refusesAbsence(field)).map(([name]) => name);
      const properties = Object.fromEntries(fields.map(([name, field]) => [name, this.schemaOf(field, 'input')]));
      return { type: 'object', properties, ...(required.length > 0 && { required }) };
    };
    return { $ref: this.component(type, type.name || 'Form', build) };
  }

  /** Inside a document, `#` no longer means the schema's root, so whatever is referred to becomes a component. */
  #fromParts(parts: ReadonlyMap<string, JsonSchema>): JsonSchema {
    const hoist = (reference: string): string => {
      const part = parts.get(reference);
      if (!part) return reference;
      const name = nameOf(reference, part) ?? 'Schema';
      const { id: _, ...rest } = part;
      return this.component(name + fingerprint(reference, parts), name, () =>
        withDiscriminators(mapReferences(rest, hoist), name, this),
      );
    };
    const root = parts.get('#') ?? {};
    return nameOf('#', root) && !root.$ref
      ? { $ref: hoist('#') }
      : withDiscriminators(mapReferences(root, hoist), '', this);
  }
}

function refusesAbsence(type: FieldType | undefined): boolean {
  if (typeof type !== 'object' && typeof type !== 'function') return false;
  if (!('~standard' in type)) return false;
  const result = type['~standard'].validate(undefined);
  if (!('then' in result)) return result.issues !== undefined;
  result.catch(() => {});
  return false;
}
