import { isListType, nameOfType } from '@mvc/core/internal';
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
import type { RequestBodyAdvice } from './body-advice.js';
import { bodyCheck } from './body-check.js';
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
  const part = binding?.source === 'part' ? binding.name : undefined;
  const check = bodyCheck(parameter, type, part ?? 'body', settings);
  const isRequired = !isEntity && binding?.required;

  return async (invocation) => {
    const { request } = invocation;
    let body: unknown;
    if (part) body = await readPart(reader, part, request);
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

async function readPart(reader: BodyReader, name: string, request: HttpRequest): Promise<unknown> {
  const field = multipartOf(request)?.fields.find((each) => each.name === name);
  const file = field ? undefined : multipartOf(request)?.files.find((each) => each.name === name);
  const type = MediaType.parse((field ?? file)?.contentType ?? '') ?? OCTET_STREAM;
  // A field has been decoded already, whatever its charset was.
  if (field) return reader.convert(Buffer.from(field.value), MediaType.of(type.essence), request);
  return file && reader.convert(await file.bytes(), type, request);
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
