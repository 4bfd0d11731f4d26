import type { BeanType } from '../beans/bean-type.js';
import type { BeanFactory } from './bean-factory.js';
import { noSuchBean, noUniqueBean } from './diagnosis.js';
import type { ManagedBean } from './managed-bean.js';

/** Injection pools the candidates of every level. A bean is its own candidate only when there is no other. */
export function candidateToInject(factory: BeanFactory, type: BeanType, asker: ManagedBean): ManagedBean | undefined {
  const visible = factory.registry.visibleOfType(type);
  const others = visible.length > 1 ? visible.filter((bean) => bean !== asker) : visible;
  return chooseOne(factory, type, others);
}

/** A look-up asks one level at a time, and stops at the first that has any candidate. */
export function candidateToGet(factory: BeanFactory, type: BeanType): ManagedBean {
  for (const level of factory.registry.levels) {
    const chosen = chooseOne(factory, type, level.localOfType(type));
    if (chosen) return chosen;
  }
  throw noSuchBean(factory, type);
}

function chooseOne(factory: BeanFactory, type: BeanType, candidates: readonly ManagedBean[]): ManagedBean | undefined {
  if (candidates.length <= 1) return candidates[0];
  const primaries = candidates.filter((bean) => bean.definition.primary);
  const finalists = primaries.length > 1 ? primaries.filter((bean) => bean.factory === factory) : primaries;
  if (finalists.length === 1) return finalists[0];
  throw noUniqueBean(type, candidates);
}
