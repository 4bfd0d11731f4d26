import { type BeanMethod, MvcError } from '@mvc/core';
import { acquireFor } from '../acquire.js';
import type { Work } from '../call.js';
import { afterFailedStatement, IllegalTransactionStateException } from '../errors.js';
import { currentFrame, type Frame } from '../frames.js';
import { modesOf, type TransactionOptions } from '../options.js';
import { QueuedUnit, type Session } from '../queued-unit.js';
import { ignore, isThenable } from '../steps.js';
import { type ManagerOptions, type TransactionalMark, TransactionManager } from '../transaction-manager.js';
import type { Unit } from '../unit.js';
import { followingClient } from './following-client.js';

/**
 * Tells a {@link CallbackTransactionManager} how a library runs a transaction. `Inner` is the object that the library
 * passes to its callback. It must have every method of `Client` that you use.
 */
export interface CallbackAdapter<Client, Inner = Client> {
  /** Begins a transaction and calls `work`. It must commit when `work` resolves, and roll back when it rejects. */
  transaction(client: Client, work: (inner: Inner) => Promise<void>): PromiseLike<unknown>;
  /** Runs one of the manager's own statements, such as `SAVEPOINT`. The SQL never contains user input. */
  execute(inner: Inner, sql: string): PromiseLike<unknown>;
}

const CAUSE = 'This manager must wait for the database before the method can start.';

/** Transactions for a library that runs them in a callback, such as Knex. Give repositories its `client`. */
export class CallbackTransactionManager<
  Client extends object,
  Inner extends object = Client,
> extends TransactionManager {
  /** A stand-in for the library's client. Its queries run in the current transaction, when there is one. */
  readonly client: Client;
  readonly #own: Client;
  readonly #adapter: CallbackAdapter<Client, Inner>;

  constructor(client: Client, adapter: CallbackAdapter<Client, Inner>, options: ManagerOptions = {}) {
    super(client, options);
    this.#own = client;
    this.#adapter = adapter;
    this.client = followingClient(
      client,
      () => currentFrame(client)?.transaction,
      (work) => this.execute({ propagation: 'nested' }, work),
    );
  }

  /** @internal */
  protected newUnit(options: TransactionOptions, frame: Frame): Unit {
    return new QueuedUnit(async () => {
      const session = await acquireFor(frame, this.acquireTimeout, this.#begin(), (late) => late.rollback());
      const modes = modesOf(options);
      try {
        if (modes) await session.run(`SET TRANSACTION ${modes}`);
        // The rollback waits for a running statement, and only the server can stop that.
        if (options.timeout !== undefined) await session.run(`SET LOCAL statement_timeout = ${options.timeout}`);
        return session;
      } catch (error) {
        await session.rollback();
        throw error;
      }
    });
  }

  /** @internal A class's mark also covers its synchronous helpers, which only ever join. */
  protected override checkMethod(
    method: BeanMethod,
    { options: { propagation = 'required' }, isOnClass }: TransactionalMark,
  ): void {
    if (method.isAsync || isOnClass || !['required', 'requiresNew', 'nested'].includes(propagation)) return;
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `${method.toString()} has @Transactional, and is not async. ${CAUSE} Declare it async.`,
    );
  }

  /** @internal */
  protected override adapt(work: Work, unit: Unit | undefined): Work {
    if (!unit) return work;
    const refusal = (): Error =>
      new IllegalTransactionStateException(`${work.name} begins a transaction, and is not async. ${CAUSE}`);
    const run: Work['run'] = (status) => {
      if (work.isAsync === false) throw refusal();
      return (unit as QueuedUnit<Inner>).open().then(() => {
        const value = work.run(status);
        if (!isThenable(value)) throw refusal();
        return value;
      });
    };
    return { ...work, run };
  }

  #begin(): Promise<Session<Inner>> {
    return new Promise((resolve, reject) => {
      const work = (client: Inner): Promise<void> =>
        new Promise((commit, fail) => {
          const run = async (sql: string): Promise<unknown> => this.#adapter.execute(client, sql);
          const rollback = async (): Promise<void> => {
            fail(new Error('The transaction is rolled back.'));
            await finished.catch(ignore);
          };
          resolve({
            client,
            run,
            rollback,
            async commit() {
              // After a failed statement, PostgreSQL answers COMMIT with a rollback, which these libraries do not report.
              await run('SELECT 1').catch(async (error: unknown) => {
                await rollback();
                throw afterFailedStatement(error);
              });
              commit();
              await finished;
            },
          });
        });
      const finished = (async () => this.#adapter.transaction(this.#own, work))();
      finished.catch(reject);
    });
  }
}
