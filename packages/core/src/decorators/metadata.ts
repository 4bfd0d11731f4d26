import 'reflect-metadata';
import type { BeanOptions, BeanSource } from '../beans/bean.js';
import { lineage } from '../beans/bean-type.js';
import type { PropertyRequest, TypeReference } from '../beans/dependency.js';
import type { AbstractClass, ValueType } from '../conversion/value-type.js';
import { MvcError } from '../errors/mvc-error.js';

export type MemberKey = string | symbol;

/** What decorators said about one parameter or property. */
export interface InjectionPoint {
  type?: TypeReference;
  /** `@Inject` was given `undefined`, which is what an import cycle leaves. */
  isTypeMissing?: boolean;
  /** Nothing is injected. */
  isUnmanaged?: boolean;
  name?: string;
  all?: boolean;
  optional?: boolean;
  lazy?: boolean;
  property?: Omit<PropertyRequest, 'kind' | 'type'> & { type?: ValueType };
}

/** What decorators said about a class or, under its key, one of its members. */
export interface Marks {
  options: BeanOptions<never>;
  readonly parameters: (InjectionPoint | undefined)[];
  point?: InjectionPoint;
  isComponent?: boolean;
  isBeanMethod?: boolean;
  beanType?: TypeReference;
  imports?: readonly BeanSource[];
  callback?: 'postConstruct' | 'preDestroy';
  listens?: { readonly types: readonly (AbstractClass<object> | undefined)[]; readonly local: boolean };
}

const marksByClass = new WeakMap<object, Map<MemberKey | undefined, Marks>>();

const haveMarkedMembers = new WeakSet<object>();

/** The marks that a decorator adds to. `target` and `key` are the decorator's own arguments. */
export function marksFor(target: object, key?: MemberKey): Marks {
  if (typeof key === 'object') {
    throw new MvcError('MVC_BAD_DEFINITION', 'These decorators need "experimentalDecorators": true in tsconfig.json.');
  }
  if (key !== undefined && typeof target === 'function') {
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `${target.name}.${String(key)} is static. Decorate instance members only.`,
    );
  }
  const owner = typeof target === 'function' ? target : target.constructor;
  const members = marksByClass.get(owner) ?? new Map<MemberKey | undefined, Marks>();
  const marks = members.get(key) ?? { options: {}, parameters: [] };
  marksByClass.set(owner, members.set(key, marks));
  if (key !== undefined) haveMarkedMembers.add(owner);
  return marks;
}

/** With no type check, as under tsx, a decorator that lacks its parentheses would do nothing in silence. */
export function requireParentheses(decorator: string, isBare: boolean): void {
  if (isBare) throw new MvcError('MVC_BAD_DEFINITION', `Write @${decorator}() with its parentheses.`);
}

export function ownMarks(type: AbstractClass): Marks | undefined {
  return marksByClass.get(type)?.get(undefined);
}

export interface MarkedMember {
  readonly key: MemberKey;
  readonly owner: AbstractClass;
  readonly marks: Marks;
}

/** Decorated members, superclasses' first. A member that is decorated again keeps only its new marks. */
export function markedMembers(type: AbstractClass): MarkedMember[] {
  const owners = lineage(type);
  if (!owners.some((owner) => haveMarkedMembers.has(owner))) return [];
  const members = new Map<MemberKey, MarkedMember>();
  for (const owner of owners.reverse()) {
    for (const [key, marks] of marksByClass.get(owner) ?? []) {
      if (key !== undefined) members.set(key, { key, owner, marks });
    }
  }
  return [...members.values()];
}
