/**
 * Milliseconds that the database gets to finish a statement, a commit or a rollback once the time is up. Closing healthy
 * connections at once would leave an overloaded pool doing nothing but opening new ones.
 */
export const GRACE = 500;

/** Ends one transaction's waits for the database, when a time limit has passed or its context closes. */
export class Interruption {
  readonly #controller = new AbortController();
  readonly #waits = new Set<() => void>();
  #isOver = false;

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Fires the signal, for a transaction that has nothing left to wait for. */
  abort(): void {
    this.#controller.abort();
  }

  begin(): void {
    if (this.signal.aborted) return;
    this.#controller.abort();
    setTimeout(() => {
      this.#isOver = true;
      for (const giveUp of this.#waits) giveUp();
    }, GRACE);
  }

  /** Rejects with `givenUp()` if the promise is still pending when the grace has passed. */
  limit<T>(promise: Promise<T>, givenUp: () => Error): Promise<T> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(givenUp());
      void promise.then(resolve, reject).then(() => this.#waits.delete(giveUp));
      if (this.#isOver) giveUp();
      else this.#waits.add(giveUp);
    });
  }
}
