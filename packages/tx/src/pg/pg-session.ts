import { afterFailedStatement, UnexpectedRollbackException } from '../errors.js';
import { modesOf, type TransactionOptions } from '../options.js';
import type { Session } from '../queued-unit.js';
import { ignore } from '../steps.js';
import { type Connect, type PgClient, type PgResult, takeClient } from './driver.js';

/** Takes a connection and begins on it. It goes back to the pool only after a clean `COMMIT` or `ROLLBACK`. */
export async function beginSession(
  connect: Connect,
  options: TransactionOptions,
  limitWait: (taking: Promise<PgClient>, release: (late: PgClient) => void) => Promise<PgClient>,
): Promise<Session<PgClient>> {
  let failure: Error | undefined;
  let isReleased = false;
  const onError = (error: Error): void => void (failure ??= error);
  const giveBack = (taken: PgClient, isBroken = false): void => {
    if (isReleased) return;
    isReleased = true;
    taken.release(failure ?? isBroken);
    taken.off('error', onError);
  };
  const client = await limitWait(
    takeClient(connect, (taken) => taken.on('error', onError)),
    giveBack,
  );

  const end = async (sql: string): Promise<PgResult> => {
    try {
      const result = (await client.query(sql)) as PgResult;
      giveBack(client);
      return result;
    } catch (error) {
      giveBack(client, true);
      throw error;
    }
  };
  // Closing a connection does not stop the statement that the server is running for it.
  const limit = options.timeout === undefined ? '' : `; SET LOCAL statement_timeout = ${options.timeout}`;
  await client.query(`BEGIN ${modesOf(options)}${limit}`).catch((error: unknown) => {
    giveBack(client, true);
    throw error;
  });
  return {
    client,
    run: (sql) => client.query(sql),
    async commit() {
      if (failure) {
        giveBack(client);
        throw new UnexpectedRollbackException('its connection was lost', failure);
      }
      if ((await end('COMMIT')).command !== 'COMMIT') throw afterFailedStatement();
    },
    // A connection that cannot roll back is closed, which does the same.
    rollback: async () => void (isReleased || (await end('ROLLBACK').catch(ignore))),
    interrupt: () => giveBack(client, true),
  };
}
