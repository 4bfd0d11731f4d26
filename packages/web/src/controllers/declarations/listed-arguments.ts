import { type AbstractClass, type Argument, MvcError } from '@mvc/core';
import { addAnnotation, annotatedIn, injectedParameter, parameterAnnotations, type Site } from '@mvc/core/internal';
import type { ArgumentList } from './checked-types.js';
import { ParameterBinding, type ParameterSource } from './parameter-binding.js';

const OF_TEXT: readonly (ParameterSource | undefined)[] = ['query', 'path', 'matrix', 'header', 'cookie'];

/**
 * An `args` list. Its decorators are applied to the parameters of a class of its own, which also gets the types that
 * a compiler would have emitted. So a list is read by the same code as decorated parameters are.
 */
export class ListedArguments {
  readonly holder: AbstractClass = class {};

  constructor(entries: ArgumentList, key: string | symbol) {
    if (!Array.isArray(entries)) throw badList(key, 'must be a list');
    const { holder } = this;
    const types = entries.map((entry: unknown, index): unknown => {
      if (typeof entry !== 'function') {
        const what =
          entry === undefined
            ? 'undefined. Look for files that import each other'
            : 'no parameter decorator and no class';
        throw badList(key, `has an entry, number ${index + 1}, that is ${what}`);
      }
      // The decorators are arrow functions.
      if (entry.prototype) return entry;
      if ((entry as Argument)(holder.prototype, key, index) !== undefined) {
        throw badList(key, `has an entry, number ${index + 1}, that lacks its parentheses`);
      }
      return isText(holder, key, index) ? String : undefined;
    });
    Reflect.defineMetadata('design:paramtypes', types, holder.prototype, key);
  }
}

/** Records the `args` of a method's decorator, if it has any. */
export function listArguments(args: ArgumentList | undefined, site: Site): ListedArguments | undefined {
  const { owner, key } = site;
  if (args === undefined || key === undefined) return undefined;
  if (annotatedIn(owner).get(key)?.parameters.length) {
    throw badList(key, 'leaves no place for the decorators on its parameters. Move them into the list');
  }
  const listed = new ListedArguments(args, key);
  addAnnotation(listed, site);
  return listed;
}

function isText(holder: AbstractClass, key: string | symbol, index: number): boolean {
  const binding = parameterAnnotations(holder, key)[index]?.find((each) => each instanceof ParameterBinding);
  if (binding) return OF_TEXT.includes(binding.source) && binding.name !== undefined && binding.type === undefined;
  return injectedParameter(holder, key, index)?.kind === 'unknown';
}

function badList(key: string | symbol, what: string): MvcError {
  return new MvcError('MVC_BAD_DEFINITION', `The args of ${String(key)} ${what}.`);
}
