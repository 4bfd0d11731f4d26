import { IllegalTransactionStateException } from '../errors.js';
import type { QueuedUnit } from '../queued-unit.js';
import { sqlStateOf } from '../sql-state.js';
import type { Transaction } from '../transaction.js';
import type { Standing } from './dialects.js';

const DEADLOCK = '40001';

/** Follows the queries that a library runs in a transaction, so that none of them outlives it. */
export class Queries {
  readonly #endedByDatabase = new WeakSet<Transaction>();

  /** Both tell what the database's dialect does, once that is known. */
  constructor(
    private readonly mayEndAtError: () => boolean,
    private readonly standing: (client: object) => Promise<Standing> | undefined,
  ) {}

  /** Whether a query that is made now must wait for those before it. */
  mustWait(transaction: Transaction): boolean {
    return this.mayEndAtError() && unitOf(transaction).hasCalls;
  }

  requireOpen({ root }: Transaction): void {
    if (!this.#endedByDatabase.has(root)) return;
    throw new IllegalTransactionStateException(
      'The database has already ended this transaction, as after a deadlock or a change of the schema. This query would commit by itself.',
    );
  }

  /** For a query that has begun. */
  follow(transaction: Transaction, query: Promise<unknown>, isPlain: boolean): Promise<unknown> {
    return unitOf(transaction).follow(
      query.catch((error: unknown) => this.#failed(transaction, error)),
      isPlain,
    );
  }

  /** Begins a query when those before it have ended. */
  async inTurn(transaction: Transaction, begin: () => unknown, isPlain: boolean): Promise<unknown> {
    const run = async (): Promise<unknown> => {
      this.requireOpen(transaction);
      try {
        return await begin();
      } catch (error) {
        return this.#failed(transaction, error);
      }
    };
    const unit = unitOf(transaction);
    return unit.follow(unit.use(run), isPlain);
  }

  async #failed(transaction: Transaction, cause: unknown): Promise<never> {
    const { root } = transaction;
    const standing = (await this.standing(unitOf(transaction).client as object)) ?? 'open';
    if (standing !== 'open') this.#endedByDatabase.add(root);
    // Otherwise a statement may have committed it, which the check before the commit reports.
    if (standing === 'lost' || (standing === 'ended' && sqlStateOf(cause) === DEADLOCK)) {
      root.doom ??= { why: 'the database gave it up after an error, such as a deadlock', cause };
    }
    throw cause;
  }
}

function unitOf({ unit }: Transaction): QueuedUnit<object> {
  return unit as QueuedUnit<object>;
}
