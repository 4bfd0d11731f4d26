import type { KeyObject } from 'node:crypto';
import { badSetting } from '../options.js';

/** By a key's curve or type. The first is the usual one. */
const ALGORITHMS: Readonly<Record<string, readonly string[]>> = {
  rsa: ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'],
  prime256v1: ['ES256'],
  secp384r1: ['ES384'],
  secp521r1: ['ES512'],
  ed25519: ['EdDSA', 'Ed25519'],
};

export const PUBLIC_KEY_ALGORITHMS = Object.values(ALGORITHMS).flat();
export const SUPPORTED_KEYS = 'RSA of at least 2048 bits, P-256, P-384, P-521 or Ed25519';

/** The algorithms that a key can verify. There are none for a key that is weak, or of an unknown type. */
export function algorithmsOf(key: KeyObject): readonly string[] {
  const { namedCurve, modulusLength = Infinity } = key.asymmetricKeyDetails ?? {};
  return modulusLength < 2048 ? [] : (ALGORITHMS[namedCurve ?? key.asymmetricKeyType ?? ''] ?? []);
}

export function chosen(wanted: readonly string[], possible: readonly string[], source: string): string[] {
  if (Array.isArray(wanted) && wanted.length > 0 && wanted.every((each: string) => possible.includes(each))) {
    return [...(wanted as string[])];
  }
  throw badSetting(`With ${source}, bearerJwt's algorithms must be a list of some of ${possible.join(', ')}.`);
}
