import { MvcError } from '@mvc/core';
import type { JsonSchema } from './document.js';

/**
 * A schema with defaults or transforms accepts one thing and gives another. A `returns` sends what the handler gave, and
 * so fills in no default: where that matters, it is described as `unfilled`, which is its input with the types of JSON.
 */
export type Direction = 'input' | 'output' | 'unfilled';

export interface StandardSchema {
  readonly '~standard': {
    readonly vendor?: string;
    readonly jsonSchema?: Record<'input' | 'output', (options: object) => JsonSchema>;
  };
}

/** The public methods of zod 4 that are used here. */
interface ZodSchema extends StandardSchema {
  meta?(): { readonly id?: string } | undefined;
  array(): ZodSchema;
  or(other: ZodSchema): ZodSchema;
  clone(definition: object): ZodSchema;
}

/** Marks a value that JSON has as text, but that is no string in the handler. The document is sent without it. */
export const NO_STRING = 'x-mvc-no-string';

/** JSON Schema has no date and no big integer, but a response has them as text. These options are zod's and ArkType's. */
const WRITTEN_TYPES: Readonly<Record<string, JsonSchema>> = {
  date: { type: 'string', format: 'date-time', [NO_STRING]: true },
  bigint: { type: 'string', pattern: '^-?\\d+$', [NO_STRING]: true },
};
const AS_WRITTEN = {
  override: ({
    zodSchema,
    jsonSchema,
  }: {
    zodSchema: { _zod: { def: { type: string } } };
    jsonSchema: object;
  }): void => {
    Object.assign(jsonSchema, WRITTEN_TYPES[zodSchema._zod.def.type]);
  },
  fallback: ({ code, domain, base }: { code: string; domain?: string; base: JsonSchema }): JsonSchema =>
    WRITTEN_TYPES[domain ?? code] ?? base,
};

/** Whether a type comes from zod, valibot or the like. */
export function isStandardSchema(type: unknown): type is StandardSchema {
  return Object(type) === type && '~standard' in (type as object);
}

/** Throws when the schema's library cannot describe it. */
export function convert(schema: StandardSchema, direction: Direction): JsonSchema {
  const { jsonSchema } = schema['~standard'];
  if (!jsonSchema) throw new MvcError('MVC_UNDESCRIBED_SCHEMA', 'Its library gives no JSON Schema for it.');
  const libraryOptions = {
    unrepresentable: 'any',
    errorMode: 'ignore',
    ...(direction !== 'input' && AS_WRITTEN),
    ...(isZod(schema) && { metadata: withDistinctIds() }),
  };
  return jsonSchema[direction === 'output' ? 'output' : 'input']({ target: 'draft-2020-12', libraryOptions });
}

/**
 * One schema whose JSON Schema has these as the `items` of its `anyOf`. Converting each alone would convert all that it
 * refers to again.
 */
export function together(schemas: readonly StandardSchema[]): StandardSchema {
  const lists = (schemas as ZodSchema[]).map((each) => each.array());
  const first = lists[0] as ZodSchema;
  return first.or(first).clone({ type: 'union', options: lists });
}

export function isZod(schema: StandardSchema): boolean {
  return schema['~standard'].vendor === 'zod' && 'meta' in schema && 'or' in schema;
}

/** Zod refuses two schemas with one id. The second gets a suffix here, which is no part of its name. */
function withDistinctIds(): { get(schema: ZodSchema): object | undefined } {
  const holders = new Map<string, ZodSchema[]>();
  return {
    get(schema) {
      const meta = schema.meta?.();
      if (meta?.id === undefined) return meta;
      const same = holders.get(meta.id) ?? [];
      holders.set(meta.id, same);
      const place = same.includes(schema) ? same.indexOf(schema) : same.push(schema) - 1;
      return place === 0 ? meta : { ...meta, id: `${meta.id}__copy${place}` };
    },
  };
}
