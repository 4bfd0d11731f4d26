import { MvcError } from '@mvc/core';
import { bareDecorator } from '@mvc/core/internal';

/**
 * Refuses what the compiler would, since `mvc run`, tsx and plain JavaScript check no types: a decorator
 * without its parentheses, which gets a class or a prototype, and an option that nothing would read.
 */
export function checkDecoratorOptions(kind: string, options: object, known: readonly string[]): void {
  if (typeof options === 'function' || Object.hasOwn(options, 'constructor')) {
    const { name } = typeof options === 'function' ? options : options.constructor;
    throw bareDecorator(`A ${kind} decorator in ${name} lacks its parentheses. Add () after it.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new MvcError(
    'MVC_BAD_DEFINITION',
    `A ${kind} decorator has no option "${unknown}". Its options are ${known.join(', ')}.`,
  );
}
