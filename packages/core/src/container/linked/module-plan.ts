import type { ServiceQuery } from '../../beans/service.js';
import { postOrder } from '../../flow/post-order.js';
import { beansOf, type Link, linksOf, type ManagedBean } from '../declared/managed-bean.js';
import { CHOSEN } from '../made/choice.js';

/** A dependency that inversify must resolve in the same plan as the binding that needs it. */
export interface PlannedArgument {
  readonly link: Link;
  /** Absent when inversify chooses among the candidates too. */
  readonly target: ManagedBean | undefined;
  readonly query: ServiceQuery;
}

/** The bindings of the same context that a binding needs at once, or may need. */
export function neededBindings(bean: ManagedBean): ManagedBean[] {
  return linksOf(bean).flatMap((link) => ('lazy' in link && link.lazy ? [] : bindingsIn(link, bean)));
}

/** The bindings whose dependencies depend on who asks, because of a constraint such as `whenAnyAncestorIs`. */
export function dependingOnPath(beans: readonly ManagedBean[]): Set<ManagedBean> {
  const found = new Set<ManagedBean>();
  for (const bean of postOrder(beans, neededBindings)) {
    const isOpen = linksOf(bean).some(({ kind }) => kind === 'open');
    if (isOpen || neededBindings(bean).some((needed) => found.has(needed))) found.add(bean);
  }
  return found;
}

/**
 * The `Request` scope and the constraints on ancestors hold within one plan. An ordinary singleton needs neither,
 * and is left out, since inversify takes a plan more than 500 deep for a cycle.
 */
export function plannedArguments(bean: ManagedBean, byPath: ReadonlySet<ManagedBean>): PlannedArgument[] {
  return linksOf(bean).flatMap((link): PlannedArgument[] => {
    if (link.kind === 'value' || link.kind === 'outer') return [];
    const choosing = (choice: object): ServiceQuery['tags'] => new Map([...(link.query.tags ?? []), [CHOSEN, choice]]);
    if (link.kind === 'open') {
      return [{ link, target: undefined, query: { ...link.query, tags: choosing(bean.factory) } }];
    }

    // As a list, the request is not refused when it is planned in a child's container that hides the identifier.
    return (link.lazy ? [] : bindingsIn(link, bean))
      .filter((target) => target.definition.scope === 'prototype' || byPath.has(target))
      .map((target) => {
        const identifier = target.definition.binding?.identifier ?? target.name;
        return { link, target, query: { identifier, named: link.query.named, tags: choosing(target), all: true } };
      });
  });
}

function bindingsIn(link: Link, asker: ManagedBean): ManagedBean[] {
  return beansOf(link).filter((to) => to.factory === asker.factory && to.definition.binding && !to.hasCustomScope);
}
