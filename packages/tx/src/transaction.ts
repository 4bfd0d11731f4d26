import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Awaitable, isPromise, type Logger, type TransactionOutcome } from '@mvc/core';
import {
  alreadyEnded,
  IllegalTransactionStateException,
  UnexpectedRollbackException,
  unknownOutcome,
} from './errors.js';
import type { TransactionOptions } from './options.js';
import { isRefusal } from './sql-state.js';
import { ignore, type Steps } from './steps.js';
import type { Unit } from './unit.js';

/**
 * When a transactional listener is called. `afterCompletion` follows a commit or a rollback, and also a commit whose
 * outcome is unknown because the database's answer was lost.
 */
export type TransactionPhase = 'beforeCommit' | 'afterCommit' | 'afterRollback' | 'afterCompletion';

type Outcome = 'afterCommit' | 'afterRollback' | 'unknown';

const OUTCOMES = { afterCommit: 'committed', afterRollback: 'rolledBack', unknown: 'unknown' } as const;

/** A listener's call that waits for a phase. */
interface Delivery {
  readonly phase: TransactionPhase;
  readonly call: (outcome: TransactionOutcome) => unknown;
  /** Whether it comes before the others. */
  readonly isFirst: boolean;
  /** The transaction or savepoint in which the event was published. */
  readonly origin: Transaction;
  /** Set when SQL has rolled back to a savepoint from before the event. */
  isUndone?: boolean;
}

/** What a transaction needs from its manager. */
export interface Owner {
  readonly logger: Pick<Logger, 'warn' | 'error'>;
  /** Runs a listener with no transaction of this database. */
  outside(call: () => unknown): unknown;
  /** Throws if the calling code must not use the transaction. */
  requireSameTenant?(): void;
  /** Lets a shutdown wait for work that no caller does. */
  inBackground(work: PromiseLike<unknown>): void;
}

const MAX_DELIVERIES = 100_000;

/** One transaction, or one savepoint in it: whether it may still commit, and who waits for its end. */
export class Transaction {
  readonly root: Transaction;
  readonly startedAt = performance.now();
  /** Set when a call that joined it has failed, or has marked it. */
  doom: { readonly cause?: unknown; readonly why?: string } | undefined;
  hasEnded = false;
  /** The calls that have joined it, may write, and have not ended. */
  readonly openCalls = new Set<{ readonly name: string; readonly hasWorked: boolean }>();
  #outcome: Outcome | undefined;
  readonly #savepoints = new Set<Transaction>();
  readonly #deliveries: Delivery[] = [];
  /** An open savepoint that a library made with `BEGIN`. Its callback and the code beside it have the same frame. */
  #ofLibrary: Transaction | undefined;
  /** Whether it holds work that may have come from beside it. */
  #hasOtherWork = false;

  constructor(
    readonly unit: Unit,
    readonly options: TransactionOptions,
    readonly owner: Owner,
    private readonly parent?: Transaction,
  ) {
    this.root = parent?.root ?? this;
  }

  get isDoomed(): boolean {
    return this.doom !== undefined || (this.parent?.isDoomed ?? false);
  }

  nest(): Transaction {
    if (this.isDoomed) {
      throw new IllegalTransactionStateException(
        'No savepoint can be made in a transaction that is marked for rollback.',
      );
    }
    const savepoint = new Transaction(this.unit.savepoint(), this.options, this.owner, this);
    this.#savepoints.add(savepoint);
    return savepoint;
  }

  /** Makes this savepoint the one that its parent's work goes into, until it ends. */
  takeOverFromParent(): void {
    if (this.parent) this.parent.#ofLibrary = this;
  }

  /** Gives the place for a query or an event of code that runs in this transaction. */
  placeWork(): Transaction {
    const savepoint = this.#ofLibrary;
    if (!savepoint || savepoint.hasEnded) return this;
    savepoint.#hasOtherWork = true;
    return savepoint;
  }

  /** Called when all or a part of it is undone. Work from beside it must not vanish in silence. */
  noteUndo(): void {
    if (!this.parent || !this.#hasOtherWork) return;
    this.parent.doom ??= {
      why: "a library's own transaction in it was rolled back, and took a query or an event from outside its client with it. Use propagation: 'nested' in its place",
    };
  }

  /** Has a listener called in a phase. If that has come already, it is called now. */
  defer(phase: TransactionPhase, call: Delivery['call'], isFirst = false): unknown {
    const { root } = this;
    // A nested call, too, may have been made in a library's callback.
    for (let outer = this.parent; outer; outer = outer.parent) outer.placeWork();
    const delivery = { phase, call, isFirst, origin: this.placeWork() };
    if (phase === 'beforeCommit' && this.hasEnded) throw alreadyEnded();
    if (root.#outcome) return root.#deliver(delivery);
    if (root.#deliveries.length === MAX_DELIVERIES) {
      throw new IllegalTransactionStateException(
        `A transaction cannot keep more than ${MAX_DELIVERIES} events for its listeners.`,
      );
    }
    root.#deliveries.push(delivery);
    return undefined;
  }

  /** Gives a function that takes the events since this call as rolled back. */
  markEvents(): () => void {
    const deliveries = this.root.#deliveries;
    const { length } = deliveries;
    return () => {
      for (const delivery of deliveries.slice(length)) delivery.isUndone = true;
    };
  }

  /** The calls that are due before the commit. One may add more, or doom it. */
  *beforeCommit(): Iterable<() => unknown> {
    for (const { phase, call, origin, isUndone } of this.#deliveries) {
      if (this.doom || this.hasEnded) return;
      if (phase === 'beforeCommit' && !isUndone && !origin.#isUndone) yield () => call('unknown');
    }
  }

  *commit(): Steps<void> {
    if (this.hasEnded) throw alreadyEnded();
    // This may doom it.
    this.#abandonSavepoints();
    if (this.openCalls.size > 0) yield* this.#requireNoHalfCall();
    if (this.doom) {
      yield* this.rollback();
      throw new UnexpectedRollbackException(
        this.doom.why ?? 'a call that joined it failed, or marked it as rollback-only',
        this.doom.cause,
      );
    }
    this.#end();
    try {
      yield this.unit.commit();
      this.#outcome = 'afterCommit';
    } catch (error) {
      this.#outcome = error instanceof UnexpectedRollbackException || isRefusal(error) ? 'afterRollback' : 'unknown';
      if (this.parent && this.#outcome === 'unknown') this.parent.doom ??= { cause: error };
      this.noteUndo();
      const isLost =
        !this.parent && this.#outcome === 'unknown' && !(error instanceof IllegalTransactionStateException);
      throw isLost ? unknownOutcome(error) : error;
    }
  }

  /** It never fails, so that the error which caused it is the one to be thrown. */
  *rollback(): Steps<void> {
    if (this.hasEnded) return;
    try {
      yield this.#undo();
    } catch (err) {
      this.#undoFailed(err);
    }
  }

  /** Rolls back at once, without waiting for the code that is still at work in it, nor for the database. */
  abandon(): void {
    // Even one that has ended may still be waiting for a statement.
    if (!this.parent) this.unit.interrupt?.();
    if (this.hasEnded) return;
    try {
      const undoing = this.#undo();
      if (undoing) this.owner.inBackground(undoing.catch((err: unknown) => this.#undoFailed(err)));
    } catch (err) {
      this.#undoFailed(err);
    }
  }

  /** Calls the listeners that waited for the end. What they throw is logged, since the outcome stands. */
  *announce(): Steps<void> {
    const due = this.#deliveries.splice(0).sort((left, right) => Number(right.isFirst) - Number(left.isFirst));
    for (const delivery of due) yield this.#deliver(delivery);
  }

  get #isUndone(): boolean {
    return this.#outcome === 'afterRollback' || (this.parent !== undefined && this.parent.#isUndone);
  }

  /** A call that nobody awaits may need only the answer to its last query. If it goes on after that, it may be half done. */
  *#requireNoHalfCall(): Steps<void> {
    const working = (): string | undefined => [...this.openCalls].find(({ hasWorked }) => hasWorked)?.name;
    if (working() && this.unit.idle) yield this.unit.idle().then(() => nextTurn());
    if (this.hasEnded) throw alreadyEnded();
    const name = working();
    if (name) this.doom ??= { why: `${name} had joined it, and was still at work. Await that call` };
  }

  #end(): void {
    this.hasEnded = true;
    if (this.parent) this.parent.#savepoints.delete(this);
    this.#abandonSavepoints();
  }

  /** Nobody has waited for these, so they may be half done. */
  #abandonSavepoints(): void {
    for (const savepoint of this.#savepoints) savepoint.abandon();
  }

  #undo(): Awaitable<void> {
    this.#end();
    this.#outcome = 'afterRollback';
    this.noteUndo();
    return this.unit.rollback();
  }

  #undoFailed(err: unknown): void {
    if (this.parent) this.parent.doom ??= { cause: err };
    else this.owner.logger.warn({ err }, 'A rollback failed');
  }

  #deliver({ phase, call, origin, isUndone }: Delivery): Awaitable<void> {
    const outcome = isUndone || origin.#isUndone ? 'afterRollback' : (this.#outcome ?? 'unknown');
    if (phase !== 'afterCompletion' && phase !== outcome) return;
    const log = (err: unknown): void =>
      this.owner.logger.error({ err }, `A transactional listener failed in the phase ${phase}`);
    try {
      const result = this.owner.outside(() => call(OUTCOMES[outcome]));
      return isPromise(result) ? Promise.resolve(result).then(ignore, log) : undefined;
    } catch (err) {
      return log(err);
    }
  }
}
