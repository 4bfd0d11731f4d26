import { type BeanSource, MvcError } from '@mvc/core';
import { AddressedBeans } from '@mvc/core/internal';

/**
 * Beans for the context of the only dispatcher. It stands in the root's `beans`, or in a feature.
 *
 * @example
 * ```ts
 * const library = feature('library', { beans: [BookService, inServlet([BookApi])] });
 * ```
 */
export function inServlet(beans: readonly BeanSource[]): BeanSource;
/** Beans for the context of the servlet with this name. Without a name, they are for the only dispatcher. */
export function inServlet(name: string | undefined, beans: readonly BeanSource[]): BeanSource;
export function inServlet(
  first: string | undefined | readonly BeanSource[],
  second?: readonly BeanSource[],
): BeanSource {
  const [name, beans] = Array.isArray(first) && second === undefined ? [undefined, first] : [first, second];
  if ((name !== undefined && typeof name !== 'string') || !Array.isArray(beans)) {
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      "inServlet takes a servlet's name and a list: inServlet('api', [AuditApi]).",
    );
  }
  return new AddressedBeans(name, [...(beans as BeanSource[])]);
}
