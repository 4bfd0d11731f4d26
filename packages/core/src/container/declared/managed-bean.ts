import type { Definition, Member } from '../../beans/bean-definition.js';
import type { BeanType } from '../../beans/bean-type.js';
import type { ServiceQuery } from '../../beans/service.js';
import type { BeanFactory } from '../made/bean-factory.js';
import type { Creation } from '../made/creations.js';
import type { OuterService } from './parent-container.js';

/** What an injection point was resolved to. */
export type Link =
  | { readonly kind: 'value'; readonly value: unknown }
  | (Asked & { readonly kind: 'bean'; readonly bean: ManagedBean; readonly required?: BeanType })
  /** `outer` gives the rest of the list, from the parent container. */
  | (Asked & { readonly kind: 'list'; readonly beans: readonly ManagedBean[]; readonly outer?: OuterService })
  /** Which of these bindings is meant depends on who asks for the asker, so inversify decides. */
  | { readonly kind: 'open'; readonly query: ServiceQuery; readonly beans: readonly ManagedBean[] }
  | (Asked & { readonly kind: 'outer'; readonly outer: OuterService });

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

export function linksOf({ wiring }: ManagedBean): Link[] {
  return wiring ? [...wiring.parameters, ...wiring.members.map(({ link }) => link)] : [];
}

export function beansOf(link: Link): readonly ManagedBean[] {
  if (link.kind === 'bean') return [link.bean];
  return 'beans' in link ? link.beans : [];
}
