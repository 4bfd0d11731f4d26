import { createHmac, randomBytes } from 'node:crypto';

const KEPT_FOR = 10_000;
const CAPACITY = 1000;

/**
 * Remembers which password matches a stored hash, for as long as it is used at least every ten seconds. It knows
 * nothing of accounts, which may depend on the request and may change at any time.
 */
export class KnownPasswords {
  readonly #secret = randomBytes(32);
  /** The least recently used is first. */
  readonly #entries = new Map<string, { readonly password: string; readonly until: number }>();

  /** Gives `undefined` when no password is known for the hash. */
  matches(password: string, passwordHash: string): boolean | undefined {
    const entry = this.#entries.get(this.digest(passwordHash));
    if (!entry || entry.until <= performance.now()) return undefined;
    return entry.password === this.digest(passwordHash, password);
  }

  remember(password: string, passwordHash: string): void {
    const key = this.digest(passwordHash);
    const now = performance.now();
    this.#entries.delete(key);
    for (const [oldest, { until }] of this.#entries) {
      if (until > now && this.#entries.size < CAPACITY) break;
      this.#entries.delete(oldest);
    }
    this.#entries.set(key, { password: this.digest(passwordHash, password), until: now + KEPT_FOR });
  }

  /** Stands for these texts, and tells nothing of them. */
  digest(...texts: string[]): string {
    return createHmac('sha256', this.#secret).update(JSON.stringify(texts)).digest('base64');
  }
}
