import 'reflect-metadata';
import type { BeanType } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { MemberKey } from './annotations.js';
import type { InjectionPoint } from './metadata.js';
import { usableClass } from './reflected-type.js';

interface Element {
  readonly kind: number;
  readonly name?: string;
  readonly optional?: boolean;
  readonly value?: BeanType | string | { unwrap(): BeanType };
}

/** What inversify's decorators store on a class. */
interface ClassMetadata {
  readonly constructorArguments: readonly (Element | undefined)[];
  readonly properties: ReadonlyMap<MemberKey, Element>;
  readonly lifecycle: Readonly<Record<'postConstructMethodNames' | 'preDestroyMethodNames', ReadonlySet<MemberKey>>>;
}

const KEY = '@inversifyjs/core/classMetadataReflectKey';
const MULTIPLE = 0;
const UNMANAGED = 2;

export function inversifyMetadata(type: AbstractClass): ClassMetadata | undefined {
  return Reflect.getMetadata(KEY, type) as ClassMetadata | undefined;
}

export function ownInversifyMetadata(type: AbstractClass): ClassMetadata | undefined {
  return Reflect.getOwnMetadata(KEY, type) as ClassMetadata | undefined;
}

/** A string identifier, like `@named`, means a bean's name. */
export function pointOf({ kind, name, optional, value }: Element): InjectionPoint {
  if (kind === UNMANAGED) return { isUnmanaged: true };
  if (typeof value === 'string') return { name: name ?? value, optional, all: kind === MULTIPLE };
  const type = typeof value === 'object' ? (): BeanType => value.unwrap() : value;
  // `@injectable()` copies the compiler's types, even those that say nothing.
  return { type: typeof value === 'function' ? usableClass(value) : type, name, optional, all: kind === MULTIPLE };
}
