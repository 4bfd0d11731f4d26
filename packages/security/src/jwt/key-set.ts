import { createPublicKey, type JsonWebKey, type KeyObject } from 'node:crypto';
import { algorithmsOf, SUPPORTED_KEYS } from './key-algorithms.js';

const FETCH_TIMEOUT = 5000;
const MAX_BYTES = 1024 * 1024;

/** A key that a provider publishes for signatures. */
export interface PublishedKey {
  readonly kid: unknown;
  readonly key: KeyObject;
  /** Those that it can verify: only its own `alg`, if it names one. */
  readonly algorithms: readonly string[];
  readonly namesAlgorithm: boolean;
}

/** `faults` tell of each key that is meant for signatures and cannot be used. */
export interface KeySet {
  readonly keys: readonly PublishedKey[];
  readonly faults: readonly string[];
}

/** The server has answered with another status than 200. `retryAfter` is in milliseconds, and 0 if it named none. */
export class KeyServerRefusal extends Error {
  readonly retryAfter: number;

  constructor({ status, headers }: Response) {
    super(`The key server answered with the status ${status}.`);
    const header = headers.get('retry-after') ?? '';
    this.retryAfter = (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
  }
}

/** jose's own loader has no size limit, hides the status, and finds a broken key only when a token names it. */
export async function fetchKeySet(url: URL): Promise<KeySet> {
  const response = await fetch(url, {
    headers: { accept: 'application/json, application/jwk-set+json' },
    redirect: 'manual',
    signal: AbortSignal.timeout(FETCH_TIMEOUT),
  });
  if (response.status !== 200) {
    await response.body?.cancel();
    throw new KeyServerRefusal(response);
  }
  const listed = (JSON.parse(await readText(response)) as { keys?: unknown } | null)?.keys;
  if (!Array.isArray(listed)) throw new Error('The answer of the key server has no list of keys.');

  const keys: PublishedKey[] = [];
  const faults: string[] = [];
  for (const [index, jwk] of (listed as (JsonWebKey | null)[]).entries()) {
    try {
      if (isForSignatures(jwk ?? {})) keys.push(readKey(jwk ?? {}));
    } catch (error) {
      faults.push(`Key ${index + 1}: ${(error as Error).message}`);
    }
  }
  if (keys.length === 0 && faults.length > 0) throw new Error(`No key of the set can be used. ${faults[0]}`);
  return { keys, faults };
}

async function readText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MAX_BYTES) throw new Error(`The key set is over the limit of ${MAX_BYTES} bytes.`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** Keycloak, for one, lists a key for encryption too. */
function isForSignatures({ use = 'sig', key_ops: operations, alg }: JsonWebKey): boolean {
  const mayVerify = !Array.isArray(operations) || operations.includes('verify');
  return use === 'sig' && mayVerify && !/^(RSA-OAEP|RSA1_5|ECDH-ES)/.test(String(alg));
}

function readKey(jwk: JsonWebKey): PublishedKey {
  if ('d' in jwk) throw new Error('It is a private key, so anyone could sign with it.');
  const key = createPublicKey({ key: jwk, format: 'jwk' });
  const possible = algorithmsOf(key);
  if (possible.length === 0) throw new Error(`It is not ${SUPPORTED_KEYS}.`);
  const algorithms = possible.filter((each) => each === (jwk.alg ?? each));
  if (algorithms.length === 0) throw new Error('Its alg does not fit its type.');
  return { kid: jwk.kid, key, algorithms, namesAlgorithm: jwk.alg !== undefined };
}
