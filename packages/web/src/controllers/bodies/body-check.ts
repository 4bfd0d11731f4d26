import type { Awaitable, ValueType } from '@mvc/core';
import { defaultBeanName, isListType, isSchema, run, validate } from '@mvc/core/internal';
import { HttpMessageNotReadableException } from '../../http/errors/exceptions.js';
import type { Invocation } from '../adapter/invocation.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { isFormClass } from '../forms/field.js';
import { requireConverters } from '../forms/form-shape.js';
import { fromJson, isJsonObject } from '../forms/json-binding.js';
import { addIssues, checkFields } from '../forms/schema-check.js';
import { Validation } from '../forms/validation.js';
import type { MvcSettings } from '../settings/mvc-settings.js';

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

  return async (body, invocation) => {
    const accept = (value: unknown): unknown =>
      validation.needsBinder ? validation.apply(invocation.createBinder(value, objectName), invocation) : value;
    if (body === undefined) return accept(body);
    if (!shape) return accept(ofKind(body, type));
    // A converter of the user's may have made the instance by itself.
    if (!shape.schema && typeof type === 'function' && body instanceof type) return accept(body);
    const result = shape.schema && (await validate(shape.schema, body));
    if (result && !result.issues) return accept(result.value);

    const binder = invocation.createBinder(body, objectName);
    const errors = binder.bindingResult;
    if (result) {
      binder.isRefused = true;
      addIssues(errors, result, body, shape);
    } else {
      errors.target = await run(fromJson(body, shape, errors));
      await run(checkFields(errors.target, shape, errors, false));
    }
    return validation.apply(binder, invocation);
  };
}

/** `Object`, `Array` and lists of them say nothing of the content, but must still be what they say. */
export function ofKind(body: unknown, type: ValueType | undefined, subject = 'The body'): unknown {
  if (type === Object && !isJsonObject(body)) {
    throw new HttpMessageNotReadableException(`${subject} must be a JSON object.`);
  }
  if ((type === Array || isListType(type)) && !Array.isArray(body)) {
    throw new HttpMessageNotReadableException(`${subject} must be a JSON array.`);
  }
  return body;
}

export function hasShape(type: ValueType | undefined, settings: MvcSettings): boolean {
  if (isListType(type)) return type[0] === String || hasShape(type[0], settings);
  return (
    isSchema(type) || isFormClass(type) || (type !== String && settings.conversion.textTypeFor(type) !== undefined)
  );
}
