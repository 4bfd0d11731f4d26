import type { Logger } from '@mvc/core';
import { withinTime } from './steps.js';
import type { Transaction } from './transaction.js';

/** Milliseconds after which a shutdown says what it is waiting for. */
const SILENT_WAIT = 1000;
const MAX_NAMES = 10;

/** What the shutdown of one manager waits for. */
export class OpenTransactions {
  /** Each with the transaction to give up if it takes too long. */
  readonly #running = new Map<Promise<unknown>, { readonly name: string; readonly transaction?: Transaction }>();

  /** Gives a new promise, so that a failure which nobody awaits is still reported by Node. */
  add(work: PromiseLike<unknown>, name: string, transaction?: Transaction): Promise<unknown> {
    const running = Promise.resolve(work);
    this.#running.set(running, { name, transaction });
    return running.finally(() => this.#running.delete(running));
  }

  async close(closeTimeout: number, logger: Pick<Logger, 'warn'>): Promise<void> {
    const allEnded = async (): Promise<void> => {
      while (this.#running.size > 0) await Promise.allSettled(this.#running.keys());
    };
    const timer = setTimeout(() => {
      logger.warn(`The shutdown waits up to ${closeTimeout} ms (closeTimeout) for the transactions of ${this.#names}.`);
    }, SILENT_WAIT);
    try {
      await withinTime(allEnded(), closeTimeout, () => new Error());
    } catch {
      logger.warn(
        `The transactions of ${this.#names} were still open after ${closeTimeout} ms (closeTimeout), and are given up.`,
      );
      for (const { transaction } of [...this.#running.values()]) transaction?.abandon();
    } finally {
      clearTimeout(timer);
    }
  }

  get #names(): string {
    const names = [...new Set(Array.from(this.#running.values(), ({ name }) => name))];
    return names.slice(0, MAX_NAMES).join(', ') + (names.length > MAX_NAMES ? ' and others' : '');
  }
}
