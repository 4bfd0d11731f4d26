import type { Awaitable, ValueType } from '@mvc/core';
import { andThen, defaultBeanName, isListType, isSchema } from '@mvc/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isFormClass } from '../binding/field.js';
import type { FormShape } from '../binding/form-shape.js';
import { fromJson, isJsonObject } from '../binding/json-binding.js';
import { addIssues, checkFields } from '../binding/schema-check.js';
import type { WebDataBinder } from '../binding/web-data-binder.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import { HttpMessageNotReadableException } from '../../http/exceptions.js';
import type { Invocation } from '../invocation/argument-resolver.js';
import { isFollowedByResult, validation } from './form-arguments.js';
import { ValidatedMark } from './parameter-decorators.js';

type Check = (body: unknown, invocation: Invocation) => Awaitable<unknown>;

/** Prepares what turns a parsed body into the argument: its schema or form class, and then its validators. */
export function bodyCheck(
  parameter: MethodParameter,
  type: ValueType | undefined,
  name: string,
  settings: MvcSettings,
): Check {
  const finish = validation(parameter, settings);
  const needsBinder = isFollowedByResult(parameter) || parameter.getAnnotation(ValidatedMark) !== undefined;
  const objectName = isFormClass(type) ? defaultBeanName(type) : name;
  const shape = hasShape(type, settings) ? settings.shapes.of(type) : undefined;

  const withBinder = (
    body: unknown,
    invocation: Invocation,
    fill?: (binder: WebDataBinder) => Awaitable<void>,
  ): Awaitable<unknown> => {
    const binder = invocation.createBinder(body, objectName);
    return andThen(fill?.(binder), () => finish(binder, invocation));
  };
  const accept: Check = (body, invocation) => (needsBinder ? withBinder(body, invocation) : body);

  return (body, invocation) => {
    if (body === undefined) return accept(body, invocation);
    if (shape?.schema) {
      return andThen(shape.schema['~standard'].validate(body), (result) =>
        result.issues
          ? withBinder(body, invocation, (binder) => refuse(binder, result, shape))
          : accept(result.value, invocation),
      );
    }
    if (!shape) return accept(ofKind(body, type), invocation);
    // A converter of the user's may have made the instance by itself.
    if (typeof type === 'function' && body instanceof type) return accept(body, invocation);
    return withBinder(body, invocation, ({ bindingResult }) => {
      bindingResult.target = fromJson(body, shape, bindingResult);
      return checkFields(bindingResult.target, shape, bindingResult, false);
    });
  };
}

function refuse(binder: WebDataBinder, result: StandardSchemaV1.FailureResult, shape: FormShape): void {
  binder.isRefused = true;
  addIssues(binder.bindingResult, result, binder.target, shape);
}

/** `Object`, `Array` and lists of them say nothing of the content, but must still be what they say. */
function ofKind(body: unknown, type: ValueType | undefined): unknown {
  if (type === Object && !isJsonObject(body)) {
    throw new HttpMessageNotReadableException('The body must be a JSON object.');
  }
  if ((type === Array || isListType(type)) && !Array.isArray(body)) {
    throw new HttpMessageNotReadableException('The body must be a JSON array.');
  }
  return body;
}

function hasShape(type: ValueType | undefined, settings: MvcSettings): boolean {
  if (isListType(type)) return type[0] === String || hasShape(type[0], settings);
  return (
    isSchema(type) || isFormClass(type) || (type !== String && settings.conversion.textTypeFor(type) !== undefined)
  );
}
