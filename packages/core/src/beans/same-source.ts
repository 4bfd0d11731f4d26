import { classOf } from './bean-type.js';
import { BeanDeclaration, BeanGroup } from './bean.js';
import { argumentsOfCondition } from './condition.js';
import { Dependency } from './dependency.js';

const MAX_DEPTH = 64;

/**
 * Whether two declarations say the same, as those of two calls of `audit()` do. Classes, functions and instances must be
 * the very same, since nothing shows what they hold.
 */
export function isSameSource(left: unknown, right: unknown, depth = 0): boolean {
  if (Object.is(left, right)) return true;
  if (depth === MAX_DEPTH || !isData(left) || !isData(right) || classOf(left) !== classOf(right)) return false;
  const made = argumentsOfCondition(left);
  if (made) return isSameSource(made, argumentsOfCondition(right), depth + 1);
  const keys = new Set([...Reflect.ownKeys(left), ...Reflect.ownKeys(right)]);
  return [...keys].every((key) => isSameSource(Reflect.get(left, key), Reflect.get(right, key), depth + 1));
}

function isData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return (
    !classOf(value) ||
    Array.isArray(value) ||
    [BeanGroup, BeanDeclaration, Dependency].some((type) => value instanceof type)
  );
}
