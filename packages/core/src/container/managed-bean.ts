import type { Definition, Member } from '../beans/bean-definition.js';
import type { BeanType } from '../beans/bean-type.js';
import type { BeanFactory } from './bean-factory.js';
import type { Creation } from './creations.js';

/** What an injection point was resolved to. */
export type Link =
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'bean'; readonly bean: ManagedBean; readonly lazy: boolean; readonly required?: BeanType }
  | { readonly kind: 'list'; readonly beans: readonly ManagedBean[]; readonly lazy: boolean };

/** One bean's need of another. A proxied one is not needed until it is used, so it closes no cycle. */
export interface Edge {
  readonly to: ManagedBean;
  /** Where the need arises, for messages: `Loans(parameter 2)`. */
  readonly site: string;
  readonly isProxied: boolean;
}

/** A definition's requests, resolved once. */
export interface Wiring {
  readonly dependsOn: readonly ManagedBean[];
  /** The configuration bean or `FactoryBean` that makes this one. */
  readonly maker: ManagedBean | undefined;
  readonly parameters: readonly Link[];
  readonly members: readonly { readonly key: Member['key']; readonly link: Link }[];
  readonly edges: readonly Edge[];
}

/** A definition in the context that declared it, with its singleton once that exists. */
export class ManagedBean {
  wiring: Wiring | undefined;
  creation: Creation | undefined;
  /** `original` is what post-processors were given, and what is destroyed. */
  singleton: { readonly instance: unknown; readonly original: unknown } | undefined;

  constructor(
    public definition: Definition,
    readonly factory: BeanFactory,
  ) {}

  get name(): string {
    return this.definition.name;
  }

  get hasCustomScope(): boolean {
    return this.definition.scope !== 'singleton' && this.definition.scope !== 'prototype';
  }

  get edges(): readonly Edge[] {
    return this.wiring?.edges ?? [];
  }
}
