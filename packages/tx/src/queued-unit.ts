import {
  alreadyEnded,
  IllegalTransactionStateException,
  TransactionTimedOutException,
  UnexpectedRollbackException,
} from './errors.js';
import { Interruption } from './interruption.js';
import type { TransactionSession } from './session.js';
import { ignore, withinTime } from './steps.js';
import type { Unit } from './unit.js';

/** Milliseconds that a query waits for a savepoint beside it. The savepoint may be waiting for that very query. */
const SAVEPOINT_WAIT = 30_000;

/**
 * A unit on an asynchronous connection. It begins when it is first used, and runs one thing at a time.
 * A savepoint counts as one thing from its start to its end, so that undoing it undoes nothing else.
 */
export class QueuedUnit<Client> implements Unit {
  /** Present once it has begun. A library's own savepoint replaces it with the client of that savepoint. */
  client: Client | undefined;
  readonly #begin: (signal: AbortSignal) => Promise<TransactionSession<Client>>;
  readonly #interruption: Interruption;
  #opening: Promise<TransactionSession<Client>> | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #savepoints = 0;
  #calls = 0;
  #callsOfAppCode = 0;
  #hasBegun = false;
  #hasEnded = false;
  #unwind: (() => Promise<unknown>) | undefined;

  constructor(
    begin: (signal: AbortSignal) => Promise<TransactionSession<Client>>,
    private readonly depth = 0,
    interruption = new Interruption(),
  ) {
    this.#begin = begin;
    this.#interruption = interruption;
  }

  get needsWaiting(): boolean {
    return this.#opening !== undefined;
  }

  /** Whether a savepoint inside it is open, or is waiting to be. */
  get isBusy(): boolean {
    return this.#savepoints > 0;
  }

  /** Whether a call that it follows is under way. */
  get hasCalls(): boolean {
    return this.#calls > 0;
  }

  /** Begins it now, and not at its first query. */
  async open(): Promise<void> {
    await this.use(async () => {});
  }

  /** Runs `action` when all that was asked for earlier has ended. */
  use<T>(action: (session: TransactionSession<Client>) => Promise<T>): Promise<T> {
    if (this.#hasEnded) return Promise.reject(alreadyEnded());
    const turn = Promise.all([(this.#opening ??= this.#open()), this.#last]);
    const mayBeCircular = this.isBusy || this.#callsOfAppCode > 0;
    const result = (mayBeCircular ? withinTime(turn, SAVEPOINT_WAIT, waitedTooLong) : turn).then(([session]) => {
      if (this.#interruption.signal.aborted) throw alreadyEnded();
      return action(session);
    });
    this.#last = Promise.allSettled([turn, result]).then(ignore);
    return this.#interruption.limit(result, noAnswer);
  }

  /**
   * For a call that a library runs by itself, perhaps as several statements. A savepoint and the end wait for it. It
   * gives a new promise, so that a failure which nobody awaits is still reported by Node.
   */
  follow<T>(call: Promise<T>, isPlainQuery: boolean): Promise<T> {
    const count = (step: number): void => {
      this.#calls += step;
      if (!isPlainQuery) this.#callsOfAppCode += step;
    };
    count(1);
    const counted = call.finally(() => count(-1));
    this.#last = Promise.allSettled([this.#last, counted]).then(ignore);
    return this.#interruption.limit(counted, noAnswer);
  }

  /** `unwind` is called, and waited for, before it is committed or rolled back. */
  beforeEnd(unwind: () => Promise<unknown>): void {
    this.#unwind = unwind;
  }

  idle(): Promise<void> {
    return this.#interruption.limit(this.#last, noAnswer).then(ignore, ignore);
  }

  savepoint(): QueuedUnit<Client> {
    return new QueuedUnit(() => this.#beginSavepoint(), this.depth + 1, this.#interruption);
  }

  commit(): Promise<void> | undefined {
    const ending = this.#end();
    if (!ending) return undefined;
    let hasAsked = false;
    const commit = async (session: TransactionSession<Client>): Promise<void> => {
      if (this.#interruption.signal.aborted) {
        await session.rollback();
        throw stillRunning();
      }
      hasAsked = true;
      await session.commit();
    };
    const notBegun = (cause: unknown): never => {
      throw new UnexpectedRollbackException('it could not begin', cause);
    };
    return this.#interruption.limit(ending.then(commit, notBegun), () => (hasAsked ? noAnswer() : stillRunning()));
  }

  rollback(): Promise<void> | undefined {
    // There is nothing to undo if it could not begin.
    const undoing = this.#end()?.then((session) => session.rollback(), ignore);
    if (!undoing) return undefined;
    return this.#interruption.limit(undoing, noAnswer).then(ignore, (error: unknown) => {
      if (this.#hasBegun) throw error;
    });
  }

  interrupt(): void {
    if (this.#opening) this.#interruption.begin();
  }

  async #open(): Promise<TransactionSession<Client>> {
    try {
      const session = await this.#begin(this.#interruption.signal);
      this.client = session.client;
      this.#hasBegun = true;
      return session;
    } catch (error) {
      // A connection that comes after all is not wanted.
      if (this.depth === 0) this.#interruption.abort();
      throw error;
    }
  }

  /** The savepoint keeps this unit's turn until it ends. */
  #beginSavepoint(): Promise<TransactionSession<Client>> {
    return new Promise((resolve, reject) => {
      const holding = this.use(async (session) => {
        const begin = session.savepoint?.bind(session);
        if (!begin) throw new IllegalTransactionStateException('This transaction manager has no savepoints.');
        const savepoint = await begin(`mvc_${this.depth + 1}`);
        await new Promise<void>((release) => {
          const ending = (step: 'commit' | 'rollback') => async (): Promise<void> => {
            try {
              await savepoint[step]();
            } finally {
              this.#savepoints--;
              release();
            }
          };
          const client = this.client as Client;
          resolve({ client, savepoint: begin, commit: ending('commit'), rollback: ending('rollback') });
        });
      });
      this.#savepoints++;
      holding.catch((error: unknown) => {
        this.#savepoints--;
        reject(error);
      });
    });
  }

  #end(): Promise<TransactionSession<Client>> | undefined {
    this.#hasEnded = true;
    const opening = this.#opening;
    return opening && Promise.allSettled([this.#last, this.#unwind?.()]).then(() => opening);
  }
}

function noAnswer(): Error {
  return new TransactionTimedOutException(
    "The database did not answer before the transaction's time was up (timeout, handlerTimeout or closeTimeout).",
  );
}

function stillRunning(): Error {
  return new UnexpectedRollbackException('a statement in it was still running at its time limit');
}

function waitedTooLong(): Error {
  return new TransactionTimedOutException(
    `A query waited ${SAVEPOINT_WAIT} ms for a nested transaction, or another query, beside it. Does that one wait for this query? Then make the query inside it, or before it.`,
  );
}
