import type { Awaitable, ValueType } from '@mvc/core';
import { andThen, inTurn, isListType, isSchema, nameOfType, UNKNOWN } from '@mvc/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isFormClass } from '../binding/field.js';
import type { FormShape } from '../binding/form-shape.js';
import { fromJson, isJsonObject } from '../binding/json-binding.js';
import { addIssues, checkFields } from '../binding/schema-check.js';
import type { WebDataBinder } from '../binding/web-data-binder.js';
import { BodyReader, OCTET_STREAM } from '../converters/body-reader.js';
import type { MethodParameter } from '../handler/handler-method.js';
import type { MvcSettings } from '../handler/mvc-settings.js';
import type { ParameterBinding } from '../handler/parameter-binding.js';
import { HttpEntity } from '../http/entity.js';
import { HttpMessageNotReadableException, MissingRequestValueException } from '../http/exceptions.js';
import { MediaType } from '../http/media-type.js';
import type { HttpRequest } from '../http/request.js';
import { MultipartFile } from '../multipart/multipart-resolver.js';
import type { ArgumentSupplier, Invocation } from './argument-resolver.js';
import type { RequestBodyAdvice } from './body-advice.js';
import { isFollowedByResult, validation } from './form-arguments.js';
import { ValidatedMark } from './parameter-decorators.js';
import { badParameter, declaredType } from './parameter-problems.js';

/** Prepares a `@RequestBody`, an `HttpEntity`, or a `@RequestPart` that is no file. */
export function bodyArgument(
  parameter: MethodParameter,
  binding: ParameterBinding | undefined,
  settings: MvcSettings,
  advices: readonly RequestBodyAdvice[],
): ArgumentSupplier {
  const isEntity = declaredType(parameter) === HttpEntity;
  const type = binding?.type ?? (isEntity ? undefined : parameter.type === Array ? Array : declaredType(parameter));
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
  const check = checker(parameter, type, part ?? 'body', settings);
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
  return (invocation) =>
    andThen(part ? readPart(reader, part, invocation.request) : reader.read(invocation.request), (body) => {
      return advices.length === 0
        ? accept(body, invocation)
        : andThen(advise(advices, body, invocation), (advised) => accept(advised, invocation));
    });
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
    inTurn(advices, (advice) => andThen(ask(advice), (result) => void (body = result ?? body))),
    () => body,
  );
}

function checker(
  parameter: MethodParameter,
  type: ValueType | undefined,
  name: string,
  settings: MvcSettings,
): (body: unknown, invocation: Invocation) => Awaitable<unknown> {
  const finish = validation(parameter, settings);
  const needsBinder = isFollowedByResult(parameter) || parameter.getAnnotation(ValidatedMark) !== undefined;
  const schema = schemaOf(type);
  const shape = !schema && hasShape(type, settings) ? settings.shapes.of(type) : undefined;
  const objectName = isFormClass(type) ? type.name.replace(/^./, (first) => first.toLowerCase()) : name;

  return (body, invocation) => {
    const report = (target: unknown, record?: (binder: WebDataBinder) => Awaitable<void>): Awaitable<unknown> => {
      if (!record && !needsBinder) return target;
      const binder = invocation.createBinder(target, objectName);
      return andThen(record?.(binder), () => finish(binder, invocation));
    };
    if (body === undefined) return report(body);
    if (schema) {
      return andThen(schema['~standard'].validate(body), (result) => {
        return result.issues
          ? report(body, ({ bindingResult }) => addIssues(bindingResult, result, body, UNKNOWN as FormShape))
          : report(result.value);
      });
    }
    if ((type === Object && !isJsonObject(body)) || (type === Array && !Array.isArray(body))) {
      throw new HttpMessageNotReadableException(`The body must be a JSON ${type === Array ? 'array' : 'object'}.`);
    }
    // A converter of the user's may have made the instance by itself.
    if (!shape || (typeof type === 'function' && body instanceof type)) return report(body);
    return report(body, ({ bindingResult }) => {
      bindingResult.target = fromJson(body, shape, bindingResult);
      return checkFields(bindingResult.target, shape, bindingResult, false);
    });
  };
}

function hasShape(type: ValueType | undefined, settings: MvcSettings): boolean {
  if (isListType(type)) return type[0] === String || hasShape(type[0], settings);
  return isFormClass(type) || (type !== String && settings.conversion.textTypeFor(type) !== undefined);
}

/** A list of a schema is checked item by item. */
function schemaOf(type: ValueType | undefined): StandardSchemaV1 | undefined {
  const item = isListType(type) ? schemaOf(type[0]) : undefined;
  if (!item) return isSchema(type) ? type : undefined;
  const validate = async (list: unknown): Promise<StandardSchemaV1.Result<unknown>> => {
    if (!Array.isArray(list)) return { issues: [{ message: 'Expected a list.' }] };
    const results = await Promise.all(list.map(async (each) => item['~standard'].validate(each)));
    const issues = results.flatMap(
      (result, index) => result.issues?.map(({ message, path = [] }) => ({ message, path: [index, ...path] })) ?? [],
    );
    return issues.length > 0
      ? { issues }
      : { value: results.map((result) => (result.issues ? undefined : result.value)) };
  };
  return { '~standard': { version: 1, vendor: 'mvc', validate } };
}
