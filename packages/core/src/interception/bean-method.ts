import { isAsyncFunction } from 'node:util/types';
import { type BeanType, lineage } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { annotatedIn, annotationsOf, type MemberKey } from '../decorators/annotations.js';
import { markedMembers } from '../decorators/metadata.js';
import { isWrittenAsClass } from '../decorators/own-constructor.js';
import { isCallback } from './callback-methods.js';

/** The part of a bean's context that an interceptor may ask while it decides. */
export interface BeanFinder {
  /** The context's `id`. */
  readonly id: string;
  /** The bean of this type, from that context or an ancestor. */
  getBean<T>(type: BeanType<T>): T;
  /** The bean of this name or alias, from that context or an ancestor. */
  getBean<T = unknown>(name: string, type?: BeanType<T>): T;
}

/** A method of a bean, with what its decorators say. */
export class BeanMethod {
  /** Whether it is declared `async`, or the compiler has emitted that it returns a promise. Others may give one too. */
  readonly isAsync: boolean;
  readonly #isCallback: boolean;

  /** @internal */
  constructor(
    readonly beanType: AbstractClass,
    readonly name: string | symbol,
    /** The context that the bean belongs to. It may be a child of the interceptor's own. */
    readonly context: BeanFinder,
  ) {
    const prototype = beanType.prototype as object;
    const method = declaredMethod(beanType, name);
    this.isAsync = isAsyncFunction(method) || Reflect.getMetadata('design:returntype', prototype, name) === Promise;
    this.#isCallback = isCallback(beanType, name);
  }

  /** The annotation of this class on the method, or else on its class. Both are inherited. */
  getAnnotation<T>(kind: AbstractClass<T>): T | undefined {
    return this.getAnnotations(kind)[0];
  }

  /** Those on the method, and then those on its class. A class's do not apply to callbacks such as `@PostConstruct`. */
  getAnnotations<T>(kind: AbstractClass<T>): T[] {
    const own = annotationsOf(this.beanType, this.name, kind);
    return this.#isCallback ? own : [...own, ...annotationsOf(this.beanType, undefined, kind)];
  }

  /** `Loans.lend` */
  toString(): string {
    return `${this.beanType.name}.${String(this.name)}`;
  }
}

/**
 * The names of a class's methods, with those that it inherits, and of the decorated fields that may hold a function.
 * Left out are `@Bean` methods, and what it inherits from Node or the language, such as `EventEmitter`'s.
 */
export function methodNamesOf(type: AbstractClass): MemberKey[] {
  const names = new Set<MemberKey>();
  for (const owner of lineage(type)) {
    const annotated = annotatedIn(owner);
    if (owner !== type && annotated.size === 0 && !isWrittenAsClass(owner)) continue;
    for (const key of Reflect.ownKeys(owner.prototype as object)) if (declaredMethod(type, key)) names.add(key);
    for (const key of annotated.keys()) if (key !== undefined && !(key in type.prototype)) names.add(key);
  }
  names.delete('constructor');
  for (const { key, marks } of markedMembers(type)) if (marks.isBeanMethod || marks.point) names.delete(key);
  return [...names];
}

/** It runs no getter. */
function declaredMethod(type: AbstractClass, key: MemberKey): (() => unknown) | undefined {
  for (const { prototype } of lineage(type)) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
    if (descriptor) return typeof descriptor.value === 'function' ? (descriptor.value as () => unknown) : undefined;
  }
  return undefined;
}
