import { afterFailedStatement, alreadyEnded, UnexpectedRollbackException } from '../errors.js';
import { GRACE } from '../interruption.js';
import { modesOf, type TransactionOptions } from '../options.js';
import { sqlSavepoint, type TransactionSession } from '../session.js';
import { ignore } from '../steps.js';
import { type Connect, type PgClient, type PgResult, takeClient } from './driver.js';
import { HeldConnection } from './held-connection.js';

/** Milliseconds after which a statement counts as stuck. When the time is up, nobody waits for such a one to end. */
const STUCK_AFTER = 100;

const leased = new WeakSet<PgClient>();

/** Whether a transaction has this client, and not the app's own code. */
export function isLeased(client: PgClient): boolean {
  return leased.has(client);
}

/** A client that is out of the pool for one transaction. */
class Lease {
  failure: Error | undefined;
  isOver = false;
  /** Present once the transaction has begun. */
  connection: HeldConnection | undefined;
  #timer: NodeJS.Timeout | undefined;
  readonly #onError = (error: Error): void => void (this.failure ??= error);
  readonly #closeSoon = (): void => {
    if ((this.connection?.busyFor ?? 0) > STUCK_AFTER) this.end(true);
    else this.#timer = setTimeout(() => this.end(true), GRACE);
  };

  constructor(
    readonly client: PgClient,
    private readonly signal: AbortSignal,
  ) {
    leased.add(client);
    client.on('error', this.#onError);
    signal.addEventListener('abort', this.#closeSoon);
  }

  end(isBroken = false): void {
    if (this.isOver) return;
    this.isOver = true;
    clearTimeout(this.#timer);
    this.signal.removeEventListener('abort', this.#closeSoon);
    leased.delete(this.client);
    this.client.release(this.failure ?? isBroken);
    this.client.off('error', this.#onError);
  }
}

/** Takes a connection and begins on it. It goes back to the pool only after the server has answered its end. */
export async function beginSession(
  connect: Connect,
  options: TransactionOptions,
  signal: AbortSignal,
): Promise<TransactionSession<HeldConnection>> {
  const lease = await takeClient(connect, (client) => new Lease(client, signal));
  const { client } = lease;
  if (signal.aborted) {
    lease.end();
    throw alreadyEnded();
  }
  // Closing a connection does not stop the statement that the server is running for it.
  const limit = options.timeout === undefined ? '' : `; SET LOCAL statement_timeout = ${options.timeout}`;
  await client.query(`BEGIN ${modesOf(options)}${limit}`).catch((error: unknown) => {
    lease.end(true);
    throw error;
  });
  // Until now, the status that the server reported may have been that of someone else's statement.
  const connection = (lease.connection = new HeldConnection(client));

  const end = async (sql: string): Promise<PgResult> => {
    connection.detach();
    try {
      const result = (await client.query(sql)) as PgResult;
      lease.end();
      return result;
    } catch (error) {
      lease.end(true);
      throw error;
    }
  };
  const rollback = async (): Promise<void> => {
    if (lease.isOver) return;
    connection.closeCursor();
    // A connection that cannot roll back is closed, which does the same.
    await end('ROLLBACK').catch(ignore);
  };
  const requireCommittable = (): void => {
    if (lease.failure) throw new UnexpectedRollbackException('its connection was lost', lease.failure);
    connection.requireTransaction();
    if (connection.hasOpenCursor) {
      throw new UnexpectedRollbackException('a cursor was still open. Close it inside the transaction');
    }
  };
  return {
    client: connection,
    savepoint: (name) =>
      sqlSavepoint(
        (sql) => connection.query([sql]),
        name,
        () => connection.closeCursor(),
      ),
    async commit() {
      try {
        requireCommittable();
      } catch (error) {
        await rollback();
        throw error;
      }
      if ((await end('COMMIT')).command !== 'COMMIT') throw afterFailedStatement();
    },
    rollback,
  };
}
