import { createPrivateKey, createPublicKey, type JsonWebKey, KeyObject, subtle, type webcrypto } from 'node:crypto';
import type { Awaitable } from '@mvc/core';
import { ErrorResponseException } from '@mvc/web';
import { createRemoteJWKSet, decodeProtectedHeader, errors } from 'jose';
import { badSetting } from '../options.js';

/** What verifies tokens, and perhaps signs them. */
export interface Keys {
  readonly algorithms: string[];
  /** jose can be given a function for this, but copies the whole token for it, which takes a fifth of a request's time. */
  keyFor(token: string): Awaitable<KeyObject | webcrypto.CryptoKey>;
  readonly signing?: KeyObject | Uint8Array;
}

const RSA = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'];
/** By a key's curve or type. The first is the default. */
const ALGORITHMS: Readonly<Record<string, readonly string[]>> = {
  rsa: RSA,
  prime256v1: ['ES256'],
  secp384r1: ['ES384'],
  secp521r1: ['ES512'],
  ed25519: ['EdDSA', 'Ed25519'],
};
const FETCH_TIMEOUT = 5000;
const KEPT_FOR = 600_000;
/** Anyone can send a token with an unknown key id, so those fetch the keys only once in this many milliseconds. */
const RELOAD_GAP = 5000;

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
  const keyFor = (token: string): Promise<webcrypto.CryptoKey> =>
    imported[
      algorithms.length === 1 ? 0 : algorithms.indexOf(headerOf(token, algorithms).alg)
    ] as Promise<webcrypto.CryptoKey>;
  return { algorithms, keyFor, signing: bytes };
}

export function pairKeys(given: string | KeyObject | JsonWebKey, wanted: readonly string[] | undefined): Keys {
  const key = given instanceof KeyObject ? given : parseKey(given);
  const { namedCurve, modulusLength = Infinity } = key.asymmetricKeyDetails ?? {};
  const possible = ALGORITHMS[namedCurve ?? key.asymmetricKeyType ?? ''];
  if (!possible || modulusLength < 2048) {
    throw badSetting("bearerJwt's key must be RSA of at least 2048 bits, P-256, P-384, P-521 or Ed25519.");
  }
  const isPrivate = key.type === 'private';
  const publicKey = isPrivate ? createPublicKey(key) : key;
  const algorithms = chosen(wanted ?? possible.slice(0, 1), possible, 'this key');
  return { algorithms, keyFor: () => publicKey, signing: isPrivate ? key : undefined };
}

export function remoteKeys(address: string | URL, wanted: readonly string[] = ['RS256', 'ES256']): Keys {
  const url = URL.canParse(String(address)) ? new URL(address) : undefined;
  const isLoopback = url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (!url || (url.protocol !== 'https:' && !isLoopback)) {
    throw badSetting("bearerJwt's jwksUrl must be an https URL, or an http URL on loopback.");
  }
  const keySet = createRemoteJWKSet(url, {
    timeoutDuration: FETCH_TIMEOUT,
    cacheMaxAge: KEPT_FOR,
    cooldownDuration: Infinity,
  });
  let reloading: { readonly done: Promise<void>; readonly until: number } | undefined;
  const load = (): Promise<void> =>
    keySet.reload().catch((cause: unknown) => {
      const problem = { detail: 'The keys that verify tokens cannot be fetched.' };
      throw new ErrorResponseException(503, { code: 'MVC_KEYS_UNAVAILABLE', problem, cause });
    });
  const algorithms = chosen(wanted, Object.values(ALGORITHMS).flat(), 'a jwksUrl');
  const keyFor = async (token: string): Promise<webcrypto.CryptoKey> => {
    const header = headerOf(token, algorithms);
    const wasFresh = keySet.fresh;
    if (!wasFresh) await load();
    try {
      return await keySet(header);
    } catch (error) {
      if (!wasFresh || !(error instanceof errors.JWKSNoMatchingKey)) throw error;
      if (!reloading || reloading.until <= performance.now()) {
        reloading = { done: load(), until: performance.now() + RELOAD_GAP };
      }
      await reloading.done;
      return keySet(header);
    }
  };
  return { algorithms, keyFor };
}

function headerOf(token: string, algorithms: readonly string[]): { alg: string; kid: string | undefined } {
  const { alg = '', kid } = decodeProtectedHeader(token);
  if (!algorithms.includes(alg)) throw new errors.JOSEAlgNotAllowed();
  return { alg, kid };
}

function chosen(wanted: readonly string[], possible: readonly string[], source: string): string[] {
  if (Array.isArray(wanted) && wanted.length > 0 && wanted.every((each: string) => possible.includes(each))) {
    return [...(wanted as string[])];
  }
  throw badSetting(`With ${source}, bearerJwt's algorithms must be a list of some of ${possible.join(', ')}.`);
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
