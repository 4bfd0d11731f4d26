import { andThen, type Awaitable, isPromise } from '@mvc/core';
import type { AccessRule, HttpRequest } from '@mvc/web';
import type { Authentication } from './authentication.js';
import { badSetting } from './options.js';

/**
 * Allows a known user by giving `true`. It is never called for someone anonymous.
 * `args` are those of a service's method. A handler's do not exist yet, so it has none. Inside `runAs` there is no
 * request, and a function that looks at it denies.
 */
export type RuleFunction = (user: Authentication, request: HttpRequest, args: readonly unknown[]) => Awaitable<boolean>;

/** Stands for the request of a call inside `runAs`. */
export const NO_REQUEST = Object.freeze({}) as HttpRequest;

/** Who may do something. */
export class Rule implements AccessRule {
  /** @internal */
  constructor(
    private readonly text: string,
    /** @internal */
    readonly test: RuleFunction,
    readonly isOpen = false,
    readonly readsRequest = false,
  ) {}

  toString(): string {
    return this.text;
  }
}

/** Allows everyone. */
export const permitAll: Rule = new Rule('permitAll', () => true, true);

/** Allows any user who is logged in. */
export const authenticated: Rule = new Rule('authenticated', () => true);

/** Allows a user who has this role. Case counts, and no prefix is added. */
export function hasRole(role: string): Rule {
  if (arguments.length !== 1 || typeof role !== 'string' || role === '') {
    throw badSetting('hasRole takes the name of one role. For one of several, use anyOf.');
  }
  return new Rule(`hasRole('${role}')`, (user) => user.hasRole(role));
}

/** Allows whoever one of the rules allows. They are asked in turn. */
export function anyOf(first: Rule | RuleFunction, ...others: (Rule | RuleFunction)[]): Rule {
  const rules = [first, ...others].map(asRule);
  return new Rule(
    `anyOf(${rules.join(', ')})`,
    (...call) => someGives(true, rules, call),
    rules.some(({ isOpen }) => isOpen),
    rules.some(({ readsRequest }) => readsRequest),
  );
}

export function asRule(given: Rule | RuleFunction): Rule {
  if (given instanceof Rule) return given;
  if (typeof given !== 'function' || [hasRole, anyOf].some((maker: unknown) => maker === given)) {
    throw badSetting('A rule is permitAll, authenticated, hasRole(…), anyOf(…) or a function.');
  }
  const test: RuleFunction = (user, request, args) =>
    request === NO_REQUEST ? testWithoutRequest(given, user, args) : given(user, request, args);
  return new Rule(given.name || 'a function', test, false, true);
}

/** A function cannot be asked whether it needs the request, so it gets a stand-in that notes any use. */
function testWithoutRequest(test: RuleFunction, user: Authentication, args: readonly unknown[]): Awaitable<boolean> {
  let hasLooked = false;
  const look = (): never => {
    hasLooked = true;
    throw new TypeError('There is no request inside runAs.');
  };
  const standIn = new Proxy(NO_REQUEST, { get: look, has: look, ownKeys: look });
  const denyOrThrow = (error: unknown): false => {
    if (hasLooked) return false;
    throw error;
  };
  try {
    const answer = andThen(test(user, standIn, args), (isAllowed) => !hasLooked && isAllowed);
    return isPromise(answer) ? Promise.resolve(answer).catch(denyOrThrow) : answer;
  } catch (error) {
    return denyOrThrow(error);
  }
}

/** Whether every rule allows the user. It gives a promise only if a rule does. */
export function allAllow(rules: readonly Rule[], ...call: Parameters<RuleFunction>): Awaitable<boolean> {
  return andThen(someGives(false, rules, call), (isDenied) => !isDenied);
}

/** Any answer but `true` counts as `false`. */
function someGives(
  wanted: boolean,
  [rule, ...rest]: readonly Rule[],
  call: Parameters<RuleFunction>,
): Awaitable<boolean> {
  if (!rule) return false;
  return andThen(rule.test(...call), (answer) => (answer === true) === wanted || someGives(wanted, rest, call));
}
