import { IllegalTransactionStateException } from '../errors.js';
import { wrapMethod } from '../wrap-method.js';
import { type Connect, isSubmittable, type PgClient } from './driver.js';
import { isLeased } from './pg-session.js';

const guarded = new WeakSet<PgClient>();

/** With this `connect`, a client that the app has taken for itself refuses the queries of code that is in a transaction. */
export function refusingInTransactions(connect: Connect, isInTransaction: () => boolean): Connect {
  const guard = (client: PgClient): void => {
    guarded.add(client);
    wrapMethod(client, 'query', (send, args) => {
      if (isLeased(client) || !isInTransaction()) return send(...args);
      const callback = args.at(-1);
      if (isSubmittable(args[0])) throw takenOutside();
      return typeof callback === 'function'
        ? process.nextTick(callback, takenOutside())
        : Promise.reject(takenOutside());
    });
  };
  return (callback) =>
    connect((error, client, release) => {
      if (client && !guarded.has(client)) guard(client);
      callback(error, client, release);
    });
}

export function takenOutside(): IllegalTransactionStateException {
  return new IllegalTransactionStateException(
    "This client was taken from the pool outside the current transaction, and would not take part in it. Take it inside the method, or use it with propagation: 'notSupported'.",
  );
}
