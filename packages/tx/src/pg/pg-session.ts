import { afterFailedStatement, UnexpectedRollbackException } from '../errors.js';
import { modesOf, type TransactionOptions } from '../options.js';
import type { Session } from '../queued-unit.js';
import { ignore } from '../steps.js';
import { type Connect, type PgClient, type PgResult, takeClient } from './driver.js';
import { HeldConnection } from './held-connection.js';

/** Takes a connection and begins on it. It goes back to the pool only after a clean `COMMIT` or `ROLLBACK`. */
export async function beginSession(
  connect: Connect,
  options: TransactionOptions,
  limitWait: (taking: Promise<PgClient>, release: (late: PgClient) => void) => Promise<PgClient>,
): Promise<Session<HeldConnection>> {
  let failure: Error | undefined;
  let isReleased = false;
  let isCommitting = false;
  const onError = (error: Error): void => void (failure ??= error);
  const release = (taken: PgClient, isBroken = false): void => {
    taken.release(failure ?? isBroken);
    taken.off('error', onError);
  };
  const client = await limitWait(
    takeClient(connect, (taken) => taken.on('error', onError)),
    release,
  );
  const connection = new HeldConnection(client);
  const giveBack = (isBroken = false): void => {
    if (isReleased) return;
    isReleased = true;
    connection.detach();
    release(client, isBroken);
  };

  const end = async (sql: string): Promise<PgResult> => {
    try {
      const result = (await client.query(sql)) as PgResult;
      giveBack();
      return result;
    } catch (error) {
      giveBack(true);
      throw error;
    }
  };
  const rollback = async (): Promise<void> => {
    if (isReleased) return;
    connection.closeCursor();
    // A connection that cannot roll back is closed, which does the same.
    await end('ROLLBACK').catch(ignore);
  };
  const requireCommittable = (): void => {
    if (failure) throw new UnexpectedRollbackException('its connection was lost', failure);
    if (isReleased) throw new UnexpectedRollbackException('a statement in it was still running at its time limit');
    connection.requireTransaction();
    if (connection.hasOpenCursor) {
      throw new UnexpectedRollbackException('a cursor was still open. Close it inside the transaction');
    }
  };
  // Closing a connection does not stop the statement that the server is running for it.
  const limit = options.timeout === undefined ? '' : `; SET LOCAL statement_timeout = ${options.timeout}`;
  await client.query(`BEGIN ${modesOf(options)}${limit}`).catch((error: unknown) => {
    giveBack(true);
    throw error;
  });
  return {
    client: connection,
    run: (sql) => connection.query([sql]),
    closeCursor: () => connection.closeCursor(),
    async commit() {
      try {
        requireCommittable();
      } catch (error) {
        await rollback();
        throw error;
      }
      isCommitting = true;
      if ((await end('COMMIT')).command !== 'COMMIT') throw afterFailedStatement();
    },
    rollback,
    interrupt() {
      // Nobody would know whether an interrupted commit was made.
      if (!isCommitting) giveBack(true);
    },
  };
}
