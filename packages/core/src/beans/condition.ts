import { BUILT_IN_TYPES } from '../conversion/text-types.js';
import type { Environment } from '../environment/environment.js';
import { type BeanType, typeName } from './bean-type.js';

/** What a {@link Condition} can ask. */
export interface ConditionContext {
  /** The properties and active profiles of the context. */
  readonly environment: Environment;
  /** Whether a bean of this type or name is registered here or in an ancestor. */
  hasBean(typeOrName: BeanType | string): boolean;
}

/** Decides at start-up whether a bean, or a whole feature, exists. */
export interface Condition {
  /** What must hold, for error messages: `the property mail.enabled is true`. */
  readonly description: string;
  /**
   * With `true`, it is asked after all beans without such a condition are registered. Set it when you call `hasBean`,
   * so that the order of registration does not matter. Default false.
   */
  readonly deferred?: boolean;
  /** Return `true` for the bean to exist. */
  matches(context: ConditionContext): boolean;
}

const madeFrom = new WeakMap<object, readonly unknown[]>();

/** What a standard condition was made from, by which two are known to be the same. */
export function argumentsOfCondition(condition: object): readonly unknown[] | undefined {
  return madeFrom.get(condition);
}

function standard(args: readonly unknown[], condition: Condition): Condition {
  madeFrom.set(condition, args);
  return condition;
}

/**
 * Holds when the property equals `havingValue`. Without `havingValue`, it holds for any value but `false`, `no`, `off`
 * and `0`. Case is ignored. When the property is absent, `matchIfMissing` decides (default false).
 */
export function onProperty(key: string, options: { havingValue?: string; matchIfMissing?: boolean } = {}): Condition {
  const { havingValue, matchIfMissing = false } = options;
  return standard([onProperty, key, havingValue, matchIfMissing], {
    description: `the property ${key} is ${havingValue === undefined ? 'set and not false' : `"${havingValue}"`}`,
    matches({ environment }) {
      const value = environment.getProperty(key)?.trim().toLowerCase();
      if (value === undefined) return matchIfMissing;
      if (havingValue !== undefined) return value === havingValue.toLowerCase();
      return BUILT_IN_TYPES.get(Boolean)?.parse(value) !== false;
    },
  });
}

/** Holds when no other bean has this type or name, here or in an ancestor. */
export function onMissingBean(typeOrName: BeanType | string): Condition {
  const what = typeof typeOrName === 'string' ? `is named "${typeOrName}"` : `has type ${typeName(typeOrName)}`;
  return standard([onMissingBean, typeOrName], {
    description: `no other bean ${what}`,
    deferred: true,
    matches: (context) => !context.hasBean(typeOrName),
  });
}
