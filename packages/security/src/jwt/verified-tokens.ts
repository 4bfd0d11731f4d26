import type { JWTPayload } from 'jose';

const CAPACITY = 1000;
const SHORTEST_STAY = 10_000;

/** A client sends one token many times. It stays good until its expiry, for as long as its key is the same. */
export class VerifiedTokens {
  readonly #entries = new Map<string, { readonly key: object; readonly claims: JWTPayload }>();
  #emptiedAt = -Infinity;

  claimsOf(token: string, key: object): JWTPayload | undefined {
    const entry = this.#entries.get(token);
    return entry?.key === key && Date.now() < Number(entry.claims.exp) * 1000 ? entry.claims : undefined;
  }

  /** If each newcomer made room for itself, more clients than fit would only push one another out, and grow the heap. */
  offer(token: string, key: object, claims: JWTPayload): void {
    if (this.#entries.size >= CAPACITY) {
      const now = performance.now();
      if (now - this.#emptiedAt < SHORTEST_STAY) return;
      this.#entries.clear();
      this.#emptiedAt = now;
    }
    this.#entries.set(token, { key, claims });
  }
}
