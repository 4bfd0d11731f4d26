import type { ApplicationContext } from '@mvc/core';
import { HandlerMapping } from '../../strategies/handler/contracts.js';
import { WITH_INTERNAL } from '../../strategies/with-internal.js';

/** The bean that a mapping is, and the context that declares it. A default strategy is no bean. */
export function originOf(
  mapping: HandlerMapping,
  context: ApplicationContext | undefined,
): { name: string; context: string | undefined } {
  if (!context) return { name: mapping.constructor.name, context: undefined };
  for (const [name, each] of context.getBeansOfType(HandlerMapping, WITH_INTERNAL)) {
    if (each === mapping) return { name, context: context.id };
  }
  return originOf(mapping, context.parent);
}
