import { isPlainObject } from '../conversion/schemas/key-path.js';
import { isSchema, isTextType } from '../conversion/value-type.js';

/**
 * A type from `emitDecoratorMetadata`, as tsc writes it. A compiler that sees one file at a time cannot tell that an
 * imported name is an enum, and writes the enum's object where tsc writes `String` or `Number`.
 */
export function asEmittedByTsc(type: unknown): unknown {
  if (!isPlainObject(type) || isSchema(type) || isTextType(type)) return type;
  // A numeric enum also maps each number back to its name.
  const members = Object.entries(type).filter(
    ([name, value]) => String(type[String(value)]) !== name || Number.isNaN(Number(name)),
  );
  const kinds = new Set(members.map(([, value]) => typeof value).filter((kind) => kind !== 'function'));
  if (kinds.size === 1 && kinds.has('string')) return String;
  return kinds.size === 1 && kinds.has('number') ? Number : Object;
}

/** The emitted types of the parameters of a constructor, or with `key` of a method. */
export function emittedParameters(target: object, key?: string | symbol): unknown[] | undefined {
  const types = Reflect.getOwnMetadata('design:paramtypes', target, key as string) as unknown[] | undefined;
  return types?.map(asEmittedByTsc);
}
