import { isListOfTexts } from '../authentication.js';

/** The name of a claim or, for one inside another, the names that lead to it. */
export type ClaimPath = string | readonly string[];

type Claims = Readonly<Record<string, unknown>>;

export function readClaim(claims: Claims, path: ClaimPath): unknown {
  // A claim's own name may have dots, as a URL has.
  const names = typeof path !== 'string' ? path : Object.hasOwn(claims, path) ? [path] : path.split('.');
  let value: unknown = claims;
  for (const name of names) {
    value =
      typeof value === 'object' && value !== null && Object.hasOwn(value, name) ? (value as Claims)[name] : undefined;
  }
  return value;
}

/** A copy of the claims, with one more. */
export function withClaim(claims: Claims, path: ClaimPath, value: unknown): Claims {
  const [name = '', ...rest] = typeof path !== 'string' ? path : path.includes('/') ? [path] : path.split('.');
  return { ...claims, [name]: rest.length === 0 ? value : withClaim((claims[name] ?? {}) as Claims, rest, value) };
}

/** A list, or one text with spaces as OAuth's `scope` is. Anything else gives `undefined`. */
export function rolesIn(claim: unknown): readonly string[] | undefined {
  if (claim === undefined || claim === null) return [];
  if (typeof claim === 'string') return claim.split(' ').filter((role) => role !== '');
  return isListOfTexts(claim) ? claim : undefined;
}

/** The requests that carry one token share its claims. */
export function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
