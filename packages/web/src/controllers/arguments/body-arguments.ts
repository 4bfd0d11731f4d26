import type { Awaitable } from '@mvc/core';
import { andThen, inTurn, isListType, nameOfType } from '@mvc/core/internal';
import { BodyReader, OCTET_STREAM } from '../converters/body-reader.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import type { ParameterBinding } from '../declarations/parameter-binding.js';
import { HttpEntity } from '../../http/entity.js';
import { HttpMessageNotReadableException, MissingRequestValueException } from '../../http/exceptions.js';
import { MediaType } from '../../http/media-type.js';
import type { HttpRequest } from '../../http/request.js';
import { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import type { ArgumentSupplier, Invocation } from '../invocation/argument-resolver.js';
import type { RequestBodyAdvice } from '../invocation/body-advice.js';
import { bodyCheck } from './body-check.js';
import { badParameter, declaredType } from './parameter-problems.js';

/** Prepares a `@RequestBody`, an `HttpEntity`, or a `@RequestPart` that is no file. */
export function bodyArgument(
  parameter: MethodParameter,
  binding: ParameterBinding | undefined,
  settings: MvcSettings,
  allAdvices: readonly RequestBodyAdvice[],
): ArgumentSupplier {
  const advices = allAdvices.filter((advice) => advice.supports?.(parameter) ?? true);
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

  const accept = (body: unknown, invocation: Invocation): Awaitable<unknown> => {
    if (isRequired && (body === undefined || body === null)) {
      throw part
        ? new MissingRequestValueException('part', part)
        : new HttpMessageNotReadableException('A body is required.');
    }
    const checked = check(body ?? undefined, invocation);
    return isEntity ? andThen(checked, (value) => new HttpEntity(value, invocation.request.headers)) : checked;
  };
  return (invocation) => {
    const next = (body: unknown): Awaitable<unknown> =>
      advices.length === 0
        ? accept(body, invocation)
        : andThen(advise(advices, body, invocation), (advised) => accept(advised, invocation));
    return part ? andThen(readPart(reader, part, invocation.request), next) : reader.read(invocation.request, next);
  };
}

export function isFileType(type: unknown): boolean {
  return (isListType(type) ? type[0] : type) === MultipartFile;
}

export function fileArgument({ name = '', type, required }: ParameterBinding): ArgumentSupplier {
  return ({ request }) => {
    const files = request.multipart?.files.filter((file) => file.name === name) ?? [];
    if (files.length === 0 && required) throw new MissingRequestValueException('file', name);
    return isListType(type) && files.length > 0 ? files : files[0];
  };
}

function readPart(reader: BodyReader, name: string, request: HttpRequest): Awaitable<unknown> {
  const field = request.multipart?.fields.find((each) => each.name === name);
  const file = field ? undefined : request.multipart?.files.find((each) => each.name === name);
  const type = MediaType.parse((field ?? file)?.contentType ?? '') ?? OCTET_STREAM;
  // A field has been decoded already, whatever its charset was.
  if (field) return reader.convert(Buffer.from(field.value), MediaType.of(type.essence), request);
  return file?.bytes().then((bytes) => reader.convert(bytes, type, request));
}

function advise(advices: readonly RequestBodyAdvice[], read: unknown, invocation: Invocation): Awaitable<unknown> {
  let body = read;
  const ask = (advice: RequestBodyAdvice): Awaitable<unknown> =>
    read === undefined ? advice.handleEmptyBody?.(invocation) : advice.afterBodyRead?.(body, invocation);
  return andThen(
    inTurn(advices, (advice) =>
      andThen(ask(advice), (result) => {
        body = result ?? body;
      }),
    ),
    () => body,
  );
}
