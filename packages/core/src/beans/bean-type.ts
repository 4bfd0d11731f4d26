import type { AbstractClass } from '../conversion/value-type.js';

declare const tokenType: unique symbol;

/** Stands for an interface, or any other type that has no class at run time. */
export type Token<T> = symbol & { readonly [tokenType]?: T };

/** What beans are looked up and injected by: a class, an abstract class or a token. */
export type BeanType<T = unknown> = AbstractClass<T> | Token<T>;

/**
 * Makes a token. Two tokens are different even when their descriptions are the same.
 *
 * @example
 * ```ts
 * const Clock = token<{ now(): number }>('Clock');
 * ```
 */
export function token<T>(description: string): Token<T> {
  return Symbol(description);
}

export function typeName(type: BeanType): string {
  return (typeof type === 'symbol' ? type.description : type.name) || '(anonymous)';
}

export function defaultBeanName(type: BeanType): string {
  const name = typeName(type);
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** A class followed by its superclasses, nearest first, without `Object`. */
export function lineage(type: AbstractClass): AbstractClass[] {
  const classes: AbstractClass[] = [];
  for (let current = type; current?.prototype && current !== Object; current = Object.getPrototypeOf(current)) {
    classes.push(current);
  }
  return classes;
}

export function isSubclass(type: unknown, base: AbstractClass): boolean {
  return type === base || (typeof type === 'function' && type.prototype instanceof base);
}

/** The class of an object that has one. It reads no property of the object itself. */
export function classOf(value: unknown): AbstractClass | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const type = (Object.getPrototypeOf(value) as { constructor?: AbstractClass } | null)?.constructor;
  // Each realm has an `Object` of its own, whose prototype is the end of every chain.
  return typeof type === 'function' && Object.getPrototypeOf(type.prototype ?? type) !== null ? type : undefined;
}
