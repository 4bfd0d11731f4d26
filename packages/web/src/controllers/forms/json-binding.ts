import { ConversionError } from '@mvc/core';
import { MAX_ISSUES, type Task, wait } from '@mvc/core/internal';
import type { BindingResult } from '../../strategies/view/binding-result.js';
import type { FormShape } from './form-shape.js';

/** Turns parsed JSON into the declared type. Members that are not declared are dropped, and `null` counts as absent. */
export function* fromJson(json: unknown, shape: FormShape, errors: BindingResult, path = ''): Task<unknown> {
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
    const items: unknown[] = [];
    for (const [index, item] of json.entries()) {
      const before = errors.fieldErrors.length;
      const itemPath = `${path}[${index}]`;
      const value = yield* fromJson(item, shape.item, errors, itemPath);
      const isUnreported = value === undefined && errors.fieldErrors.length === before;
      items.push(isUnreported ? mismatch('Expected a value.', itemPath, item) : value);
    }
    return items;
  }
  if (shape.kind === 'text') {
    if (typeof json === 'object') return mismatch('Expected a single value.');
    try {
      return yield* wait(shape.read(String(json)));
    } catch (error) {
      if (error instanceof ConversionError) return mismatch(error.message);
      throw error;
    }
  }

  if (!isJsonObject(json)) return mismatch('Expected an object.');
  if (shape.kind === 'map') {
    const entries: [string, unknown][] = [];
    for (const [key, value] of Object.entries(json)) {
      entries.push([key, yield* fromJson(value, shape.value, errors, `${path}[${key}]`)]);
    }
    return Object.fromEntries(entries);
  }
  const form = shape.create();
  for (const [name, field] of shape.fields) {
    if (!Object.hasOwn(json, name)) continue;
    const value = yield* fromJson(json[name], field, errors, path ? `${path}.${name}` : name);
    if (value !== undefined) Reflect.set(form, name, value);
  }
  return form;
}

export function isJsonObject(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}
