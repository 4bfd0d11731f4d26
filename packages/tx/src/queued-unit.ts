import { afterFailedStatement, alreadyEnded, TransactionTimedOutException } from './errors.js';
import { ignore, withinTime } from './steps.js';
import type { Unit } from './unit.js';

/** A transaction or a savepoint that has begun, on one connection. */
export interface Session<Client> {
  /** A library's own savepoint replaces it with the client of that savepoint. */
  client: Client;
  run(sql: string): Promise<unknown>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  interrupt?(): void;
  /** Frees the connection for a rollback. */
  closeCursor?(): void;
}

/** Milliseconds that a query waits for a savepoint beside it. The savepoint may be waiting for that very query. */
const SAVEPOINT_WAIT = 30_000;

/**
 * A unit on an asynchronous connection. It begins when it is first used, and runs one thing at a time.
 * A savepoint counts as one thing from its start to its end, so that undoing it undoes nothing else.
 */
export class QueuedUnit<Client> implements Unit {
  readonly #begin: () => Promise<Session<Client>>;
  #opening: Promise<Session<Client>> | undefined;
  #session: Session<Client> | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #savepoints = 0;
  #hasEnded = false;

  constructor(
    begin: () => Promise<Session<Client>>,
    private readonly depth = 0,
  ) {
    this.#begin = begin;
  }

  get needsWaiting(): boolean {
    return this.#opening !== undefined;
  }

  /** Present once it has begun. */
  get client(): Client | undefined {
    return this.#session?.client;
  }

  /** Whether a savepoint inside it is open, or is waiting to be. */
  get isBusy(): boolean {
    return this.#savepoints > 0;
  }

  open(): Promise<Session<Client>> {
    return (this.#opening ??= this.#begin().then((session) => (this.#session = session)));
  }

  /** Runs `action` when all that was asked for earlier has ended. */
  use<T>(action: (session: Session<Client>) => Promise<T>): Promise<T> {
    if (this.#hasEnded) return Promise.reject(alreadyEnded());
    const turn = Promise.all([this.open(), this.#last]);
    const result = (this.isBusy ? withinTime(turn, SAVEPOINT_WAIT, waitedTooLong) : turn).then(([session]) =>
      action(session),
    );
    this.#last = Promise.allSettled([turn, result]).then(ignore);
    return result;
  }

  savepoint(): QueuedUnit<Client> {
    const name = `mvc_${this.depth + 1}`;
    const begin = (): Promise<Session<Client>> =>
      new Promise((resolve, reject) => {
        const holding = this.use(async (session) => {
          await session.run(`SAVEPOINT ${name}`);
          await new Promise<void>((release) => {
            const end = (): void => {
              this.#savepoints--;
              release();
            };
            resolve(savepointSession(session, name, end));
          });
        });
        this.#savepoints++;
        holding.catch((error: unknown) => {
          this.#savepoints--;
          reject(error);
        });
      });
    return new QueuedUnit(begin, this.depth + 1);
  }

  commit(): Promise<void> | undefined {
    return this.#end()?.then((session) => session.commit());
  }

  rollback(): Promise<void> | undefined {
    // There is nothing to undo if it could not begin.
    return this.#end()?.then((session) => session.rollback(), ignore);
  }

  interrupt(): void {
    this.#opening?.then((session) => session.interrupt?.(), ignore);
  }

  #end(): Promise<Session<Client>> | undefined {
    this.#hasEnded = true;
    const opening = this.#opening;
    return opening && this.#last.then(() => opening);
  }
}

function savepointSession<Client>(
  { client, run, closeCursor }: Session<Client>,
  name: string,
  release: () => void,
): Session<Client> {
  const undo = async (): Promise<void> => {
    closeCursor?.();
    await run(`ROLLBACK TO SAVEPOINT ${name}`);
    await run(`RELEASE SAVEPOINT ${name}`);
  };
  const keep = async (): Promise<void> => {
    try {
      await run(`RELEASE SAVEPOINT ${name}`);
    } catch (error) {
      await undo();
      throw afterFailedStatement(error);
    }
  };
  return { client, run, closeCursor, commit: () => keep().finally(release), rollback: () => undo().finally(release) };
}

function waitedTooLong(): Error {
  return new TransactionTimedOutException(
    `A query waited ${SAVEPOINT_WAIT} ms for a nested transaction beside it. Does that one wait for this query? Then make the query inside it, or before it.`,
  );
}
