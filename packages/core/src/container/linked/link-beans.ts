import { type BeanRequest, dereference } from '../../beans/dependency.js';
import type { ServiceId, ServiceQuery } from '../../beans/service.js';
import { acceptingBindings, candidatesToInject, chooseOne } from './candidates.js';
import { noSuchBean, noSuchBinding, wrongType } from './diagnosis.js';
import type { ParentContainer } from '../declared/parent-container.js';
import type { Host } from '../declared/host.js';
import { ABSENT, type Link, type ManagedBean } from '../declared/managed-bean.js';

/** Resolves one request for beans, and throws what is wrong with it. */
export function linkBeans(asker: ManagedBean, request: BeanRequest, host: Host, earlierProblems: number): Link {
  const { registry } = asker;
  const { name, tags, all, optional, lazy = false } = request;
  const type = request.type && dereference(request.type);
  const identifier = type ?? name;
  if (identifier === undefined) return ABSENT;
  const query: ServiceQuery = { identifier, named: request.named ?? (type && name), tags, all, optional };

  const { accepted, isOpen } = acceptingBindings(asker, query);
  if (isOpen && !lazy) return { kind: 'open', query, beans: registry.localBindingsOf(identifier) };
  const beans = candidatesToInject(asker, query, accepted);
  const hasInternal = beans.some((bean) => bean !== asker && bean.definition.internalTo !== undefined);
  if (type && !all && query.named === undefined && accepted.length === 0 && !hasInternal) {
    const builtIn = host.builtIn(type);
    if (builtIn) return { kind: 'value', value: builtIn };
  }

  const { parentContainer } = registry;
  const outer =
    parentContainer && (all || beans.length === 0)
      ? outerQuery(parentContainer, query, name, asker.identifier)
      : undefined;
  const service = outer && parentContainer?.serviceFor(outer, asker.identifier);
  if (all) return { kind: 'list', query, beans, lazy, outer: service };
  if (service) return { kind: 'outer', query, lazy, outer: service };

  const bean = chooseOne(registry, identifier, beans);
  if (!bean) {
    if (optional) return ABSENT;
    if (registry.bindingsOf(identifier).length > 0) throw noSuchBinding(registry, query);
    throw noSuchBean(registry, host, typeof query.named === 'string' ? query.named : identifier, earlierProblems);
  }
  if (!type || accepted.includes(bean) || bean.definition.types.includes(type)) {
    return { kind: 'bean', query, bean, lazy };
  }
  // What a function makes may have more types than it declares, which shows only once it exists.
  const isTypeKnown = ['class', 'value'].includes(bean.definition.recipe.kind) || typeof type === 'symbol';
  if (isTypeKnown) throw wrongType(bean, type);
  return { kind: 'bean', query, bean, lazy, required: type };
}

/** A bean's name is a string identifier there. A plain binding would answer any name, so it does not count for one. */
function outerQuery(
  parent: ParentContainer,
  query: ServiceQuery,
  name: string | undefined,
  asker: ServiceId,
): ServiceQuery | undefined {
  if (name !== undefined && query.identifier !== name) {
    const byName = { ...query, identifier: name, named: undefined };
    if (parent.has(byName, asker)) return byName;
    if (parent.has({ identifier: query.identifier })) return undefined;
  }
  return parent.has(query, asker) ? query : undefined;
}
