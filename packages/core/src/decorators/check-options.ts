import type { AnyBeanOptions } from '../beans/bean.js';
import { nearest } from '../errors/nearest.js';
import { ProblemError } from '../errors/problem.js';

const IS_LIST: Readonly<Record<keyof AnyBeanOptions, boolean>> = {
  value: false,
  class: false,
  factory: false,
  inject: true,
  name: false,
  aliases: true,
  provides: true,
  scope: false,
  lazy: false,
  primary: false,
  order: false,
  profile: false,
  conditions: true,
  dependsOn: true,
  init: false,
  destroy: false,
};

/** Plain JavaScript has no compiler to catch a misspelled option, which would be ignored in silence. */
export function checkOptions(name: string, options: AnyBeanOptions): void {
  for (const [option, value] of Object.entries(options)) {
    if (!Object.hasOwn(IS_LIST, option)) {
      const near = nearest(option, Object.keys(IS_LIST));
      throw badDefinition(`The bean "${name}" has the unknown option ${option}.`, near && `Did you mean ${near}?`);
    }
    if (IS_LIST[option as keyof AnyBeanOptions] && value !== undefined && !Array.isArray(value)) {
      throw badDefinition(`The option ${option} of the bean "${name}" must be a list.`);
    }
  }
}

export function badDefinition(message: string, fix?: string): ProblemError {
  return new ProblemError({ code: 'MVC_BAD_DEFINITION', message, details: { Fix: fix } });
}
