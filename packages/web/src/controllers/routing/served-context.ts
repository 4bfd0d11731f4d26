import type { AbstractClass, ApplicationContext } from '@mvc/core';
import { ownBeans } from '@mvc/core/internal';

/**
 * Whether a mapping of the context `own` must also serve the beans of a servlet's context below it.
 * That is so when the servlet has no mapping of the kind itself, as when the root's has taken the standard name.
 */
export function reliesOnMapping(
  servlet: ApplicationContext,
  own: ApplicationContext | undefined,
  kind: AbstractClass,
): boolean {
  return own !== undefined && isAncestor(own, servlet) && !ownBeans(servlet).some(({ types }) => types.includes(kind));
}

export function isAncestor(candidate: ApplicationContext, { parent }: ApplicationContext): boolean {
  return parent !== undefined && (parent === candidate || isAncestor(candidate, parent));
}
