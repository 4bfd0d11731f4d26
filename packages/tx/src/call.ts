import { isGeneratorObject } from 'node:util/types';
import { isPromise } from '@mvc/core';
import type { CallLimits } from './call-limits.js';
import { IllegalTransactionStateException } from './errors.js';
import { type Frame, inFrame, type TransactionStatus } from './frames.js';
import type { TransactionOptions } from './options.js';
import { ignore, runSteps, type Steps } from './steps.js';
import type { Owner, Transaction } from './transaction.js';

/** A function that is to take part in transactions. */
export interface Work {
  /** What messages call it. */
  readonly name: string;
  /** Absent when that shows only in what it returns. */
  readonly isAsync: boolean | undefined;
  readonly options: TransactionOptions;
  run(status: TransactionStatus): unknown;
}

type Result = { readonly value: unknown } | { readonly error: unknown };

interface OwningCall {
  readonly frame: Frame;
  readonly transaction: Transaction;
  readonly work: Work;
  readonly limits: CallLimits;
}

/** Runs a call in the transaction of its caller. If it fails, that can no longer commit. */
export function runJoined(frame: Frame, transaction: Transaction, work: Work): unknown {
  const call = {
    name: work.name,
    get hasWorked() {
      return frame.hasWorked;
    },
  };
  if (!work.options.readOnly && !transaction.options.readOnly) transaction.openCalls.add(call);
  return whenDone(
    () => start(frame, work),
    (result) => {
      transaction.openCalls.delete(call);
      if (frame.isMarked || rollsBack(result, work)) {
        transaction.doom ??= { cause: 'error' in result ? result.error : undefined };
      }
      return unwrap(result);
    },
  );
}

/** Runs a call in a transaction or a savepoint of its own, and ends that. A synchronous call stays synchronous. */
export function runOwning(frame: Frame, transaction: Transaction, work: Work, limits: CallLimits): unknown {
  const run = (): unknown => {
    const value = start(frame, work);
    if (!isGeneratorObject(value)) return limits.within(value);
    throw new IllegalTransactionStateException(
      `${work.name} is a generator, whose code would run after its transaction has ended.`,
    );
  };
  return whenDone(run, (result, isAsync) => runSteps(finish({ frame, transaction, work, limits }, result, isAsync)));
}

// These generators are not closures, since V8 would give each call's own a new prototype, which only a full collection frees.

/** Gives the error that keeps it from committing, if there is one. */
function* prepareCommit({ frame, transaction, work, limits }: OwningCall, canWait: boolean): Steps<Result | undefined> {
  try {
    for (const listener of transaction.beforeCommit()) {
      const listening = inFrame(frame, listener);
      if (isPromise(listening) && !canWait) {
        throw mustBeAsync(work, 'a beforeCommit listener of its event is async', listening);
      }
      yield limits.within(listening);
    }
    if (limits.havePassed) throw limits.expire();
    if (transaction.unit.needsWaiting && !canWait) throw mustBeAsync(work, 'it has started a query');
    return undefined;
  } catch (error) {
    return { error };
  }
}

function* finish(call: OwningCall, given: Result, canWait: boolean): Steps<unknown> {
  const { frame, transaction, work, limits } = call;
  const attend = (steps: Steps<void>): Steps<void> | [] => (canWait ? steps : inBackground(steps, transaction.owner));
  let result = given;
  let endCommit: (() => void) | undefined;
  try {
    // The database may have stopped a statement just before the timer did.
    if ('error' in result && limits.hasTimedOut && !transaction.hasEnded) result = { error: limits.expire() };
    if ('value' in result && limits.havePassed && transaction.hasEnded) result = { error: limits.expire() };
    const failure =
      frame.isMarked || rollsBack(result, work) || transaction.hasEnded
        ? undefined
        : yield* prepareCommit(call, canWait);
    if (failure || frame.isMarked || rollsBack(result, work)) yield* attend(transaction.rollback());
    else if (!transaction.hasEnded || 'value' in result) {
      endCommit = limits.beginCommit();
      yield* transaction.commit();
    }
    return unwrap(failure ?? result);
  } finally {
    limits.stop();
    yield* attend(transaction.announce());
    endCommit?.();
  }
}

/** A query builder runs when its `then` is called, which must be inside the frame. */
export function start(frame: Frame, work: Work): unknown {
  return inFrame(frame, () => {
    const value = work.run(frame);
    return isPromise(value) ? new Promise((resolve, reject) => void value.then(resolve, reject)) : value;
  });
}

function whenDone(run: () => unknown, finish: (result: Result, isAsync: boolean) => unknown): unknown {
  let value: unknown;
  try {
    value = run();
  } catch (error) {
    return finish({ error }, false);
  }
  if (!isPromise(value)) return finish({ value }, false);
  return value.then(
    (late) => finish({ value: late }, true),
    (error: unknown) => finish({ error }, true),
  );
}

/** Runs steps for a caller that cannot wait, and leaves it none to take. */
function inBackground(steps: Steps<void>, owner: Owner): [] {
  const running = runSteps(steps);
  if (running) owner.inBackground(running);
  return [];
}

function rollsBack(result: Result, { options: { noRollbackFor = [] } }: Work): boolean {
  return 'error' in result && !noRollbackFor.some((type) => result.error instanceof type);
}

function unwrap(result: Result): unknown {
  if ('error' in result) throw result.error;
  return result.value;
}

function mustBeAsync({ name }: Work, why: string, dropped?: PromiseLike<unknown>): Error {
  dropped?.then(undefined, ignore);
  return new IllegalTransactionStateException(
    `${name} returns no promise, but ${why}. Its transaction was rolled back.`,
  );
}
