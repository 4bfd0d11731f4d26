import { STATUS_CODES } from 'node:http';
import { DeclaredStatus, type FieldType, MapType, type Route } from '@mvc/web';
import type { Content, JsonSchema, OperationObject } from './document.js';
import type { OperationOptions, ResponseOptions } from './operation.js';
import type { Input } from './parameters.js';
import { BINARY, type SchemaCatalog } from './schema-catalog.js';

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

/** The declared responses, a success if none is among them, and the problem that any other status carries. */
export function responsesOf(
  { handlerMethod, produces }: Route,
  { responses = {} }: OperationOptions,
  catalog: SchemaCatalog,
): OperationObject['responses'] {
  const problem = contentOf(
    [],
    { $ref: catalog.component(PROBLEM, 'ProblemDetail', () => PROBLEM) },
    'application/problem+json',
  );
  const declared = Object.entries(responses).map(([status, given]) => [Number(status), optionsOf(given)] as const);
  if (declared.every(([status]) => status >= 400)) {
    const status = handlerMethod.getAnnotation(DeclaredStatus)?.status ?? 200;
    declared.unshift([status, status === 204 || status >= 300 ? {} : { type: Object }]);
  }
  const described = declared.map(
    ([status, { description = STATUS_CODES[status] ?? 'Response', type, contentType }]) => {
      const isError = status >= 400;
      const usualTypes = isError ? [] : produces;
      const usualContent = isError ? problem : undefined;
      const types = contentType ? [contentType] : usualTypes;
      const content = type ? contentOf(types, catalog.schemaOf(type, 'output')) : usualContent;
      return [status, { description, ...(content && { content }) }] as const;
    },
  );
  return { ...Object.fromEntries(described), default: { description: 'An error', content: problem } };
}

function optionsOf(given: FieldType | ResponseOptions): ResponseOptions {
  const isType =
    typeof given === 'function' ||
    Array.isArray(given) ||
    given instanceof MapType ||
    '~standard' in given ||
    'parse' in given;
  return isType ? { type: given as FieldType } : (given as ResponseOptions);
}

function contentOf(declared: readonly string[], schema: JsonSchema, usual = usualType(schema)): Content {
  const types = declared.filter((type) => !type.startsWith('!'));
  return Object.fromEntries((types.length > 0 ? types : [usual]).map((type) => [type, { schema }]));
}

function usualType(schema: JsonSchema): string {
  if (schema === BINARY) return 'application/octet-stream';
  return schema.type === 'string' ? 'text/plain' : 'application/json';
}
