import {
  MAX_ISSUES,
  pathOf,
  type SchemaResult,
  type Task,
  validate,
  validateText,
  valueAt,
  wait,
} from '@mvc/core/internal';
import type { BindingResult } from '../../strategies/view/binding-result.js';
import { constraintOf } from './constraint.js';
import { printField } from './field-path.js';
import type { FormShape } from './form-shape.js';

/** A field whose text could not be converted has its error already. */
export function addIssues(
  errors: BindingResult,
  result: SchemaResult,
  value: unknown,
  shape: FormShape,
  prefix = '',
): void {
  if (errors.fieldErrors.length >= MAX_ISSUES) return;
  const known = new Set(errors.fieldErrors.map(({ field }) => field));
  for (const issue of result.issues?.slice(0, MAX_ISSUES) ?? []) {
    const path = pathOf(issue);
    const field = printField(path, shape, prefix);
    if (field === '') errors.reject('invalid', issue.message);
    else if (!known.has(field)) {
      const rejected = path.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], value);
      const { name, bound } = constraintOf(issue, rejected) ?? {};
      const args = bound === undefined ? [] : [bound];
      errors.addFieldError(field, 'invalid', issue.message, valueAt(value, path), args, ruleCodes(name, rejected));
    }
  }
}

/** The codes that let one text serve every field. A function of the app's own has its own words, also for a blank. */
function ruleCodes(constraint: string | undefined, value: unknown): string[] {
  if (constraint === 'custom') return [];
  const isBlank = typeof value === 'string' ? value.trim() === '' : value === undefined || value === null;
  return [...(isBlank ? ['required'] : []), ...(constraint ? [`constraint.${constraint}`] : [])];
}

/** Runs the schemas of a form class's fields, at any depth, and puts their output in place of their input. */
export function* checkFields(
  form: unknown,
  shape: FormShape,
  errors: BindingResult,
  isText: boolean,
  prefix = '',
): Task<void> {
  if (typeof form !== 'object' || form === null) return;
  for (const [key, field, path] of fieldsOf(form, shape, prefix)) {
    if (errors.fieldErrors.length >= MAX_ISSUES) return;
    const value: unknown = Reflect.get(form, key);
    const { schema } = field;
    if (!schema) {
      yield* checkFields(value, field, errors, isText, path);
      continue;
    }
    const result = yield* isText ? validateText(schema, value, 'form') : wait(validate(schema, value));
    if (result.issues) addIssues(errors, result, value, field, path);
    else Reflect.set(form, key, result.value);
  }
}

function fieldsOf(form: object, shape: FormShape, prefix: string): [key: string, shape: FormShape, path: string][] {
  if (shape.kind === 'object') {
    return Array.from(shape.fields, ([name, field]) => [name, field, prefix ? `${prefix}.${name}` : name]);
  }
  if (shape.kind !== 'list' && shape.kind !== 'map') return [];
  const item = shape.kind === 'list' ? shape.item : shape.value;
  return Object.keys(form).map((key) => [key, item, `${prefix}[${key}]`]);
}
