import { MvcError } from '@mvc/core';

/** A call returned normally, but its transaction was rolled back, because a part of the work had failed. */
export class UnexpectedRollbackException extends MvcError {
  /** `why` ends the sentence "The transaction was rolled back, because …". */
  constructor(why: string, cause?: unknown) {
    super('MVC_UNEXPECTED_ROLLBACK', `The transaction was rolled back, because ${why}.`, { cause });
  }
}

/** A call or a query does not fit the state of the current transaction. */
export class IllegalTransactionStateException extends MvcError {
  /** @internal */
  constructor(message: string, cause?: unknown) {
    super('MVC_TRANSACTION_STATE', message, cause === undefined ? undefined : { cause });
  }
}

/** A transaction took longer than its `timeout`, or waited too long for a connection. */
export class TransactionTimedOutException extends MvcError {
  /** @internal */
  constructor(message: string, cause?: unknown) {
    super('MVC_TRANSACTION_TIMEOUT', message, { cause });
  }
}

/** The database did not answer a commit. The work may have been saved, or not, so look before you repeat it. */
export class UnknownCommitOutcomeException extends MvcError {
  /** @internal */
  constructor(why: string, cause: unknown) {
    super('MVC_COMMIT_UNKNOWN', `The outcome of the commit is unknown: it may or may not have been made. ${why}`, {
      cause,
    });
  }
}

export function alreadyEnded(): IllegalTransactionStateException {
  return new IllegalTransactionStateException(
    "This code belongs to a transaction that has ended. Await it inside the transaction, or give it one of its own with propagation: 'requiresNew'. A stream or a function that a transactional method has returned must make its queries in another transactional method.",
  );
}

export function endedByQuery(): IllegalTransactionStateException {
  return new IllegalTransactionStateException(
    'A query has ended the transaction that it was in. Take BEGIN, COMMIT and ROLLBACK out of it, and on MySQL also any change of the schema.',
  );
}

export function afterFailedStatement(cause?: unknown): UnexpectedRollbackException {
  return new UnexpectedRollbackException(
    "a statement in it failed. To go on after an SQL error, run the statement with propagation: 'nested'",
    cause,
  );
}

export function unknownOutcome(cause: unknown): UnknownCommitOutcomeException {
  return new UnknownCommitOutcomeException(cause instanceof Error ? cause.message : String(cause), cause);
}
