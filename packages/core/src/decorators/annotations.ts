import { lineage } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { MvcError } from '../errors/mvc-error.js';

export type MemberKey = string | symbol;

/** What decorators have attached to a class or to one of its members, in the order that they are written. */
export interface Annotated {
  readonly own: object[];
  readonly parameters: object[][];
}

const NO_MEMBERS: ReadonlyMap<MemberKey | undefined, Annotated> = new Map();

/** The one store behind the decorators of every package. A class itself is under the key `undefined`. */
const store = new WeakMap<object, Map<MemberKey | undefined, Annotated>>();

/** The class that a decorator is used in. `target` and `key` are the decorator's own arguments. */
export function decoratedClass(target: object, key: MemberKey | undefined): AbstractClass {
  if (typeof key === 'object') {
    throw new MvcError('MVC_BAD_DEFINITION', 'These decorators need "experimentalDecorators": true in tsconfig.json.');
  }
  if (key !== undefined && typeof target === 'function') {
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `${target.name}.${String(key)} is static. Decorate instance members only.`,
    );
  }
  return (typeof target === 'function' ? target : target.constructor) as AbstractClass;
}

/** Attaches an object to a class, to its member `key`, or to that member's parameter `index`. */
export function addAnnotation(annotation: object, owner: AbstractClass, key?: MemberKey, index?: number): void {
  const members = store.get(owner) ?? new Map<MemberKey | undefined, Annotated>();
  const annotated = members.get(key) ?? { own: [], parameters: [] };
  store.set(owner, members.set(key, annotated));
  // Decorators run from the last to the first.
  if (index === undefined) annotated.own.unshift(annotation);
  else (annotated.parameters[index] ??= []).unshift(annotation);
}

/** What one class declares, without its superclasses. */
export function annotatedIn(owner: AbstractClass): ReadonlyMap<MemberKey | undefined, Annotated> {
  return store.get(owner) ?? NO_MEMBERS;
}

/** The annotations of this kind on a class or, with `key`, a member: those of the nearest class that has any. */
export function annotationsOf<T>(type: AbstractClass, key: MemberKey | undefined, kind: AbstractClass<T>): T[] {
  for (const owner of lineage(type)) {
    const found = annotatedIn(owner)
      .get(key)
      ?.own.filter((annotation) => annotation instanceof kind);
    if (found?.length) return found as T[];
  }
  return [];
}

/** The members that have an annotation of this kind, superclasses' first. */
export function annotatedMembers(type: AbstractClass, kind: AbstractClass): MemberKey[] {
  const keys = new Set<MemberKey>();
  for (const owner of lineage(type).reverse()) {
    for (const [key, { own }] of annotatedIn(owner)) {
      if (key !== undefined && own.some((annotation) => annotation instanceof kind)) keys.add(key);
    }
  }
  return [...keys];
}

/** The annotations of each parameter of a method. An override that gives a parameter none inherits them. */
export function parameterAnnotations(type: AbstractClass, key: MemberKey): (readonly object[] | undefined)[] {
  const parameters: object[][] = [];
  for (const owner of lineage(type)) {
    annotatedIn(owner)
      .get(key)
      ?.parameters.forEach((annotations, index) => (parameters[index] ??= annotations));
  }
  return parameters;
}
