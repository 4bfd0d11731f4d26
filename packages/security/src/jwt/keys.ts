import { createPrivateKey, createPublicKey, type JsonWebKey, KeyObject, subtle, type webcrypto } from 'node:crypto';
import type { Awaitable } from '@mvc/core';
import { decodeProtectedHeader } from 'jose';
import { badSetting } from '../options.js';
import { algorithmsOf, chosen, SUPPORTED_KEYS } from './key-algorithms.js';

export type VerifyingKey = KeyObject | webcrypto.CryptoKey;

/** What verifies tokens, and perhaps signs them. */
export interface Keys {
  readonly algorithms: string[];
  /**
   * The keys that may have signed a token. jose can be given a function for this, but copies the whole token for it,
   * which takes a fifth of a request's time.
   */
  keysFor(token: string): Awaitable<readonly VerifyingKey[]>;
  /** The same once more, when none of those has signed it. The provider may have a new key. */
  newKeysFor?(token: string): Promise<readonly VerifyingKey[]>;
  readonly signing?: KeyObject | Uint8Array;
}

export function secretKeys(secret: string | Uint8Array, wanted: readonly string[] = ['HS256']): Keys {
  const algorithms = chosen(wanted, ['HS256', 'HS384', 'HS512'], 'a secret');
  if (typeof secret === 'string' && /^\$\{.*\}$|^\s*-----BEGIN/s.test(secret)) {
    throw badSetting(
      "bearerJwt's secret is a placeholder or a PEM key. Read a property in security((context) => …), and give a key as `key`.",
    );
  }
  const bytes = typeof secret === 'string' ? new TextEncoder().encode(secret) : Uint8Array.from(secret);
  const least = Math.max(...algorithms.map((each) => Number(each.slice(2)) / 8));
  if (bytes.length < least) {
    throw badSetting(
      `bearerJwt's secret is too short: it needs ${least} bytes. Make one with "openssl rand -base64 ${least}".`,
    );
  }
  // Given bytes, jose would import them again for each token.
  const imported = algorithms.map((alg) =>
    subtle.importKey('raw', bytes, { name: 'HMAC', hash: `SHA-${alg.slice(2)}` }, false, ['verify']),
  );
  const keysFor = async (token: string): Promise<VerifyingKey[]> => {
    const key = imported[algorithms.length === 1 ? 0 : algorithms.indexOf(headerOf(token).alg ?? '')];
    return key ? [await key] : [];
  };
  return { algorithms, keysFor, signing: bytes };
}

export function pairKeys(given: string | KeyObject | JsonWebKey, wanted: readonly string[] | undefined): Keys {
  const key = given instanceof KeyObject ? given : parseKey(given);
  const possible = algorithmsOf(key);
  if (possible.length === 0) throw badSetting(`bearerJwt's key must be ${SUPPORTED_KEYS}.`);
  const isPrivate = key.type === 'private';
  const publicKeys = [isPrivate ? createPublicKey(key) : key];
  const own = possible.filter((each) => each === (given as JsonWebKey).alg);
  const algorithms = chosen(wanted ?? [...own, ...possible].slice(0, 1), possible, 'this key');
  return { algorithms, keysFor: () => publicKeys, signing: isPrivate ? key : undefined };
}

/** It is empty for a text that is no token. */
export function headerOf(token: string): { readonly alg?: string; readonly kid?: string } {
  try {
    return decodeProtectedHeader(token);
  } catch {
    return {};
  }
}

function parseKey(given: string | JsonWebKey): KeyObject {
  const isPrivate = typeof given === 'string' ? given.includes('PRIVATE KEY') : 'd' in given;
  const input = typeof given === 'string' ? given : { key: given, format: 'jwk' as const };
  try {
    return isPrivate ? createPrivateKey(input) : createPublicKey(input);
  } catch {
    throw badSetting("bearerJwt's key is neither PEM nor a JWK.");
  }
}
