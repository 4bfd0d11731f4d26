import { type AbstractClass, MvcError } from '@mvc/core';
import { lineage } from '@mvc/core/internal';

/** A decorator for a class, a method or a parameter. */
export type Annotator = (target: object, key?: string | symbol, detail?: number | PropertyDescriptor) => void;

interface Annotated {
  readonly own: object[];
  readonly parameters: object[][];
}

const annotatedByClass = new WeakMap<object, Map<string | symbol | undefined, Annotated>>();

/** Makes a decorator that attaches an object, which `getAnnotation` then finds by its class. */
export function annotate(annotation: object): Annotator {
  return (target, key, detail) => {
    if (typeof key === 'object' || (key !== undefined && typeof target === 'function')) {
      const why = 'decorate instance members only, and need "experimentalDecorators": true in tsconfig.json';
      throw new MvcError('MVC_BAD_DEFINITION', `These decorators ${why}.`);
    }
    const owner = typeof target === 'function' ? target : target.constructor;
    const members = annotatedByClass.get(owner) ?? new Map<string | symbol | undefined, Annotated>();
    const annotated = members.get(key) ?? { own: [], parameters: [] };
    annotatedByClass.set(owner, members.set(key, annotated));
    if (typeof detail === 'number') (annotated.parameters[detail] ??= []).unshift(annotation);
    else annotated.own.unshift(annotation);
    // The container takes an undecorated method called `destroy` for a lifecycle callback.
    if (key === 'destroy') Reflect.defineMetadata('mvc:handler', true, target, key);
  };
}

/** The annotations of this kind on a class or, with `key`, a method: those of the nearest class that has any. */
export function annotationsOf<T>(type: AbstractClass, key: string | symbol | undefined, kind: AbstractClass<T>): T[] {
  for (const owner of lineage(type)) {
    const found = annotatedByClass
      .get(owner)
      ?.get(key)
      ?.own.filter((annotation) => annotation instanceof kind);
    if (found?.length) return found as T[];
  }
  return [];
}

/** The methods that have an annotation of this kind, superclasses' first. */
export function annotatedMethods(type: AbstractClass, kind: AbstractClass): (string | symbol)[] {
  const keys = new Set<string | symbol>();
  for (const owner of lineage(type).reverse()) {
    for (const [key, { own }] of annotatedByClass.get(owner) ?? []) {
      if (key !== undefined && own.some((annotation) => annotation instanceof kind)) keys.add(key);
    }
  }
  return [...keys];
}

/** The annotations of one parameter. An override that gives it none inherits them. */
export function parameterAnnotations(type: AbstractClass, key: string | symbol, index: number): readonly object[] {
  for (const owner of lineage(type)) {
    const found = annotatedByClass.get(owner)?.get(key)?.parameters[index];
    if (found) return found;
  }
  return [];
}

export function annotatedParameterCount(type: AbstractClass, key: string | symbol): number {
  return Math.max(0, ...lineage(type).map((owner) => annotatedByClass.get(owner)?.get(key)?.parameters.length ?? 0));
}
