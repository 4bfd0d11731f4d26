import type { AbstractClass } from '../conversion/value-type.js';

export const PRIMITIVES = new Set<unknown>([String, Number, Boolean, BigInt, Symbol]);
const ERASED = new Set<unknown>([Object, Function, Promise]);

/** The class that a compiler reported, when it says something about the value. */
export function usableClass(reflected: unknown): AbstractClass | undefined {
  const isUsable = typeof reflected === 'function' && !ERASED.has(reflected) && !PRIMITIVES.has(reflected);
  return isUsable && reflected !== Array ? (reflected as AbstractClass) : undefined;
}
