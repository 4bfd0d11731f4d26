import { types } from 'node:util';
import { handled, isSchema, isTextType, type KeyPath, pathOf, type Task, validate, wait } from '@mvc/core/internal';
import { printPath } from '../../../http/text/print-path.js';
import { type FieldType, formFields, isFormClass, MapType } from '../../forms/field.js';
import { ResultFault } from './result-fault.js';
import { withoutThunk } from './result-shape.js';

const TYPE_NAMES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
]);

/** Throws a {@link ResultFault} for the first place where a value breaks its type. */
export function* checkResult(
  value: unknown,
  given: FieldType | undefined,
  canWait: boolean,
  path: KeyPath = [],
): Task<void> {
  const type = withoutThunk(given);
  const fault = (message: string, at = path): ResultFault => new ResultFault(printPath(at), message);
  if (isSchema(type)) {
    const [issue] = (yield* wait(validate(type, value, canWait))).issues ?? [];
    if (issue) throw fault(`is refused: ${issue.message.replace(/\.$/, '')}`, [...path, ...pathOf(issue)]);
  } else if (Array.isArray(type)) {
    if (!Array.isArray(value)) throw fault('is not a list');
    for (const [index, item] of value.entries()) {
      yield* checkResult(item, type[0] as FieldType, canWait, [...path, index]);
    }
  } else if (type instanceof MapType || isFormClass(type)) {
    if (typeof value !== 'object' || value === null) throw fault('is not an object');
    const fields =
      type instanceof MapType ? Object.keys(value).map((name) => [name, type.value] as const) : formFields(type);
    for (const [name, field] of fields) {
      const member: unknown = Reflect.get(value, name);
      // Only a schema can make a field required.
      if ((member ?? undefined) !== undefined || isSchema(field)) {
        yield* checkResult(member, field, canWait, [...path, name]);
      }
    }
  } else if (isTextType(type)) {
    if (!isOfText(value, type)) throw fault(`is not ${type.expected}`);
  } else if (type === Date ? !types.isDate(value) : TYPE_NAMES.has(type) && typeof value !== TYPE_NAMES.get(type)) {
    throw fault(`is not a ${TYPE_NAMES.get(type) ?? 'date'}`);
  }
}

function isOfText(value: unknown, type: { parse(text: string): unknown }): boolean {
  try {
    const parsed = handled(type.parse(String(value)));
    return parsed !== undefined && (typeof parsed === 'object' || typeof parsed === typeof value);
  } catch {
    return false;
  }
}
