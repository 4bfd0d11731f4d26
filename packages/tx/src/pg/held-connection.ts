import { endedByQuery, IllegalTransactionStateException } from '../errors.js';
import { SqlSavepoints } from '../sql-savepoints.js';
import { sqlStateOf } from '../sql-state.js';
import { ignore } from '../steps.js';
import { wrapMethod } from '../wrap-method.js';
import { inThisContext } from './async-context.js';
import { type Cursor, cursorOf, type PgClient, type PgResult, type Submittable, textOf } from './driver.js';

type NoticeListener = (notice: unknown) => void;

/**
 * The connection of one transaction, for one statement at a time. It refuses a statement that would wait for ever
 * behind a cursor, and one that would commit by itself because SQL has ended the transaction.
 */
export class HeldConnection {
  readonly savepoints = new SqlSavepoints();
  readonly #client: PgClient;
  #isInTransaction = true;
  #cursor: Cursor | undefined;
  #busySince: number | undefined;
  #onNotice: NoticeListener = ignore;
  readonly #forwardNotice: NoticeListener = (notice) => this.#onNotice(notice);
  readonly #noteStatus = ({ status }: { status: string }): void => {
    this.#busySince = undefined;
    if (status === 'I') this.#isInTransaction = false;
  };

  constructor(client: PgClient) {
    this.#client = client;
    client.on('notice', this.#forwardNotice);
    client.connection?.prependListener('readyForQuery', this.#noteStatus);
  }

  get processID(): number | undefined {
    return this.#client.processID;
  }

  /** For how many milliseconds its statement has been running, or 0. */
  get busyFor(): number {
    return this.#busySince === undefined ? 0 : performance.now() - this.#busySince;
  }

  get hasOpenCursor(): boolean {
    return this.#cursor !== undefined;
  }

  async query(args: unknown[], onNotice: NoticeListener = ignore): Promise<unknown> {
    this.#start(onNotice);
    try {
      const result = await this.#client.query(...args);
      if ([result].flat().some((each) => endsTransaction(each, textOf(args[0])))) this.#isInTransaction = false;
      this.requireTransaction();
      return result;
    } catch (error) {
      await this.#awaitStatus(error);
      throw error;
    }
  }

  /** Resolves when the query has ended. For a cursor, whose end is up to its reader, it resolves at once. */
  async submit(query: Submittable, args: unknown[], onNotice: NoticeListener): Promise<void> {
    this.#start(onNotice);
    const cursor = cursorOf(query);
    if (cursor) {
      this.#watch(cursor, query);
      return void this.#client.query(...args);
    }
    const error = await new Promise((resolve) => {
      before(query, ['handleReadyForQuery', 'handleError'], resolve);
      void this.#client.query(...args);
    });
    await this.#awaitStatus(error);
  }

  /** A closed cursor gives no more rows, which its reader would take for the end of the result. So its reads fail. */
  closeCursor(): void {
    const cursor = this.#cursor;
    if (!cursor) return;
    cursor.close().catch(ignore);
    wrapMethod(cursor, 'read', (_, [, callback]) => {
      const error = new IllegalTransactionStateException('This cursor was closed, because its transaction has ended.');
      return typeof callback === 'function' ? process.nextTick(callback, error) : Promise.reject(error);
    });
  }

  requireTransaction(): void {
    if (!this.#isInTransaction) throw endedByQuery();
  }

  /** Stops listening, before the client goes back to the pool. */
  detach(): void {
    this.#client.off('notice', this.#forwardNotice);
    this.#client.connection?.off('readyForQuery', this.#noteStatus);
  }

  #start(onNotice: NoticeListener): void {
    this.requireTransaction();
    if (this.#cursor) {
      throw new IllegalTransactionStateException(
        'A query was made beside an open cursor, and a transaction has only one connection. Read the cursor to its end, or close it, first.',
      );
    }
    this.#busySince = performance.now();
    this.#onNotice = inThisContext(onNotice);
  }

  #watch(cursor: Cursor, query: Submittable): void {
    this.#cursor = cursor;
    const forget = (): void => {
      if (this.#cursor === cursor) this.#cursor = undefined;
    };
    before(query, ['handleCommandComplete', 'handleReadyForQuery', 'handleError'], forget);
    before(cursor, ['close'], forget);
  }

  /** pg reports the server's error before the status that follows it. An empty query, which never fails, waits for that. */
  async #awaitStatus(error: unknown): Promise<void> {
    if (sqlStateOf(error)) await this.#client.query('').catch(ignore);
  }
}

/** Has `listener` called with the first argument of each of these methods. */
export function before(target: object, names: readonly string[], listener: (first: unknown) => void): void {
  for (const name of names) {
    wrapMethod(target, name, (original, args) => {
      listener(args[0]);
      return original(...args);
    });
  }
}

/** The status does not show an end after which another transaction began. `ROLLBACK TO` is reported as `ROLLBACK` too. */
function endsTransaction({ command }: PgResult, text: string): boolean {
  return command === 'COMMIT' || (command === 'ROLLBACK' && !/\brollback\s+(?:\w+\s+)?to\b/i.test(text));
}
