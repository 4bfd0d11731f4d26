import type { Member } from '../beans/bean-definition.js';
import { lineage } from '../beans/bean-type.js';
import { type Injectable, type Request, requestOf, type UnknownRequest } from '../beans/dependency.js';
import type { AbstractClass, ValueType } from '../conversion/value-type.js';
import type { MemberKey } from './annotations.js';
import { badDefinition, checkOptions } from './check-options.js';
import { asEmittedByTsc, emittedParameters } from './emitted-type.js';
import { inversifyMarks } from './inversify-metadata.js';
import { type InjectionPoint, type MarkedMember, markedMembers, type Marks, ownMarks } from './metadata.js';
import { hasOwnConstructor, isWrittenAsClass } from './own-constructor.js';
import { PRIMITIVES, usableClass } from './reflected-type.js';

/** Stands where the compiler recorded nothing at all, as opposed to `undefined`. */
const NO_METADATA = Symbol('no metadata');

/** The requests of the nearest class that declares a constructor. */
export function constructorRequests(type: AbstractClass): Request[] {
  const silent: AbstractClass[] = [];
  for (const owner of lineage(type)) {
    const requests = declaredRequests(owner, owner === type);
    if (requests) return requests.length > 0 && silent.some(hasOwnConstructor) ? [] : requests;
    silent.push(owner);
  }
  return [];
}

/** Nothing when the class has neither metadata for its constructor nor a required parameter. */
function declaredRequests(owner: AbstractClass, isBeanClass: boolean): Request[] | undefined {
  const marks = ownMarks(owner);
  if (marks?.inject) return decoratorListRequests(owner.name, marks, owner.length);
  const foreign = inversifyMarks(owner)?.parameters;
  const own = marks?.parameters ?? [];
  const points = foreign
    ? Array.from({ length: Math.max(own.length, foreign.length) }, (_, index) => merged(foreign[index], own[index]))
    : own;
  const reflected = emittedParameters(owner);
  if (!reflected && points.length === 0 && owner.length === 0) return undefined;
  if (marks || foreign || reflected) return parameterRequests(points, reflected, owner.length);
  // The constructor functions of Node and the language, such as EventEmitter, do without their arguments.
  if (!isBeanClass && !isWrittenAsClass(owner)) return [];
  const reason = isBeanClass ? 'undecorated' : 'inherited';
  return Array.from({ length: owner.length }, () => ({ kind: 'unknown', reason }));
}

export function methodRequests({ owner, key, marks }: MarkedMember, arity: number): Request[] {
  if (marks.inject) return decoratorListRequests(String(key), marks, arity);
  const reflected = emittedParameters(owner.prototype as object, key);
  return parameterRequests(marks.parameters, reflected, arity);
}

/** The requests of an `inject` list, for a function that has `arity` parameters with no default. */
export function listedRequests(inject: readonly Injectable[], arity: number): Request[] {
  return Array.from({ length: Math.max(inject.length, arity) }, (_, index) => {
    return index < inject.length ? requestOf(inject[index]) : { kind: 'unknown', reason: 'unlisted' };
  });
}

function decoratorListRequests(name: string, { inject = [], parameters }: Marks, arity: number): Request[] {
  checkOptions(name, { inject });
  if (parameters.length > 0) {
    throw badDefinition(`${name} has both an inject list and decorators on its parameters.`, 'Keep one of the two.');
  }
  return listedRequests(inject, arity);
}

export function memberRequests(type: AbstractClass): Member[] {
  const members = new Map<Member['key'], Request>();
  const foreign = new Map<Member['key'], InjectionPoint>();
  for (const owner of lineage(type).reverse()) {
    const point = ownMarks(owner)?.point;
    if (point) members.set(undefined, requestFor(point, NO_METADATA));
    for (const [key, each] of inversifyMarks(owner)?.properties ?? []) {
      foreign.set(key, each);
      members.set(key, requestFor(each, reflectedTypeOf(owner, key)));
    }
  }
  for (const { key, owner, marks } of markedMembers(type)) {
    const point = marks.point && merged(foreign.get(key), marks.point);
    if (point) members.set(key, requestFor(point, reflectedTypeOf(owner, key)));
  }
  return Array.from(members, ([key, request]) => ({ key, request }));
}

function reflectedTypeOf({ prototype }: AbstractClass, key: MemberKey): unknown {
  const isReflected = Reflect.hasOwnMetadata('design:type', prototype, key);
  return isReflected ? asEmittedByTsc(Reflect.getOwnMetadata('design:type', prototype, key)) : NO_METADATA;
}

/** Our decorators add to inversify's on the same parameter or property, and win where both speak. */
function merged(foreign: InjectionPoint | undefined, own: InjectionPoint | undefined): InjectionPoint | undefined {
  if (!foreign || foreign.isUnmanaged || !own) return own ?? foreign;
  return { ...foreign, ...own, type: own.type ?? foreign.type };
}

function parameterRequests(
  points: readonly (InjectionPoint | undefined)[],
  reflected: readonly unknown[] | undefined,
  arity: number,
): Request[] {
  const requests: Request[] = [];
  for (let index = 0; index < Math.max(arity, points.length, reflected?.length ?? 0); index++) {
    const point = points[index];
    const type = reflected ? reflected[index] : NO_METADATA;
    requests.push(point ? requestFor(point, type) : requestByType(type));
  }
  // Trailing parameters with a default value keep it, when there is nothing to inject them by.
  while (requests.length > Math.max(arity, points.length) && requests.at(-1)?.kind === 'unknown') requests.pop();
  return requests;
}

export function requestFor(given: InjectionPoint, reflected: unknown): Request {
  const { property, isTypeMissing, isUnmanaged, ignoresReflectedType, ...point } = given;
  if (isUnmanaged) return { kind: 'bean', optional: true };
  if (property) {
    const isKnown = PRIMITIVES.has(reflected) || usableClass(reflected);
    const type = property.type ?? (isKnown ? (reflected as ValueType) : undefined);
    if (!type) return { kind: 'unknown', reason: 'property' };
    return { kind: 'property', optional: point.optional, ...property, type };
  }
  if (isTypeMissing) return { kind: 'unknown', reason: 'import-cycle' };
  const type = point.type ?? (ignoresReflectedType ? undefined : usableClass(reflected));
  return type || point.name ? { kind: 'bean', ...point, type } : { kind: 'unknown', reason: whyUnknown(reflected) };
}

function requestByType(reflected: unknown): Request {
  const type = usableClass(reflected);
  return type ? { kind: 'bean', type } : { kind: 'unknown', reason: whyUnknown(reflected) };
}

function whyUnknown(reflected: unknown): UnknownRequest['reason'] {
  if (reflected === NO_METADATA) return 'no-metadata';
  if (reflected === undefined) return 'import-cycle';
  if (reflected === Function) return 'import-type';
  if (reflected === Array) return 'list';
  if (PRIMITIVES.has(reflected)) return 'primitive';
  return 'erased';
}

/** What `@Value` or `@Inject` asks for on a parameter of any method, such as a request handler. */
export function injectedParameter(owner: AbstractClass, key: string | symbol, index: number): Request | undefined {
  const member = markedMembers(owner).find((each) => each.key === key);
  return member?.marks.parameters[index] && methodRequests(member, 0)[index];
}
