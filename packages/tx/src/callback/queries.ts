import { IllegalTransactionStateException } from '../errors.js';
import type { QueuedUnit } from '../queued-unit.js';
import type { Transaction } from '../transaction.js';

/** Follows the queries that a library runs in a transaction, so that none of them outlives it. */
export class Queries {
  readonly #endedByDatabase = new WeakSet<Transaction>();

  /** Both tell what the database's dialect does, once that is known. */
  constructor(
    private readonly mayEndAtError: () => boolean,
    private readonly isOpen: (client: object) => Promise<boolean> | undefined,
  ) {}

  /** Whether a query that is made now must wait for those before it. */
  mustWait(transaction: Transaction): boolean {
    return this.mayEndAtError() && unitOf(transaction).hasCalls;
  }

  requireOpen({ root }: Transaction): void {
    if (!this.#endedByDatabase.has(root)) return;
    throw new IllegalTransactionStateException(
      'The database has already rolled this transaction back, as after a deadlock. This query would commit by itself.',
    );
  }

  /** For a query that has begun. */
  follow(transaction: Transaction, query: Promise<unknown>): Promise<unknown> {
    return unitOf(transaction).follow(query.catch((error: unknown) => this.#failed(transaction, error)));
  }

  /** Begins a query when those before it have ended. */
  async inTurn(transaction: Transaction, begin: () => unknown): Promise<unknown> {
    const run = async (): Promise<unknown> => {
      this.requireOpen(transaction);
      try {
        return await begin();
      } catch (error) {
        return this.#failed(transaction, error);
      }
    };
    const unit = unitOf(transaction);
    return unit.follow(unit.use(run));
  }

  async #failed(transaction: Transaction, cause: unknown): Promise<never> {
    const { root } = transaction;
    if ((await this.isOpen(unitOf(transaction).client as object)) === false) {
      this.#endedByDatabase.add(root);
      root.doom ??= { why: 'the database gave it up after an error, such as a deadlock', cause };
    }
    throw cause;
  }
}

function unitOf({ unit }: Transaction): QueuedUnit<object> {
  return unit as QueuedUnit<object>;
}
