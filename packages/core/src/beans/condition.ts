import { BUILT_IN_TYPES } from '../conversion/text-types.js';
import type { Environment } from '../environment/environment.js';
import { type BeanType, typeName } from './bean-type.js';

/** What a {@link Condition} can ask. */
export interface ConditionContext {
  readonly environment: Environment;
  /** Whether a bean of this type or name is registered here or in an ancestor. */
  hasBean(typeOrName: BeanType | string): boolean;
}

/** Decides at start-up whether a bean exists. */
export interface Condition {
  /** What must hold, for error messages: `the property mail.enabled is true`. */
  readonly description: string;
  /** Ask only after every bean without such a condition is registered, so that order does not matter. */
  readonly deferred?: boolean;
  matches(context: ConditionContext): boolean;
}

/** Holds when the property equals `havingValue` or, without one, is anything but `false`, `no`, `off` or `0`. Case is ignored. */
export function onProperty(key: string, options: { havingValue?: string; matchIfMissing?: boolean } = {}): Condition {
  const { havingValue, matchIfMissing = false } = options;
  return {
    description: `the property ${key} is ${havingValue === undefined ? 'set and not false' : `"${havingValue}"`}`,
    matches({ environment }) {
      const value = environment.getProperty(key)?.trim().toLowerCase();
      if (value === undefined) return matchIfMissing;
      if (havingValue !== undefined) return value === havingValue.toLowerCase();
      return BUILT_IN_TYPES.get(Boolean)?.parse(value) !== false;
    },
  };
}

/** Holds when no other bean has this type or name, here or in an ancestor. */
export function onMissingBean(typeOrName: BeanType | string): Condition {
  const what = typeof typeOrName === 'string' ? `is named "${typeOrName}"` : `has type ${typeName(typeOrName)}`;
  return { description: `no other bean ${what}`, deferred: true, matches: (context) => !context.hasBean(typeOrName) };
}
