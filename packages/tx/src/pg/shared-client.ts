import { EventEmitter } from 'node:events';
import { alreadyEnded, IllegalTransactionStateException } from '../errors.js';
import type { QueuedUnit } from '../queued-unit.js';
import { ignore, runSteps } from '../steps.js';
import type { Transaction } from '../transaction.js';
import { cursorOf, type Escaping, isSubmittable, type Submittable, textOf } from './driver.js';
import { before, type HeldConnection } from './held-connection.js';
import { takenOutside } from './own-client.js';

type Callback = (error: unknown, result?: unknown) => void;

const CONTROL =
  /^\s*(?:(begin|start\s+transaction)|(commit|end)|rollback|abort)\b(?:\s+(?:work|transaction)\b)?\s*([^]*?)[\s;]*$/i;
const LEADING_COMMENTS = /^(?:\s|--.*|\/\*[^]*?\*\/)+/;
const EMPTY_RESULT = { rows: [], fields: [], rowCount: null };

/**
 * What a pool gives out during a transaction, in place of a connection of one's own. Libraries begin transactions
 * on such a client, as Drizzle's `db.transaction` does. Each becomes a savepoint, since its `COMMIT` must not be ours.
 */
export class SharedClient extends EventEmitter {
  #savepoint: Transaction | undefined;
  readonly #onNotice = (notice: unknown): void => void this.emit('notice', notice);

  /** `current` gives the transaction of the code that is calling. */
  constructor(
    private readonly origin: Transaction,
    private readonly current: () => Transaction | undefined,
    private readonly escaping: Escaping,
    /** Whether a caller keeps it for several queries. */
    private readonly isKept: boolean,
  ) {
    super();
  }

  /** Libraries cancel a statement by it. It is absent until the transaction has a connection. */
  get processID(): number | undefined {
    return unitOf(this.origin.root).client?.processID;
  }

  escapeIdentifier(text: string): string {
    return this.escaping.escapeIdentifier(text);
  }

  escapeLiteral(text: string): string {
    return this.escaping.escapeLiteral(text);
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
    const text = textOf(args[0]).replace(LEADING_COMMENTS, '');
    const control = CONTROL.exec(text.slice(0, 200));
    if (control && !/^to\b/i.test(control[3] ?? '')) return this.#control(text, control);
    if (control) this.#savepoint?.noteUndo();
    const transaction = this.#transaction.placeWork();
    const result = await unitOf(transaction).use(({ client }) => client.query(args, this.#onNotice));
    unitOf(transaction.root).client?.savepoints.follow(transaction, text);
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
      await this.#begin();
    } else {
      // After a commit that fails, a library still sends its ROLLBACK.
      await runSteps(commit ? savepoint.commit() : savepoint.rollback());
      this.#savepoint = undefined;
    }
    return { ...EMPTY_RESULT, command: begin ? 'BEGIN' : commit ? 'COMMIT' : 'ROLLBACK' };
  }

  /** It waits for its turn, so that only one library's callback runs at a time. */
  async #begin(): Promise<void> {
    if (this.#transaction.hasEnded) throw alreadyEnded();
    const savepoint = (this.#savepoint = this.#transaction.nest());
    await unitOf(savepoint).open();
    savepoint.takeOverFromParent();
  }

  #submit(query: Submittable, args: unknown[]): Submittable {
    const transaction = this.#transaction.placeWork();
    if (transaction.hasEnded) throw alreadyEnded();
    // A cursor ignores a `close` that comes before its turn, and would then stay open.
    let isClosed = false;
    const cursor = cursorOf(query);
    if (cursor) before(cursor, ['close'], () => (isClosed = true));
    unitOf(transaction)
      .use(async ({ client }) => (isClosed ? undefined : client.submit(query, args, this.#onNotice)))
      .catch((error: unknown) => query.handleError?.(error))
      .catch(ignore);
    return query;
  }

  /** A client that was taken before a savepoint writes inside it, when it is used there. */
  get #transaction(): Transaction {
    const current = this.current();
    if (current && current.root !== this.origin.root) throw current.hasEnded ? alreadyEnded() : takenOutside();
    return this.#savepoint ?? current ?? this.origin;
  }
}

function unitOf({ unit }: Transaction): QueuedUnit<HeldConnection> {
  return unit as QueuedUnit<HeldConnection>;
}
