import { classOf, lineage } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { annotatedIn, type MemberKey } from '../decorators/annotations.js';
import type { Problem } from '../errors/problem.js';
import { methodNamesOf } from './bean-method.js';
import { isCallback } from './callback-methods.js';
import { ServedMark } from './method-interceptor.js';
import { isWrapped } from './originals.js';

/** A mark, and the member that it is on. A class's has none. */
export type PlacedMark = readonly [key: MemberKey | undefined, mark: ServedMark];

/** Those on a class and on its members, each with the member's name. */
export function marksOf(type: AbstractClass): PlacedMark[] {
  const marks: PlacedMark[] = [];
  for (const owner of lineage(type)) {
    for (const [key, { own }] of annotatedIn(owner)) {
      for (const mark of own) {
        // A subclass's mark of the same kind takes the place of this one.
        if (
          mark instanceof ServedMark &&
          !marks.some(([at, other]) => at === key && other.constructor === mark.constructor)
        ) {
          marks.push([key, mark]);
        }
      }
    }
  }
  return marks;
}

export function unservedMark({ decorator }: ServedMark, site: string, why: string, fix: string): Problem {
  return { code: 'MVC_UNSERVED_MARK', message: `${site} has ${decorator}, but ${why}.`, details: { Fix: fix } };
}

export function siteOf(type: AbstractClass, key: MemberKey | undefined): string {
  return key === undefined ? type.name : `${type.name}.${String(key)}`;
}

/** The marks that only an interceptor can serve, and that no context has put one on. With no instance, that is all of them. */
export function skippedMarks(type: AbstractClass, instance?: object): PlacedMark[] {
  const marks = marksOf(type).filter(([key, mark]) => mark.isIntercepted(type, key));
  return marks.filter(
    ([key, mark]) => !instance || methodsUnder(type, key, mark).some((name) => !isWrapped(instance, name)),
  );
}

/**
 * The marks that would do nothing on an object which comes from outside the contexts. `role` says what the object is:
 * `a filter`. `isServed` picks the marks that the caller reads by itself.
 */
export function foreignMarks(instance: unknown, role: string, isServed?: (placed: PlacedMark) => boolean): Problem[] {
  const type = classOf(instance);
  if (!type) return [];
  const skipped = skippedMarks(type, instance as object).filter((placed) => !isServed?.(placed));
  return foreignProblems(type, skipped, role);
}

export function foreignProblems(type: AbstractClass, marks: readonly PlacedMark[], role: string): Problem[] {
  const fix = 'List its class in beans and use that bean, or move the method to a bean.';
  return marks.map(([key, mark]) =>
    unservedMark(mark, siteOf(type, key), `it is ${role} that no context has made, so nothing intercepts it`, fix),
  );
}

function methodsUnder(type: AbstractClass, key: MemberKey | undefined, mark: ServedMark): MemberKey[] {
  if (key !== undefined) return [key];
  return methodNamesOf(type).filter(
    (name) =>
      typeof Reflect.get(type.prototype, name) === 'function' &&
      !isCallback(type, name) &&
      mark.isIntercepted(type, name),
  );
}
