import type { Awaitable } from '@mvc/core';
import { andThen, inTurn, pathOf, validateText, valueAt } from '@mvc/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { BindingResult } from './binding-result.js';
import { printField } from './field-path.js';
import type { FormShape } from './form-shape.js';

type Result = StandardSchemaV1.Result<unknown>;

const MAX_ERRORS = 1000;
const WHEN_MISSING: Readonly<Record<string, (() => unknown) | undefined>> = {
  boolean: () => false,
  array: () => [],
  object: () => ({}),
};

/** Validates what came from a form, converting the text that the schema turns out to want otherwise. */
export function validateForm(schema: StandardSchemaV1, value: unknown): Awaitable<Result> {
  const attempt = (): Awaitable<Result> =>
    validateText(schema, value, (_, expected) => expected && WHEN_MISSING[expected]?.());
  return andThen(attempt(), (result) => {
    // Some libraries say what they expect of a key only once the key is there.
    const added = result.issues?.map(pathOf).filter((path) => {
      const [holder, key] = [valueAt(value, path.slice(0, -1)), path.at(-1)];
      if (typeof holder !== 'object' || holder === null || key === undefined || key in holder) return false;
      return Reflect.set(holder, key, undefined);
    });
    return added?.length ? attempt() : result;
  });
}

/** A field whose text could not be converted has its error already. */
export function addIssues(errors: BindingResult, result: Result, value: unknown, shape: FormShape, prefix = ''): void {
  const known = new Set(errors.fieldErrors.map(({ field }) => field));
  for (const issue of result.issues?.slice(0, MAX_ERRORS) ?? []) {
    const path = pathOf(issue);
    const field = printField(path, shape, prefix);
    if (field === '') errors.reject('invalid', issue.message);
    else if (!known.has(field)) errors.addFieldError(field, 'invalid', issue.message, valueAt(value, path));
  }
}

/** Runs the schemas of a form class's single fields, at any depth. */
export function checkFields(
  form: unknown,
  shape: FormShape,
  errors: BindingResult,
  isText: boolean,
  prefix = '',
): Awaitable<void> {
  if (typeof form !== 'object' || form === null) return;
  if (shape.kind === 'list' || shape.kind === 'map') {
    const inner = shape.kind === 'list' ? shape.item : shape.value;
    return inTurn(Object.entries(form), ([key, item]) => checkFields(item, inner, errors, isText, `${prefix}[${key}]`));
  }
  if (shape.kind !== 'object') return;
  return inTurn([...shape.fields], ([name, field]) => {
    const [schema, value, path] = [
      shape.checks.get(name),
      Reflect.get(form, name) as unknown,
      prefix ? `${prefix}.${name}` : name,
    ];
    if (!schema) return checkFields(value, field, errors, isText, path);
    return andThen(isText ? validateForm(schema, value) : schema['~standard'].validate(value), (result) => {
      if (result.issues) addIssues(errors, result, value, field, path);
      else Reflect.set(form, name, result.value);
    });
  });
}
