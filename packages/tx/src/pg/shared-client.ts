import { EventEmitter } from 'node:events';
import { alreadyEnded, IllegalTransactionStateException } from '../errors.js';
import type { QueuedUnit } from '../queued-unit.js';
import { ignore, runSteps } from '../steps.js';
import type { Transaction } from '../transaction.js';
import { isSubmittable, type PgClient, type Submittable } from './driver.js';

type Callback = (error: unknown, result?: unknown) => void;

const CONTROL =
  /^\s*(?:(begin|start\s+transaction)|(commit|end)|rollback|abort)\b(?:\s+(?:work|transaction)\b)?\s*([^]*?)[\s;]*$/i;
const EMPTY_RESULT = { rows: [], fields: [], rowCount: null };

/**
 * What a pool gives out during a transaction, in place of a connection of one's own. Libraries begin transactions
 * on such a client, as Drizzle's `db.transaction` does. Each becomes a savepoint, since its `COMMIT` must not be ours.
 */
export class SharedClient extends EventEmitter {
  #savepoint: Transaction | undefined;

  /** `current` gives the transaction of the code that is calling. */
  constructor(
    private readonly origin: Transaction,
    private readonly current: () => Transaction | undefined,
    /** Whether a caller keeps it for several queries. */
    private readonly isKept: boolean,
  ) {
    super();
  }

  /** Takes what `pg` takes: a text or an object, values, and a callback or else a promise; or a cursor. */
  query(...args: unknown[]): unknown {
    const [query] = args;
    if (isSubmittable(query)) return this.#submit(query, args);
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback) : undefined;
    const result = this.#run(args);
    if (!callback) return result;
    result
      .then((value) => callback(undefined, value), callback)
      .catch((error: unknown) =>
        process.nextTick(() => {
          throw error;
        }),
      );
    return undefined;
  }

  release(): void {
    this.#savepoint?.abandon();
  }

  async #run(args: unknown[]): Promise<unknown> {
    const [query] = args;
    const text = typeof query === 'string' ? query : ((query as { text?: string } | undefined)?.text ?? '');
    const control = CONTROL.exec(text.slice(0, 200));
    if (control && !/^to\b/i.test(control[3] ?? '')) return this.#control(text, control);

    const transaction = this.#transaction;
    const result = await unitOf(transaction).use(({ client }) => client.query(...args));
    if ([result].flat().some(({ command }) => command === 'COMMIT')) {
      transaction.root.abandon();
      throw new IllegalTransactionStateException(
        'A query has committed the transaction that it was in. Take the COMMIT out of it.',
      );
    }
    return result;
  }

  async #control(text: string, [, begin, commit, rest]: RegExpExecArray): Promise<unknown> {
    const savepoint = this.#savepoint;
    if (!this.isKept || rest || (begin ? savepoint : !savepoint)) {
      throw new IllegalTransactionStateException(
        `${JSON.stringify(text.slice(0, 60))} cannot run inside a managed transaction. Use @Transactional or execute.`,
      );
    }
    if (!savepoint) {
      if (this.#transaction.hasEnded) throw alreadyEnded();
      this.#savepoint = this.#transaction.nest();
    } else {
      // After a commit that fails, a library still sends its ROLLBACK.
      await runSteps(commit ? savepoint.commit() : savepoint.rollback());
      this.#savepoint = undefined;
    }
    return { ...EMPTY_RESULT, command: begin ? 'BEGIN' : commit ? 'COMMIT' : 'ROLLBACK' };
  }

  #submit(cursor: Submittable, args: unknown[]): Submittable {
    const transaction = this.#transaction;
    if (transaction.hasEnded) throw alreadyEnded();
    unitOf(transaction)
      .use(async ({ client }) => void client.query(...args))
      .catch((error: unknown) => cursor.handleError?.(error))
      .catch(ignore);
    return cursor;
  }

  /** A client that was taken before a savepoint writes inside it, when it is used there. */
  get #transaction(): Transaction {
    const current = this.current();
    return this.#savepoint ?? (current?.root === this.origin.root ? current : this.origin);
  }
}

function unitOf({ unit }: Transaction): QueuedUnit<PgClient> {
  return unit as QueuedUnit<PgClient>;
}
