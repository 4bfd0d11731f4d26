import { ConversionError } from '@mvc/core';
import { MAX_ISSUES } from '@mvc/core/internal';
import type { BindingResult } from '../../strategies/view/binding-result.js';
import type { FormShape } from './form-shape.js';

/** Turns parsed JSON into the declared type. Members that are not declared are dropped, and `null` counts as absent. */
export function fromJson(json: unknown, shape: FormShape, errors: BindingResult, path = ''): unknown {
  const mismatch = (message: string, field = path, rejected = json): undefined => {
    if (field === '') errors.reject('typeMismatch', message);
    else if (errors.fieldErrors.length < MAX_ISSUES) errors.addFieldError(field, 'typeMismatch', message, rejected);
    return undefined;
  };
  if (shape.schema || shape.kind === 'unknown') return json;
  if (json === null || json === undefined) return undefined;
  if (shape.kind === 'file') return mismatch('Expected a file.');
  if (shape.kind === 'list') {
    if (!Array.isArray(json)) return mismatch('Expected a list.');
    return json.map((item, index) => {
      const before = errors.fieldErrors.length;
      const itemPath = `${path}[${index}]`;
      const value = fromJson(item, shape.item, errors, itemPath);
      const isUnreported = value === undefined && errors.fieldErrors.length === before;
      return isUnreported ? mismatch('Expected a value.', itemPath, item) : value;
    });
  }
  if (shape.kind === 'text') {
    if (typeof json === 'object') return mismatch('Expected a single value.');
    try {
      return shape.read(String(json));
    } catch (error) {
      if (error instanceof ConversionError) return mismatch(error.message);
      throw error;
    }
  }

  if (!isJsonObject(json)) return mismatch('Expected an object.');
  if (shape.kind === 'map') {
    return Object.fromEntries(
      Object.entries(json).map(([key, value]) => [key, fromJson(value, shape.value, errors, `${path}[${key}]`)]),
    );
  }
  const form = shape.create();
  for (const [name, field] of shape.fields) {
    if (!Object.hasOwn(json, name)) continue;
    const value = fromJson(json[name], field, errors, path ? `${path}.${name}` : name);
    if (value !== undefined) Reflect.set(form, name, value);
  }
  return form;
}

export function isJsonObject(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}
