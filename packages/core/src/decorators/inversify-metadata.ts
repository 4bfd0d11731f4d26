import 'reflect-metadata';
import type { BeanType } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { InjectionPoint, MemberKey } from './metadata.js';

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

export function inversifyMetadata(type: AbstractClass): ClassMetadata | undefined {
  return Reflect.getMetadata(KEY, type) as ClassMetadata | undefined;
}

export function ownInversifyMetadata(type: AbstractClass): ClassMetadata | undefined {
  return Reflect.getOwnMetadata(KEY, type) as ClassMetadata | undefined;
}

/** A string identifier, like `@named`, means a bean's name. */
export function pointOf({ kind, name, optional, value }: Element): InjectionPoint {
  if (typeof value === 'string') return kind === MULTIPLE ? { optional } : { name: value, optional };
  const type = typeof value === 'object' ? (): BeanType => value.unwrap() : value;
  return { type, name, optional, all: kind === MULTIPLE };
}
