import { bean, type BeanSource, MvcError, token } from '@mvc/core';
import type { ServletDefinition } from '../web-app-config.js';

/** The type of what `servletBean` declares. */
export const DECLARED_SERVLET = token<ServletDefinition>('ServletDefinition');

/**
 * Declares a servlet among the root's beans, so that a feature can bring one. It takes what an entry of `servlets` does.
 *
 * @example
 * ```ts
 * servletBean({ name: 'admin', mapping: '/admin/*', beans: [BookApi] });
 * ```
 */
export function servletBean(definition: ServletDefinition): BeanSource {
  if (typeof definition?.name !== 'string') {
    throw new MvcError('MVC_BAD_DEFINITION', "servletBean needs a definition with a name: { name: 'admin', mapping }.");
  }
  return bean(`servlet(${definition.name})`, { value: definition, provides: [DECLARED_SERVLET] });
}
