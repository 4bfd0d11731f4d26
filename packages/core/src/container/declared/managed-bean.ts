import type { Definition, Member } from '../../beans/bean-definition.js';
import type { BeanType } from '../../beans/bean-type.js';
import type { ServiceId, ServiceQuery } from '../../beans/service.js';
import type { BeanRegistry } from './bean-registry.js';
import type { OuterService } from './parent-container.js';

/** What an injection point was resolved to. */
export type Link =
  | { readonly kind: 'value'; readonly value: unknown }
  | (Asked & { readonly kind: 'bean'; readonly bean: ManagedBean; readonly required?: BeanType })
  /** `outer` gives the rest of the list, from the parent container. */
  | (Asked & { readonly kind: 'list'; readonly beans: readonly ManagedBean[]; readonly outer?: OuterService })
  /** Which of these bindings is meant depends on who asks for the asker, so it is decided for each instance. */
  | { readonly kind: 'open'; readonly query: ServiceQuery; readonly beans: readonly ManagedBean[] }
  | (Asked & { readonly kind: 'outer'; readonly outer: OuterService });

export const ABSENT = { kind: 'value', value: undefined } as const satisfies Link;

interface Asked {
  readonly query: ServiceQuery;
  readonly lazy: boolean;
}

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

/** An instance that has been made. */
export interface Made {
  readonly bean: ManagedBean;
  /** What post-processors made of `original`. */
  readonly instance: unknown;
  /** What the constructor or the factory gave, and what is destroyed. */
  readonly original: unknown;
  /** The beans that had the object first, if a factory has only passed it on. Their callbacks are not repeated. */
  readonly earlier: readonly Made[];
}

/** A definition in the context that declared it. Linking adds its wiring, and making adds its singleton. */
export class ManagedBean {
  wiring: Wiring | undefined;
  /** Whether what it is given depends on who asks for it, because of a constraint such as `whenAnyAncestorIs`. */
  dependsOnPath = false;
  /** What inversify has cached, at hand for `getBean`. */
  singleton: Made | undefined;

  constructor(
    public definition: Definition,
    readonly registry: BeanRegistry,
  ) {}

  /** What a constraint such as `whenParentIs` knows it by. */
  get identifier(): ServiceId {
    return this.definition.binding?.identifier ?? this.definition.beanClass ?? this.name;
  }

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

export function linksOf({ wiring }: ManagedBean): Link[] {
  return wiring ? [...wiring.parameters, ...wiring.members.map(({ link }) => link)] : [];
}

export function beansOf(link: Link): readonly ManagedBean[] {
  if (link.kind === 'bean') return [link.bean];
  return 'beans' in link ? link.beans : [];
}
