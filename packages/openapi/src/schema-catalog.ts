import type { AbstractClass, ConversionService } from '@mvc/core';
import { type FieldType, formFields, MapType, MultipartFile, PageType } from '@mvc/web';
import { withDiscriminators } from './discriminators.js';
import type { JsonSchema } from './document.js';
import { mapReferences, Part, summaryOf } from './schema-graph.js';
import { SchemaParts } from './schema-parts.js';
import { isStandardSchema, NO_STRING, refusesAbsence, type StandardSchema } from './standard-schema.js';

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

  /** With `isDry`, it only announces the schemas that it is asked for. */
  constructor(
    conversion: ConversionService,
    readonly parts: SchemaParts,
    private readonly isDry = false,
  ) {
    this.#conversion = conversion;
  }

  /** `returned` is for a `returns`, and `output` for any other response. */
  schemaOf(type: FieldType | undefined, use: 'input' | 'output' | 'returned'): JsonSchema {
    if (Array.isArray(type)) return { type: 'array', items: this.schemaOf(type[0] as FieldType, use) };
    if (type instanceof MapType) return { type: 'object', additionalProperties: this.schemaOf(type.value, use) };
    if (isStandardSchema(type)) return this.#fromSchema(type, use);
    if ([MultipartFile, Buffer, Uint8Array].some((each) => each === type)) return BINARY;
    if (type === Array) return { type: 'array', items: {} };
    const text = this.#conversion.textTypeFor(type);
    if (text) {
      return typeof type === 'function' && type !== String
        ? { ...text.jsonSchema, [NO_STRING]: true }
        : text.jsonSchema;
    }
    if (typeof type === 'function' && type.prototype instanceof PageType) {
      return this.#fromPage((type as typeof PageType).item, use);
    }
    if (isFormClass(type)) return this.#fromClass(type);
    const isThunk = typeof type === 'function' && !type.prototype;
    return isThunk ? this.schemaOf((type as () => FieldType)(), use) : {};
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

  #fromPage(item: FieldType, use: 'input' | 'output' | 'returned'): JsonSchema {
    const required = ['size', 'number', 'totalElements', 'totalPages'];
    const counts = Object.fromEntries(required.map((name) => [name, { type: 'integer' }]));
    const page = {
      $ref: this.component(PageType, 'PageMetadata', () => ({ type: 'object', properties: counts, required })),
    };
    return { type: 'object', properties: { content: this.schemaOf([item], use), page }, required: ['content', 'page'] };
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

  #fromSchema(schema: StandardSchema, use: 'input' | 'output' | 'returned'): JsonSchema {
    if (this.isDry) {
      this.parts.announce(schema);
      return {};
    }
    if (use === 'input') return this.#fromPart(this.parts.of(schema, 'input'));
    const output = this.parts.of(schema, use === 'returned' ? 'unfilled' : 'output');
    return this.#fromPart(summaryOf(output).hasIntersection ? this.parts.of(schema, 'open') : output);
  }

  /** Inside a document, `#` no longer means the schema's root, so whatever is referred to becomes a component. */
  #fromPart(root: Part): JsonSchema {
    const added = new Map<string, Part>();
    const hoist = (part: Part): string => {
      let isNew = false;
      const reference = this.component(summaryOf(part).fingerprint, part.name ?? 'Schema', () => ((isNew = true), {}));
      if (isNew) added.set(reference.slice(COMPONENTS.length), part);
      return reference;
    };
    const linked = ({ schema, links }: Part): JsonSchema =>
      mapReferences(schema, (reference) => (links.has(reference) ? hoist(links.get(reference) as Part) : reference));
    const own = root.name && !root.schema.$ref ? { $ref: hoist(root) } : linked(root);
    // The map grows while it is walked. A discriminator needs the choices of its union, so those come first.
    for (const [name, part] of added) this.components.set(name, linked(part));
    for (const [name, part] of added) {
      this.components.set(
        name,
        withDiscriminators(this.components.get(name) as JsonSchema, part.name ?? 'Schema', this),
      );
    }
    return withDiscriminators(own, '', this);
  }
}
