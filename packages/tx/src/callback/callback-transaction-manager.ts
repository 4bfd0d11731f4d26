import { type BeanMethod, isPromise, MvcError } from '@mvc/core';
import type { Work } from '../call.js';
import { IllegalTransactionStateException, UnexpectedRollbackException } from '../errors.js';
import type { TransactionOptions } from '../options.js';
import type { QueuedUnit } from '../queued-unit.js';
import { type Run, sqlSavepoint, type TransactionSession } from '../session.js';
import { ignore } from '../steps.js';
import { type ManagerOptions, type TransactionalMark, TransactionManager } from '../transaction-manager.js';
import type { Unit } from '../unit.js';
import { type Dialect, dialectOf, type Standing } from './dialects.js';
import { followingClient } from './following-client.js';
import { Queries } from './queries.js';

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

interface LibraryTransaction<Inner> {
  readonly client: Inner;
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

const CAUSE = 'This manager must wait for the database before the method can start.';

/** Transactions for a library that runs them in a callback, such as Knex. Give repositories its `client`. */
export class CallbackTransactionManager<
  Client extends object,
  Inner extends object = Client,
> extends TransactionManager<Inner> {
  /** A stand-in for the library's client. Its queries run in the current transaction, when there is one. */
  readonly client: Client;
  readonly #own: Client;
  readonly #adapter: CallbackAdapter<Client, Inner>;
  #dialect: Dialect | undefined;

  constructor(client: Client, adapter: CallbackAdapter<Client, Inner>, options: ManagerOptions = {}) {
    super(client, options);
    this.#own = client;
    this.#adapter = adapter;
    const standing = (inner: object): Promise<Standing> | undefined =>
      this.#dialect?.standing?.(this.#runOn(inner as Inner));
    this.client = followingClient(client, new Queries(() => this.#dialect?.standing !== undefined, standing), (work) =>
      this.execute({ propagation: 'nested' }, work),
    );
  }

  protected async doBegin(options: TransactionOptions, signal: AbortSignal): Promise<TransactionSession<Inner>> {
    const library = await this.#beginInLibrary();
    const run = this.#runOn(library.client);
    const orRollBack = (step: () => Promise<void>): Promise<void> =>
      step().catch(async (error: unknown) => {
        await library.rollback();
        throw error;
      });
    const requireTime = (): void => {
      if (signal.aborted) throw new UnexpectedRollbackException('its time was up');
    };

    await orRollBack(async () => {
      requireTime();
      this.#dialect ??= await dialectOf(run);
      await this.#dialect.begin(run, options);
    });
    const commit = async (): Promise<void> => {
      await orRollBack(async () => {
        await this.#dialect?.requireWhole(run);
        requireTime();
      });
      await library.commit();
    };
    return { ...library, savepoint: (name) => sqlSavepoint(run, name), commit };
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
        if (!isPromise(value)) throw refusal();
        return value;
      });
    };
    return { ...work, run };
  }

  #runOn(inner: Inner): Run {
    return async (sql) => this.#adapter.execute(inner, sql);
  }

  /** Keeps the library's callback waiting until the transaction is to end. */
  #beginInLibrary(): Promise<LibraryTransaction<Inner>> {
    return new Promise((resolve, reject) => {
      const work = (client: Inner): Promise<void> =>
        new Promise((succeed, fail) => {
          resolve({
            client,
            async commit() {
              succeed();
              await finished;
            },
            async rollback() {
              fail(new Error('The transaction is rolled back.'));
              await finished.catch(ignore);
            },
          });
        });
      const finished = (async () => this.#adapter.transaction(this.#own, work))();
      finished.catch(reject);
    });
  }
}
