import { AsyncLocalStorage } from 'node:async_hooks';
import type { Transaction } from './transaction.js';

/** Lets a transactional call inspect its transaction, and ask for a rollback. */
export interface TransactionStatus {
  /** Whether the call is in a transaction at all. */
  readonly hasTransaction: boolean;
  /** Whether this call began the transaction, and did not join its caller's. */
  readonly isNewTransaction: boolean;
  /** Whether the work is already marked to be rolled back. */
  readonly isRollbackOnly: boolean;
  /**
   * Asks for a rollback without throwing an error. If this call only joined the transaction, the call that began it
   * gets an `UnexpectedRollbackException`.
   */
  setRollbackOnly(): void;
}

/** One call, for one database. */
export class Frame implements TransactionStatus {
  isMarked = false;
  /** Whether this call, or one that it made in the same transaction, has used the database. */
  hasWorked = false;
  /** The call that this one has joined, or has made a savepoint in. */
  caller: Frame | undefined;
  /** Whether it stands for a stream or a function that a transactional method has returned. */
  isLaterWork = false;

  constructor(
    /** The pool or the client. Two managers of one share its transactions. */
    readonly database: object,
    readonly transaction: Transaction | undefined,
    /** The transactions that callers hold, and that wait for this call. */
    readonly suspended: readonly Transaction[],
    readonly isNewTransaction = false,
  ) {}

  get hasTransaction(): boolean {
    return this.transaction !== undefined;
  }

  get isRollbackOnly(): boolean {
    return this.isMarked || (this.transaction?.isDoomed ?? false);
  }

  /** Whether a caller keeps a connection until this call ends, so that waiting for another one may never end. */
  get isBlockingConnection(): boolean {
    return this.suspended.some(({ root }) => !root.hasEnded && root.unit.needsWaiting);
  }

  setRollbackOnly(): void {
    this.isMarked = true;
  }
}

/** Holds each call's own frames, the innermost last, and nothing else. It costs nothing until a first transaction. */
const storage = new AsyncLocalStorage<readonly Frame[]>();

export function currentFrame(database: object): Frame | undefined {
  return storage.getStore()?.find((frame) => frame.database === database);
}

/** The transaction of code that is about to use the database. */
export function transactionToUse(database: object): Transaction | undefined {
  const frame = currentFrame(database);
  if (frame?.transaction?.hasEnded === false) frame.transaction.owner.requireSameTenant?.();
  for (let each = frame; each && !each.hasWorked; each = each.caller) each.hasWorked = true;
  return frame?.transaction;
}

/** Whichever database it is of. */
export function innermostTransaction(): Transaction | undefined {
  return innermostFrame()?.transaction;
}

export function innermostFrame(): Frame | undefined {
  return storage.getStore()?.findLast(({ transaction, isLaterWork }) => transaction && !isLaterWork);
}

export function inFrame<T>(frame: Frame, call: () => T): T {
  const others = storage.getStore()?.filter(({ database }) => database !== frame.database) ?? [];
  return storage.run([...others, frame], call);
}

/** Runs what belongs to no caller, such as the opening of a socket that many will use. */
export function withoutFrames<T>(call: () => T): T {
  return storage.getStore() ? storage.run([], call) : call();
}
