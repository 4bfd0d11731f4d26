import { MvcError } from '@mvc/core';
import type { JsonSchema } from './document.js';

/**
 * A schema with defaults or transforms accepts one thing and gives another. A `returns` sends what the handler gave, and
 * so fills in no default: that is its `unfilled` output. `open` is its input with the types of JSON, for an intersection,
 * whose sides would forbid each other's fields as outputs.
 */
export type Direction = 'input' | 'output' | 'unfilled' | 'open';

export interface StandardSchema {
  readonly '~standard': {
    readonly vendor?: string;
    validate(value: unknown): { readonly issues?: unknown } | Promise<unknown>;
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

interface ZodDefinition extends Partial<Record<'left' | 'right' | 'catchall', ZodPart['zodSchema']>> {
  readonly type: string;
  readonly shape?: Record<string, unknown>;
}

/** What zod hands to an `override`. */
interface ZodPart {
  readonly zodSchema: { readonly _zod: { readonly def: ZodDefinition } };
  readonly jsonSchema: Record<string, unknown>;
}

/** Marks a value that JSON has as text, but that is no string in the handler. The document is sent without it. */
export const NO_STRING = 'x-mvc-no-string';

/** Marks an output that cannot be used, as `allOf` does. */
export const LOOSE = 'x-mvc-loose';

/** JSON Schema has no date and no big integer, but a response has them as text. */
const WRITTEN_TYPES: Readonly<Record<string, JsonSchema>> = {
  date: { type: 'string', format: 'date-time', [NO_STRING]: true },
  bigint: { type: 'string', pattern: '^-?\\d+$', [NO_STRING]: true },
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
    ...(direction !== 'input' && { fallback: arkTypeAsSent, override: (part: ZodPart) => zodAsSent(part, direction) }),
    ...(isZod(schema) && { metadata: withDistinctIds() }),
  };
  const options = { target: 'draft-2020-12', libraryOptions };
  if (direction === 'input' || direction === 'open') return jsonSchema.input(options);
  const output = jsonSchema.output(options);
  return direction === 'output' || isZod(schema) ? output : (unfilled(output, jsonSchema.input(options)) as JsonSchema);
}

/** An output that requires a field only if the input does too. */
function unfilled(output: unknown, input: unknown): unknown {
  if (typeof output !== 'object' || output === null || typeof input !== 'object' || input === null) return output;
  if (Array.isArray(output)) return output.map((each, index) => unfilled(each, Reflect.get(input, index)));
  const parts = Object.entries(output).map(([key, part]) => [key, unfilled(part, Reflect.get(input, key))]);
  const { properties, required = [] } = input as { properties?: object; required?: unknown };
  const copy = Object.fromEntries(parts) as Record<string, unknown>;
  if (properties && Array.isArray(required)) keepRequired(copy, (name) => required.includes(name));
  return copy;
}

function arkTypeAsSent({ code, domain, base }: { code: string; domain?: string; base: JsonSchema }): JsonSchema {
  return WRITTEN_TYPES[domain ?? code] ?? base;
}

function zodAsSent({ zodSchema, jsonSchema }: ZodPart, direction: Direction): void {
  const { type, shape, left, right } = zodSchema._zod.def;
  Object.assign(jsonSchema, WRITTEN_TYPES[type]);
  if (shape && direction !== 'output') keepRequired(jsonSchema, (name) => refusesAbsence(shape[name]));
  // Zod merges the sides of an intersection into one object. That hides that a loose side keeps what the other drops.
  const sides = direction === 'open' ? [] : [left, right].flatMap((side) => side?._zod.def ?? []);
  if (sides.some((side) => side.catchall ?? !['object', 'intersection'].includes(side.type))) jsonSchema[LOOSE] = true;
}

function keepRequired(schema: Record<string, unknown>, isKept: (name: string) => boolean): void {
  if (!Array.isArray(schema.required)) return;
  const required = (schema.required as string[]).filter(isKept);
  if (required.length > 0) schema.required = required;
  else delete schema.required;
}

/** Whether a type is a schema that needs a value. */
export function refusesAbsence(type: unknown): boolean {
  if (!isStandardSchema(type)) return false;
  const result = type['~standard'].validate(undefined);
  if (!('then' in result)) return result.issues !== undefined;
  result.catch(() => {});
  return false;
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
