import { lineage } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';

export type MemberKey = string | symbol;

/** What decorators have attached to a class or to one of its members, in the order that they are written. */
export interface Annotated {
  readonly own: object[];
  readonly parameters: object[][];
}

const NO_MEMBERS: ReadonlyMap<MemberKey | undefined, Annotated> = new Map();

/** The one store behind the decorators of every package. A class itself is under the key `undefined`. */
const store = new WeakMap<object, Map<MemberKey | undefined, Annotated>>();

/** A class, its member `key`, or that member's parameter `index`. */
export interface Place {
  /** The class. A standard decorator of a member runs before there is one, and has its `metadata` object instead. */
  readonly owner: object;
  readonly key?: MemberKey;
  readonly index?: number;
}

export function addAnnotation(annotation: object, { owner, key, index }: Place): void {
  const members = membersOf(owner) ?? new Map<MemberKey | undefined, Annotated>();
  const annotated = members.get(key) ?? { own: [], parameters: [] };
  store.set(owner, members.set(key, annotated));
  // Decorators run from the last to the first.
  if (index === undefined) annotated.own.unshift(annotation);
  else (annotated.parameters[index] ??= []).unshift(annotation);
}

/** Gives a class what the standard decorators of its members have left under its `metadata`. */
export function adoptMembers(type: object, metadata: object): void {
  const waiting = store.get(metadata);
  if (!waiting) return;
  store.delete(metadata);
  store.set(type, new Map([...(store.get(type) ?? []), ...waiting]));
}

/** What one class declares, without its superclasses. */
export function annotatedIn(owner: object): ReadonlyMap<MemberKey | undefined, Annotated> {
  return membersOf(owner) ?? NO_MEMBERS;
}

function membersOf(owner: object): Map<MemberKey | undefined, Annotated> | undefined {
  const { metadata } = Symbol as unknown as { readonly metadata: symbol };
  if (Object.hasOwn(owner, metadata)) adoptMembers(owner, Reflect.get(owner, metadata) as object);
  return store.get(owner);
}

/** The annotations of this kind that one class itself has, or has on its member `key`. Inherited ones are left out. */
export function declaredAnnotations<T>(
  type: AbstractClass,
  key: string | symbol | undefined,
  kind: AbstractClass<T>,
): T[] {
  return (annotatedIn(type).get(key)?.own ?? []).filter((annotation) => annotation instanceof kind) as T[];
}

/** The annotations of this kind on a class or, with `key`, a member: those of the nearest class that has any. */
export function annotationsOf<T>(type: AbstractClass, key: MemberKey | undefined, kind: AbstractClass<T>): T[] {
  for (const owner of lineage(type)) {
    const found = declaredAnnotations(owner, key, kind);
    if (found.length > 0) return found;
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
