import { type BeanType, typeName } from './bean-type.js';

/** What inversify binds a service under. */
export type ServiceId = BeanType | string;

/** What `@named` and `@tagged` add to a request. */
export interface Qualifiers {
  readonly named?: PropertyKey;
  readonly tags?: ReadonlyMap<PropertyKey, unknown>;
}

/** A request in inversify's terms. */
export interface ServiceQuery extends Qualifiers {
  readonly identifier: ServiceId;
  readonly all?: boolean;
  readonly optional?: boolean;
}

/** A request as a binding's constraint sees it. */
export interface ConstraintSubject {
  readonly serviceIdentifier: unknown;
  readonly name: PropertyKey | undefined;
  readonly tags: Map<PropertyKey, unknown>;
  getAncestor(): ConstraintSubject | undefined;
}

/** What a definition has when it comes from a `ContainerModule`. */
export interface ModuleBinding {
  readonly identifier: ServiceId;
  readonly accepts: (request: ConstraintSubject) => boolean;
  /** Whether it answers a request with no name, tag or parent. Only then is it found by type. */
  readonly isPlain: boolean;
  /** inversify's `Request` scope: one instance for each resolution. */
  readonly isPerResolution: boolean;
  readonly onActivation: ((value: unknown) => unknown) | undefined;
  readonly onDeactivation: ((value: unknown) => unknown) | undefined;
}

export function subjectOf({ identifier, named, tags }: ServiceQuery, parent?: ConstraintSubject): ConstraintSubject {
  return { serviceIdentifier: identifier, name: named, tags: new Map(tags), getAncestor: () => parent };
}

export function serviceName(identifier: ServiceId): string {
  return typeof identifier === 'string' ? `"${identifier}"` : typeName(identifier);
}
