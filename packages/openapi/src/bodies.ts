import { DeclaredStatus, type FieldType, MapType, type Route } from '@mvc/web';
import type { Content, JsonSchema, OperationObject } from './document.js';
import type { OperationOptions, ResponseOptions } from './operation.js';
import type { Input } from './parameters.js';
import { BINARY, type SchemaCatalog } from './schema-catalog.js';
import { NO_STRING } from './standard-schema.js';

// Importing it would load the whole `fetch` client on Node 24.
const { STATUS_CODES } = process.getBuiltinModule('node:http');

const TEXT = { type: 'string' };
const PROBLEM: JsonSchema = {
  type: 'object',
  description: 'What went wrong, in the form of RFC 9457.',
  properties: {
    type: TEXT,
    title: TEXT,
    status: { type: 'integer' },
    detail: TEXT,
    instance: TEXT,
    errors: {
      type: 'array',
      items: { type: 'object', properties: { field: TEXT, code: TEXT, message: TEXT }, required: ['code', 'message'] },
    },
  },
  required: ['status'],
};

/** The handler's `@RequestBody`, or else its form fields and parts. */
export function requestBodyOf({ consumes }: Route, inputs: readonly Input[]): OperationObject['requestBody'] {
  const body = inputs.find(({ source }) => source === 'body');
  if (body) return { required: body.required, content: contentOf(consumes, body.schema) };
  const fields = inputs.filter(({ source }) => source === 'form' || source === 'part');
  if (fields.length === 0) return undefined;
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  const properties = Object.fromEntries(fields.map(({ name = '', schema }) => [name, schema]));
  const schema = { type: 'object', properties, ...(required.length > 0 && { required }) };
  const isMultipart = fields.some(({ source }) => source === 'part');
  const usual = isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
  return { required: required.length > 0, content: contentOf(consumes, schema, usual) };
}

/** The responses of `returns` and of `@Operation`, a success if none is among them, and what any other status carries. */
export function responsesOf(
  { handlerMethod, produces }: Route,
  { responses = {} }: OperationOptions,
  defaultResponse: FieldType | ResponseOptions | false,
  catalog: SchemaCatalog,
): OperationObject['responses'] {
  const declared = new Map(Object.entries(responses).map(([status, given]) => [Number(status), optionsOf(given)]));
  const { returns } = handlerMethod;
  const byStatus = returns !== undefined && !isType(returns) ? Object.entries(returns) : [];
  for (const [status, type] of byStatus) declared.set(Number(status), { ...declared.get(Number(status)), type });
  if ([...declared.keys()].every((status) => status >= 400)) {
    const status = handlerMethod.getAnnotation(DeclaredStatus)?.status ?? 200;
    declared.set(status, hasBody(status) ? { type: Object } : {});
  }
  // What is sent is what `returns` says, whatever the operation does.
  for (const [status, options] of declared) {
    if (returns !== undefined && isType(returns) && hasBody(status)) {
      declared.set(status, { ...options, type: returns });
    }
  }

  const returned: unknown[] = [returns, ...byStatus.map(([, type]) => type)];
  const fallback = defaultResponse === false ? {} : optionsOf(defaultResponse);
  const errorContent = (): Content => {
    if (fallback.type) return contentOf(listOf(fallback.contentType), catalog.schemaOf(fallback.type, 'output'));
    return contentOf(
      [],
      { $ref: catalog.component(PROBLEM, 'ProblemDetail', () => PROBLEM) },
      'application/problem+json',
    );
  };
  const describe = (
    { description, type, contentType, headers }: ResponseOptions,
    usualDescription: string,
    isError: boolean,
    isReturned = false,
  ): OperationObject['responses'][string] => {
    const types = contentType || isError ? listOf(contentType) : produces;
    const schema = type && catalog.schemaOf(type, isReturned ? 'returned' : 'output');
    const content = schema
      ? contentOf(types.length > 0 ? types : writtenTypes(schema, catalog), schema)
      : isError && errorContent();
    const described = Object.entries(headers ?? {}).map(
      ([name, each]) => [name, { schema: catalog.schemaOf(each, 'output') }] as const,
    );
    return {
      description: description ?? usualDescription,
      ...(headers && { headers: Object.fromEntries(described) }),
      ...(content && { content }),
    };
  };
  return Object.fromEntries([
    ...Array.from(declared, ([status, options]) => [
      status,
      describe(options, STATUS_CODES[status] ?? 'Response', status >= 400, returned.includes(options.type)),
    ]),
    ...(defaultResponse === false ? [] : [['default', describe(fallback, 'An error', true)]]),
  ]) as OperationObject['responses'];
}

function hasBody(status: number): boolean {
  return status < 300 && status !== 204;
}

function listOf(contentType: string | undefined): string[] {
  return contentType ? [contentType] : [];
}

function optionsOf(given: FieldType | ResponseOptions): ResponseOptions {
  return isType(given) ? { type: given } : given;
}

function isType(given: object): given is FieldType {
  return (
    typeof given === 'function' ||
    Array.isArray(given) ||
    given instanceof MapType ||
    '~standard' in given ||
    'parse' in given
  );
}

function contentOf(declared: readonly string[], schema: JsonSchema, usual = usualType(schema)): Content {
  const types = declared.filter((type) => !type.startsWith('!'));
  return Object.fromEntries((types.length > 0 ? types : [usual]).map((type) => [type, { schema }]));
}

function usualType(schema: JsonSchema): string {
  if (schema === BINARY) return 'application/octet-stream';
  return schema.type === 'string' ? 'text/plain' : 'application/json';
}

/** A string is sent as plain text, and any other value as JSON. A union may be either. */
function writtenTypes(given: JsonSchema, catalog: SchemaCatalog, outer: readonly JsonSchema[] = []): string[] {
  const schema = catalog.resolve(given);
  if (schema.format === 'binary') return [usualType(BINARY)];
  if (outer.includes(schema)) return [];
  const choices = (schema.anyOf ?? schema.oneOf) as JsonSchema[] | undefined;
  const values = (schema.enum ?? ('const' in schema ? [schema.const] : [])) as unknown[];
  const kinds = [schema.type ?? values.map((value) => (value === null ? 'null' : typeof value))].flat();
  const types =
    choices && !schema.type
      ? choices.flatMap((choice) => (choice.type === 'null' ? [] : writtenTypes(choice, catalog, [...outer, schema])))
      : kinds.flatMap((kind) =>
          kind === 'null' ? [] : kind === 'string' && !schema[NO_STRING] ? 'text/plain' : 'application/json',
        );
  return types.length > 0 ? [...new Set(types)] : ['application/json'];
}
