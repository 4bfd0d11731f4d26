import { attempt, isListType, nameOfType } from '@mvc/core/internal';
import { HttpMessageNotReadableException, MissingRequestValueException } from '../../http/errors/exceptions.js';
import { headersOf } from '../../http/headers/headers.js';
import { MediaType } from '../../http/headers/media-type.js';
import type { HttpRequest } from '../../http/request/request.js';
import { HttpEntity } from '../../http/response/entity.js';
import { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import { multipartOf } from '../../strategies/multipart/read-multipart.js';
import type { ArgumentSupplier, ArgumentTools, Invocation } from '../adapter/invocation.js';
import { badParameter, declaredType } from '../arguments/parameter-problems.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { ParameterBinding } from '../declarations/parameter-binding.js';
import { filesFor, takesFiles } from '../forms/form-files.js';
import { type FormShape } from '../forms/form-shape.js';
import type { RequestBodyAdvice } from './body-advice.js';
import { bodyCheck, hasShape } from './body-check.js';
import { BodyReader, OCTET_STREAM } from './body-reader.js';

/** Prepares a `@RequestBody`, an `HttpEntity`, or a `@RequestPart` that is no file. */
export function bodyArgument(
  parameter: MethodParameter,
  binding: ParameterBinding | undefined,
  tools: ArgumentTools,
): ArgumentSupplier {
  const { settings } = tools;
  const advices = tools
    .bodyAdvicesFor(parameter.handlerMethod)
    .filter((advice) => advice.supports?.(parameter) ?? true);
  const isEntity = declaredType(parameter) === HttpEntity;
  const declared = parameter.type === Array ? Array : declaredType(parameter);
  const type = binding?.type ?? (isEntity ? undefined : declared);
  const reader = new BodyReader(settings.converters, type ?? Object);
  if (!reader.canRead) {
    const fix = 'Give it a schema, put @Field on its properties, or add an HttpMessageConverter that reads it.';
    throw badParameter(
      'MVC_NO_CONVERTER',
      parameter,
      `has the type ${nameOfType(type)}, which declares no fields`,
      fix,
    );
  }
  const part = binding?.source === 'body' ? undefined : binding?.name;
  const check = bodyCheck(parameter, type, part ?? 'body', settings);
  const shape = part && hasShape(type, settings) ? settings.shapes.of(type) : undefined;
  const isRequired = !isEntity && binding?.required;

  return async (invocation) => {
    const { request } = invocation;
    let body: unknown;
    if (part) body = await readPart(reader, shape, part, request);
    else if (request.hasBody) {
      const contentType = reader.checkContentType(request);
      body = await reader.convert(await request.readBody(), contentType, request);
    }
    if (advices.length > 0) body = await advise(advices, body, invocation);
    if (isRequired && (body === undefined || body === null)) {
      throw part
        ? new MissingRequestValueException('part', part)
        : new HttpMessageNotReadableException('A body is required.');
    }
    body = await check(body ?? undefined, invocation);
    return isEntity ? new HttpEntity(body, headersOf(request.raw)) : body;
  };
}

export function isFileType(type: unknown): boolean {
  return (isListType(type) ? type[0] : type) === MultipartFile;
}

export function fileArgument({ name = '', type, required }: ParameterBinding): ArgumentSupplier {
  return ({ request }) => {
    const files = multipartOf(request)?.files.filter((file) => file.name === name) ?? [];
    if (files.length === 0 && required) throw new MissingRequestValueException('file', name);
    return isListType(type) && files.length > 0 ? files : files[0];
  };
}

/** `shape` is that of a parameter whose type says how its part is to be read. */
async function readPart(
  reader: BodyReader,
  shape: FormShape | undefined,
  name: string,
  request: HttpRequest,
): Promise<unknown> {
  const { fields = [], files = [] } = multipartOf(request) ?? {};
  const uploads = files.filter((each) => each.name === name);
  if (shape && takesFiles(shape)) return uploads.length > 0 ? filesFor(uploads, shape) : undefined;

  const field = fields.find((each) => each.name === name);
  const part = field ?? uploads[0];
  if (!part) return undefined;
  const declared = MediaType.parse(part.contentType ?? '');
  if (!declared && field && shape && !reader.reads(OCTET_STREAM)) {
    return readUntyped(reader, shape, field.value, request);
  }
  const bytes = 'value' in part ? Buffer.from(part.value) : await part.bytes();
  const type = declared ?? OCTET_STREAM;
  // A field has been decoded already, whatever its charset was.
  return reader.convert(bytes, field ? MediaType.of(type.essence) : type, request);
}

/** A browser gives a part no type when a script adds it as text. A single value is then that text, and all else is JSON. */
async function readUntyped(reader: BodyReader, shape: FormShape, text: string, request: HttpRequest): Promise<unknown> {
  const isJson = shape.kind === 'unknown' ? /^\s*[[{]/.test(text) : shape.kind !== 'text';
  if (isJson) return reader.convert(Buffer.from(text), MediaType.of('application/json'), request);
  if (shape.kind !== 'text') return text;
  if (!shape.schema) return text.trim() === '' ? undefined : text;
  // Text that does not convert is left for the schema to refuse.
  return attempt(
    () => shape.read(text),
    (value) => value,
    () => text,
  );
}

async function advise(advices: readonly RequestBodyAdvice[], read: unknown, invocation: Invocation): Promise<unknown> {
  let body = read;
  for (const advice of advices) {
    const advised =
      read === undefined ? advice.handleEmptyBody?.(invocation) : advice.afterBodyRead?.(body, invocation);
    body = (await advised) ?? body;
  }
  return body;
}
