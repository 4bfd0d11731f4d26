import { type AbstractClass, annotate, declaredAnnotations, ServedMark, type StandardDecorator } from '@mvc/core';
import { AccessPolicy } from '@mvc/web';
import { asRule, type Rule, type RuleFunction } from './rules.js';

type Key = string | symbol | undefined;

export class AuthorizeMark extends ServedMark {
  readonly decorator = '@Authorize';
  readonly servedBy = AccessPolicy;
  readonly fix = "Add security() to the beans of this bean's context, or of the root.";

  constructor(readonly rule: Rule) {
    super();
  }

  /** A servlet checks the handlers of a controller. Its other methods serve every handler, so only a mark of their own counts. */
  isIntercepted(type: AbstractClass, key: Key): boolean {
    if (!AccessPolicy.isHandler(type)) return true;
    return key !== undefined && !AccessPolicy.isHandler(type, key) && nearest(type, key).rules.length > 0;
  }
}

/**
 * Says who may use a controller, a handler, a service or one of its methods. The class's rule and the method's must
 * both allow, except that a method's `permitAll` replaces its class's rule.
 *
 * @example
 * ```ts
 * class Catalogue {
 *   ;@Authorize(hasRole('editor'))
 *   remove(id: number) {}
 * }
 * ```
 */
export function Authorize(
  rule: Rule | RuleFunction,
): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  return annotate(new AuthorizeMark(asRule(rule)));
}

/** The rules of a method, with its class's. */
export function rulesOf(type: AbstractClass, key: string | symbol): Rule[] {
  const onClass = nearest(type, undefined);
  const onMethod = nearest(type, key);
  // A superclass knows nothing of the rule that a subclass has added, and cannot have meant to lift it.
  const isLifted = onMethod.distance <= onClass.distance && onMethod.rules.some(({ isOpen }) => isOpen);
  return isLifted ? onMethod.rules : [...onClass.rules, ...onMethod.rules];
}

/** The rules of the nearest class that has any on itself or, with `key`, on that method. */
function nearest(type: AbstractClass, key: Key): { rules: Rule[]; distance: number } {
  for (
    let owner = type, distance = 0;
    owner.prototype;
    owner = Object.getPrototypeOf(owner) as AbstractClass, distance++
  ) {
    const marks = declaredAnnotations(owner, key, AuthorizeMark);
    if (marks.length > 0) return { rules: marks.map(({ rule }) => rule), distance };
  }
  return { rules: [], distance: Infinity };
}
