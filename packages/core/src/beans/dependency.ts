import { isValueType, type ValueOf, type ValueType } from '../conversion/value-type.js';
import type { BeanType } from './bean-type.js';
import type { Qualifiers } from './service.js';

/** A request for one bean or, with `all`, for every bean of a type. */
export interface BeanRequest extends Qualifiers {
  readonly kind: 'bean';
  readonly type?: TypeReference;
  readonly name?: string;
  readonly all?: boolean;
  readonly optional?: boolean;
  readonly lazy?: boolean;
}

/** A request for a property by its key, or for a text that has `${…}` placeholders. */
export interface PropertyRequest {
  readonly kind: 'property';
  readonly key: string;
  readonly type: ValueType;
  readonly default?: unknown;
  readonly optional?: boolean;
}

/** An injection point whose type could not be learned, and why. */
export interface UnknownRequest {
  readonly kind: 'unknown';
  readonly reason:
    | 'undecorated'
    | 'inherited'
    | 'unlisted'
    | 'no-metadata'
    | 'import-cycle'
    | 'import-type'
    | 'erased'
    | 'primitive'
    | 'list'
    | 'property';
}

export type Request = BeanRequest | PropertyRequest | UnknownRequest;

/** A type, or an arrow function that gives it, for a class that is defined later. */
export type TypeReference<T = unknown> = BeanType<T> | (() => BeanType<T>);

/** An entry of an `inject` list other than a bare type. Made by `named`, `optional`, `all`, `lazy` and `property`. */
export class Dependency<T = unknown> {
  declare protected readonly injects: T;
  /** @internal */
  readonly request: Request;

  /** @internal */
  constructor(request: Request) {
    this.request = request;
  }
}

/** What an `inject` list holds for a parameter of type `T`. */
export type Injectable<T = unknown> = BeanType<T> | Dependency<T>;

/** The bean of this name or alias. Give its type too, and the compiler and the container both check it. */
export function named(name: string): Dependency<never>;
/** The bean of this name or alias, which must have this type. */
export function named<T>(name: string, type?: BeanType<T>): Dependency<T>;
export function named(name: string, type?: BeanType): Dependency {
  return new Dependency({ kind: 'bean', name, type });
}

/** Injects `undefined` when there is no such bean or property. Several candidates are still an error. */
export function optional<T>(target: Injectable<T>): Dependency<T | undefined> {
  return new Dependency(refine(requestOf(target), { optional: true }));
}

/** Every bean of the type, from this context and its ancestors, sorted by order. */
export function all<T>(type: BeanType<T>): Dependency<T[]> {
  return new Dependency(refine(requestOf(type), { all: true }));
}

/** Injects a proxy that finds its bean on first use. Use it to break a cycle between two beans. */
export function lazy<T>(target: Injectable<T> | (() => BeanType<T>)): Dependency<T> {
  return new Dependency(refine(requestOf(target), { lazy: true }));
}

/** The type that a property is converted to, and the value to use when it is absent. */
export interface PropertyOptions<V extends ValueType = ValueType> {
  /** What the text is converted to: `Int`, `Boolean`, `[String]` or a schema, for example. */
  readonly type?: V;
  /**
   * The value when the property is absent. A text is converted too. With no default, an absent property fails the
   * start.
   */
  readonly default?: ValueOf<V> | string;
}

/**
 * The property of this key, or a text with `${…}` placeholders. With a schema of an object as its type, every property
 * under the key is bound and validated.
 *
 * @example
 * ```ts
 * bean(Mailer, { inject: [property('mail.host'), property('mail.port', Int)] });
 * ```
 */
export function property<const V extends ValueType = StringConstructor>(key: string, type?: V): Dependency<ValueOf<V>>;
// Not a union with the form above: a zod schema has a `type` and a `default`, and would be inferred as options.
/** The property of this key, with a type and a default: `property('mail.port', { type: Int, default: 25 })`. */
export function property<const V extends ValueType = StringConstructor>(
  key: string,
  options: PropertyOptions<V>,
): Dependency<ValueOf<V>>;
export function property(key: string, typeOrOptions?: ValueType | PropertyOptions): Dependency {
  const options = (isValueType(typeOrOptions) ? { type: typeOrOptions } : typeOrOptions) as PropertyOptions | undefined;
  return new Dependency({ kind: 'property', key, ...options, type: options?.type ?? String });
}

export function requestOf(target: Injectable | TypeReference | undefined): Request {
  if (target instanceof Dependency) return target.request;
  return target === undefined ? { kind: 'unknown', reason: 'import-cycle' } : { kind: 'bean', type: target };
}

function refine(request: Request, changes: Omit<BeanRequest, 'kind' | 'type'>): Request {
  return request.kind === 'unknown' ? request : { ...request, ...changes };
}

export function dereference(type: TypeReference): BeanType | undefined {
  return typeof type === 'function' && !type.prototype ? (type as () => BeanType)() : (type as BeanType);
}
