import type { JsonSchema } from './document.js';

/** A schema with defaults or transforms accepts one thing and gives another. */
export type Direction = 'input' | 'output';

interface StandardSchema {
  readonly '~standard': { readonly jsonSchema?: Record<Direction, (options: object) => JsonSchema> };
}

const ROOT = '#';
const DEFINITIONS = '#/$defs/';

/** JSON Schema has no date and no big integer, but a response has them as text. These options are zod's and ArkType's. */
const WRITTEN_TYPES: Readonly<Record<string, JsonSchema>> = {
  date: { type: 'string', format: 'date-time' },
  bigint: { type: 'string', pattern: '^-?\\d+$' },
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

/** The schema's JSON Schema, and each of its definitions, by the `$ref` that leads to it. The root is `#`. */
export function partsOf(schema: StandardSchema, direction: Direction): Map<string, JsonSchema> {
  const { $schema: _, $defs = {}, ...root } = convert(schema, direction);
  const definitions = Object.entries($defs as Record<string, JsonSchema>);
  const escape = (name: string): string => name.replaceAll('~', '~0').replaceAll('/', '~1');
  return new Map([[ROOT, root], ...definitions.map(([name, part]) => [DEFINITIONS + escape(name), part] as const)]);
}

/** The name that the schema's author gave a part, if any. */
export function nameOf(reference: string, { id, title }: JsonSchema): string | undefined {
  const name = reference === ROOT ? (id ?? title) : reference.slice(DEFINITIONS.length);
  return typeof name === 'string' && !name.startsWith('__') ? name : undefined;
}

/** A copy with every `$ref` replaced. */
export function mapReferences(schema: JsonSchema, replace: (reference: string) => string): JsonSchema {
  return JSON.parse(JSON.stringify(schema), (key, value: unknown) =>
    key === '$ref' && typeof value === 'string' ? replace(value) : value,
  ) as JsonSchema;
}

/** Equal for two parts only when all that they refer to is equal too. */
export function fingerprint(reference: string, parts: ReadonlyMap<string, JsonSchema>): string {
  const reached = [reference];
  const place = (next: string): string =>
    String(reached.includes(next) ? reached.indexOf(next) : reached.push(next) - 1);
  const texts: JsonSchema[] = [];
  for (const each of reached) {
    const { id: _, ...part } = parts.get(each) ?? {};
    texts.push(mapReferences(part, place));
  }
  return JSON.stringify(texts);
}

function convert(schema: StandardSchema, direction: Direction): JsonSchema {
  const libraryOptions = { unrepresentable: 'any', errorMode: 'ignore', ...(direction === 'output' && AS_WRITTEN) };
  try {
    return schema['~standard'].jsonSchema?.[direction]({ target: 'draft-2020-12', libraryOptions }) ?? {};
  } catch {
    // The schema still validates requests. Saying nothing of it is true, and lets the app start.
    return {};
  }
}
