import type { Member } from '../beans/bean-definition.js';
import { lineage } from '../beans/bean-type.js';
import type { Request, UnknownRequest } from '../beans/dependency.js';
import type { AbstractClass, ValueType } from '../conversion/value-type.js';
import { ownInversifyMetadata, pointOf } from './inversify-metadata.js';
import { type InjectionPoint, type MarkedMember, markedMembers, ownMarks } from './metadata.js';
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
  const foreign = ownInversifyMetadata(owner)?.constructorArguments.map((element) => element && pointOf(element));
  const points = marks?.parameters.length ? marks.parameters : (foreign ?? []);
  const reflected = Reflect.getOwnMetadata('design:paramtypes', owner) as unknown[] | undefined;
  if (!reflected && points.length === 0 && owner.length === 0) return undefined;
  if (marks || foreign || reflected) return parameterRequests(points, reflected, owner.length);
  // The constructor functions of Node and the language, such as EventEmitter, do without their arguments.
  if (!isBeanClass && !isWrittenAsClass(owner)) return [];
  const reason = isBeanClass ? 'undecorated' : 'inherited';
  return Array.from({ length: owner.length }, () => ({ kind: 'unknown', reason }));
}

export function methodRequests({ owner, key, marks }: MarkedMember, arity: number): Request[] {
  const reflected = Reflect.getOwnMetadata('design:paramtypes', owner.prototype, key) as unknown[] | undefined;
  return parameterRequests(marks.parameters, reflected, arity);
}

export function memberRequests(type: AbstractClass): Member[] {
  const members = new Map<Member['key'], Request>();
  for (const owner of lineage(type).reverse()) {
    const point = ownMarks(owner)?.point;
    if (point) members.set(undefined, requestFor(point, NO_METADATA));
    for (const [key, element] of ownInversifyMetadata(owner)?.properties ?? []) {
      members.set(key, requestFor(pointOf(element), NO_METADATA));
    }
  }
  for (const { key, owner, marks } of markedMembers(type)) {
    if (!marks.point) continue;
    const isReflected = Reflect.hasOwnMetadata('design:type', owner.prototype, key);
    const reflected: unknown = isReflected ? Reflect.getOwnMetadata('design:type', owner.prototype, key) : NO_METADATA;
    members.set(key, requestFor(marks.point, reflected));
  }
  return Array.from(members, ([key, request]) => ({ key, request }));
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

function requestFor({ property, isTypeMissing, isUnmanaged, ...point }: InjectionPoint, reflected: unknown): Request {
  if (isUnmanaged) return { kind: 'bean', optional: true };
  if (property) {
    const isKnown = PRIMITIVES.has(reflected) || usableClass(reflected);
    const type = property.type ?? (isKnown ? (reflected as ValueType) : undefined);
    if (!type) return { kind: 'unknown', reason: 'property' };
    return { kind: 'property', optional: point.optional, ...property, type };
  }
  if (isTypeMissing) return { kind: 'unknown', reason: 'import-cycle' };
  const type = point.type ?? usableClass(reflected);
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
