import { types } from 'node:util';
import type { AbstractClass } from '@mvc/core';
import { type Shape } from '@mvc/core/internal';
import { setAttribute } from '../../../strategies/view/model-and-view.js';
import { refusePromise, ResultFault, within } from './result-fault.js';
import { isHolder, type UnionChooser } from './union-choice.js';

/** Filters one part of a result. */
export type PartFilter = (value: unknown, chooser: UnionChooser) => unknown;

/**
 * Writes the function that copies the declared fields. With the names in its code, V8 reads and writes them
 * several times faster than a loop over the names would. The names come from the app's schema, and are quoted.
 * The copy of an instance of `type` is one too, so that a converter can know it.
 */
export function copier(
  fields: readonly (readonly [string, Shape, PartFilter])[],
  type: AbstractClass | undefined,
): PartFilter {
  const members = fields.map(([name, { kind }], index) => {
    const key = JSON.stringify(name);
    const call = `(at = ${index}, filters[${index}](field, chooser))`;
    const copied = kind === 'text' ? `typeof field === 'object' ? ${call} : field` : call;
    return name === '__proto__'
      ? `if (Object.hasOwn(value, ${key}) && (field = value[${key}]) !== undefined) define(copy, ${key}, ${copied});`
      : `if ((field = value[${key}]) !== undefined) copy[${key}] = ${copied};`;
  });
  const code = `return (value, chooser) => {
    if (value === undefined || value === null) return value;
    const copy = value.constructor === Object ? {} : emptyCopy(value);
    let field, at = 0;
    try {
      ${members.join('\n')}
    } catch (error) {
      throw locate(at, error);
    }
    return copy;
  };`;
  const emptyCopy = (value: unknown): object => {
    requireFields(value);
    return type && value instanceof type
      ? (Object.create(methodsOf(Object.getPrototypeOf(value) as object)) as object)
      : {};
  };
  const locate = (index: number, error: unknown): unknown => within(fields[index]?.[0] ?? '', error);
  const filters = fields.map(([, , filter]) => filter);
  return new Function('filters', 'emptyCopy', 'locate', 'define', code)(
    filters,
    emptyCopy,
    locate,
    setAttribute,
  ) as PartFilter;
}

function requireFields(value: unknown): void {
  refusePromise(value);
  if (
    !isHolder(value) ||
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    types.isMap(value) ||
    types.isDate(value)
  ) {
    throw new ResultFault('', 'is not an object');
  }
}

const prototypes = new WeakMap<object, object>();

/** A prototype with a class's methods. It hides the getters and data, and what would decide the JSON in place of the fields. */
function methodsOf(prototype: object): object {
  let methods = prototypes.get(prototype);
  if (methods) return methods;
  methods = Object.create(prototype) as object;
  for (let owner = prototype; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner) as object) {
    for (const key of Reflect.ownKeys(owner)) {
      const isMethod = typeof Object.getOwnPropertyDescriptor(owner, key)?.value === 'function';
      if (!isMethod || key === 'toJSON') Object.defineProperty(methods, key, { value: undefined, writable: true });
    }
  }
  prototypes.set(prototype, methods);
  return methods;
}
