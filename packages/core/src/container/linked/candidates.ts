import { type ConstraintSubject, type ServiceId, type ServiceQuery, subjectOf } from '../../beans/service.js';
import type { BeanRegistry } from '../declared/bean-registry.js';
import { noUniqueBean } from './diagnosis.js';
import { refusal } from '../declared/inversify.js';
import type { ManagedBean } from '../declared/managed-bean.js';

/** The bindings of modules whose constraints accept a request, nearest context first. */
export interface Accepting {
  readonly accepted: readonly ManagedBean[];
  /** Whether a constraint looked further up than the asker's identifier, which only a plan can answer. */
  readonly isOpen: boolean;
}

const NONE: Accepting = { accepted: [], isOpen: false };

export function acceptingBindings(asker: ManagedBean, query: ServiceQuery): Accepting {
  const { definition, registry } = asker;
  const bindings = registry.bindingsOf(query.identifier);
  if (bindings.length === 0) return NONE;

  let hasLookedFurther = false;
  const further = <T>(value: T): T => ((hasLookedFurther = true), value);
  const parent: ConstraintSubject = {
    serviceIdentifier: asker.identifier,
    get name() {
      return further(undefined);
    },
    get tags() {
      return further(new Map<PropertyKey, unknown>());
    },
    getAncestor: () => further(undefined),
  };
  let isOpen = false;
  const accepted = bindings.filter((bean) => {
    hasLookedFurther = false;
    let isAccepted = false;
    try {
      isAccepted = bean.definition.binding?.accepts(subjectOf(query, parent)) ?? false;
    } catch (error) {
      // It may have taken an ancestor for granted, which the real plan has.
      if (!hasLookedFurther) throw refusal(`The constraint of "${bean.name}" failed`, error);
    }
    isOpen ||= hasLookedFurther && bean.registry === registry && definition.binding !== undefined;
    return isAccepted;
  });
  return { accepted, isOpen };
}

/** What may be injected for a request, from every level. A bean is its own candidate only when there is no other. */
export function candidatesToInject(
  asker: ManagedBean,
  query: ServiceQuery,
  accepted: readonly ManagedBean[],
): readonly ManagedBean[] {
  const candidates = query.named === undefined ? unnamed(asker, query, accepted) : named(asker, query, accepted);
  const others = candidates.length > 1 || query.all ? candidates.filter((bean) => bean !== asker) : candidates;
  if (query.all || others.length < 2) return others;
  const internal = nearestInternal(others, asker.definition.sees);
  if (internal.length > 0) return internal;
  // A binding that is made for this very request beats those that answer any.
  const specific = others.filter(isConstrained);
  return nearestBindings(specific.length > 0 ? specific : others, query.identifier);
}

/** To a feature's bean, the feature's own internal beans come before all others. */
function nearestInternal(candidates: readonly ManagedBean[], sees: readonly string[] = []): ManagedBean[] {
  const ofEach = sees.map((feature) => candidates.filter(({ definition }) => definition.internalTo === feature));
  return ofEach.find(({ length }) => length > 0) ?? [];
}

/** What a look-up on behalf of a feature's bean finds ahead of an ordinary one, if anything. */
export function ownCandidate({ registry, definition: { sees } }: ManagedBean, key: ServiceId): ManagedBean | undefined {
  if (typeof key === 'string') return registry.findFor(key, sees);
  return chooseOne(registry, key, nearestInternal(registry.visibleOfType(key, sees), sees));
}

/** A look-up asks one level at a time, and stops at the first that has any candidate. */
export function candidateToGet(registry: BeanRegistry, key: ServiceId): ManagedBean | undefined {
  for (const level of registry.levels) {
    const found = typeof key === 'string' ? [level.findLocal(key) ?? []].flat() : level.localOfType(key);
    const bindings = level.localBindingsOf(key).filter((bean) => !isConstrained(bean));
    const candidates = bindings.length > 0 ? nearestBindings([...new Set([...found, ...bindings])], key) : found;
    if (candidates.length > 0) return chooseOne(registry, key, candidates);
  }
  return undefined;
}

export function chooseOne(
  registry: BeanRegistry,
  wanted: ServiceId,
  candidates: readonly ManagedBean[],
): ManagedBean | undefined {
  if (candidates.length <= 1) return candidates[0];
  const primaries = candidates.filter((bean) => bean.definition.primary);
  const finalists = primaries.length > 1 ? primaries.filter((bean) => bean.registry === registry) : primaries;
  if (finalists.length === 1) return finalists[0];
  throw noUniqueBean(wanted, candidates);
}

function unnamed(
  asker: ManagedBean,
  { identifier, all }: ServiceQuery,
  accepted: readonly ManagedBean[],
): readonly ManagedBean[] {
  const { registry } = asker;
  const { sees } = asker.definition;
  const found =
    typeof identifier === 'string'
      ? [registry.findFor(identifier, sees) ?? []].flat()
      : registry.visibleOfType(identifier, sees);
  if (registry.bindingsOf(identifier).length === 0) return found;

  if (all && typeof identifier !== 'string' && !asker.definition.binding) {
    const isRefusing = (bean: ManagedBean): boolean => isBoundTo(bean, identifier) && !accepted.includes(bean);
    return [...found.filter((bean) => !isRefusing(bean)), ...accepted.filter(isConstrained)];
  }
  // A binding that has the type only by its class gives way to those that are bound under it.
  const beans = found.filter(
    ({ definition: { binding } }) => !binding || (accepted.length === 0 && binding.identifier !== identifier),
  );
  const depth = (bean: ManagedBean): number => registry.levels.indexOf(bean.registry);
  const pool = [...beans, ...accepted].sort((left, right) => depth(left) - depth(right));
  // A name is hidden by a nearer one.
  return all || typeof identifier !== 'string' ? pool : pool.filter((bean) => bean.registry === pool[0]?.registry);
}

/** `@named` means a binding's constraint, or else a bean's name. To a module's class, as in inversify, a plain binding answers any name. */
function named(
  asker: ManagedBean,
  { identifier, named: name, all }: ServiceQuery,
  accepted: readonly ManagedBean[],
): readonly ManagedBean[] {
  const bean = typeof name === 'string' ? asker.registry.findFor(name, asker.definition.sees) : undefined;
  const typed = bean && typeof identifier !== 'string' && bean.definition.types.includes(identifier) ? [bean] : [];
  const specific = accepted.filter(isConstrained);
  const bindings = asker.definition.binding ? accepted : specific;
  const found = all
    ? [...new Set([...bindings, ...typed])]
    : [specific, typed, bindings].find(({ length }) => length > 0);
  if (found?.length) return found;
  return bean && isMeantByNameAlone(bean, asker, identifier, all) ? [bean] : [];
}

/** Where inversify knows the identifier, a bean that merely has the name is something else. */
function isMeantByNameAlone(bean: ManagedBean, asker: ManagedBean, identifier: ServiceId, all = false): boolean {
  const { registry } = asker;
  const isBound = registry.bindingsOf(identifier).length > 0 || (registry.parentContainer?.knows(identifier) ?? false);
  if (typeof identifier === 'string') return !isBound && !asker.definition.binding;
  // The caller checks its type. What a function makes may have more types than it declares.
  return !all && (!isBound || bean.definition.recipe.kind !== 'class');
}

/** As in inversify, the nearest context that binds an identifier hides the bindings above it. Beans stay candidates. */
function nearestBindings(candidates: readonly ManagedBean[], identifier: ServiceId): readonly ManagedBean[] {
  const nearest = candidates.find((bean) => isBoundTo(bean, identifier))?.registry;
  if (!nearest) return candidates;
  return candidates.filter(
    (bean) => !bean.definition.binding || (isBoundTo(bean, identifier) && bean.registry === nearest),
  );
}

function isBoundTo({ definition }: ManagedBean, identifier: ServiceId): boolean {
  return definition.binding?.identifier === identifier;
}

function isConstrained({ definition }: ManagedBean): boolean {
  return definition.binding?.isPlain === false;
}
