import type { Awaitable, ValueType } from '@mvc/core';
import { defaultBeanName, isListType, isPromise, isSchema, run, validate } from '@mvc/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { HttpMessageNotReadableException } from '../../http/errors/exceptions.js';
import { isFormClass } from '../forms/field.js';
import { type FormShape, requireConverters } from '../forms/form-shape.js';
import { fromJson, isJsonObject } from '../forms/json-binding.js';
import { addIssues, checkFields } from '../forms/schema-check.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { Invocation } from '../adapter/invocation.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import { Validation } from '../forms/validation.js';

type Check = (body: unknown, invocation: Invocation) => Awaitable<unknown>;

/** Prepares what turns a parsed body into the argument: its schema or form class, and then its validators. */
export function bodyCheck(
  parameter: MethodParameter,
  type: ValueType | undefined,
  name: string,
  settings: MvcSettings,
): Check {
  const validation = new Validation(parameter, settings);
  const objectName = isFormClass(type) ? defaultBeanName(type) : name;
  const shape = hasShape(type, settings) ? settings.shapes.of(type) : undefined;
  // Editors read the text of forms, and play no part in a body.
  if (shape) requireConverters(shape);

  const accept: Check = (body, invocation) =>
    validation.needsBinder ? validation.apply(invocation.createBinder(body, objectName), invocation) : body;

  const acceptResult = (
    body: unknown,
    result: StandardSchemaV1.Result<unknown>,
    invocation: Invocation,
  ): Awaitable<unknown> => {
    if (!result.issues) return accept(result.value, invocation);
    const binder = invocation.createBinder(body, objectName);
    binder.isRefused = true;
    addIssues(binder.bindingResult, result, body, shape as FormShape);
    return validation.apply(binder, invocation);
  };
  const bindFields = async (body: unknown, fields: FormShape, invocation: Invocation): Promise<unknown> => {
    const binder = invocation.createBinder(body, objectName);
    const errors = binder.bindingResult;
    errors.target = fromJson(body, fields, errors);
    await run(checkFields(errors.target, fields, errors, false));
    return validation.apply(binder, invocation);
  };

  return (body, invocation) => {
    if (body === undefined) return accept(body, invocation);
    if (!shape) return accept(ofKind(body, type), invocation);
    if (shape.schema) {
      const result = validate(shape.schema, body);
      return isPromise(result)
        ? result.then((late) => acceptResult(body, late, invocation))
        : acceptResult(body, result, invocation);
    }
    // A converter of the user's may have made the instance by itself.
    return typeof type === 'function' && body instanceof type
      ? accept(body, invocation)
      : bindFields(body, shape, invocation);
  };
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
