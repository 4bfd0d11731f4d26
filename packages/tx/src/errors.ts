import { MvcError } from '@mvc/core';

/** A call returned normally, but its transaction was rolled back, because a part of the work had failed. */
export class UnexpectedRollbackException extends MvcError {
  /** @internal */
  constructor(why: string, cause?: unknown) {
    super('MVC_UNEXPECTED_ROLLBACK', `The transaction was rolled back, because ${why}.`, { cause });
  }
}

/** A call or a query does not fit the state of the current transaction. */
export class IllegalTransactionStateException extends MvcError {
  /** @internal */
  constructor(message: string) {
    super('MVC_TRANSACTION_STATE', message);
  }
}

/** A transaction took longer than its `timeout`, or waited too long for a connection. */
export class TransactionTimedOutException extends MvcError {
  /** @internal */
  constructor(message: string, cause?: unknown) {
    super('MVC_TRANSACTION_TIMEOUT', message, { cause });
  }
}

export function alreadyEnded(): IllegalTransactionStateException {
  return new IllegalTransactionStateException(
    "This code belongs to a transaction that has ended. Await it inside the transaction, or give it one of its own with propagation: 'requiresNew'.",
  );
}

export function afterFailedStatement(cause?: unknown): UnexpectedRollbackException {
  return new UnexpectedRollbackException(
    "a statement in it failed. To go on after an SQL error, run the statement with propagation: 'nested'",
    cause,
  );
}
