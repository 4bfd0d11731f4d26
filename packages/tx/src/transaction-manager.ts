import { AsyncResource } from 'node:async_hooks';
import { isAsyncFunction } from 'node:util/types';
import {
  type ApplicationContext,
  type Awaitable,
  type BeanMethod,
  ContextClosedEvent,
  type CurrentTransaction,
  DeadlineHolder,
  EventListener,
  isPromise,
  type Logger,
  MethodInterceptor,
  type MethodInvocation,
  MvcError,
  requireKnownOptions,
  requireWholeNumber,
  ServedMark,
  TenantHolder,
  wrapLaterWork,
} from '@mvc/core';
import { acquireFor } from './acquire.js';
import { CallLimits, pastDeadline } from './call-limits.js';
import { runJoined, runOwning, start, type Work } from './call.js';
import { alreadyEnded, IllegalTransactionStateException } from './errors.js';
import {
  currentFrame,
  Frame,
  inFrame,
  innermostTransaction,
  type TransactionStatus,
  transactionToUse,
} from './frames.js';
import { OpenTransactions } from './open-transactions.js';
import { checkOptions, isAtLeast, type TransactionOptions } from './options.js';
import { QueuedUnit } from './queued-unit.js';
import type { TransactionSession } from './session.js';
import { ignore } from './steps.js';
import { type Owner, Transaction } from './transaction.js';
import type { Unit } from './unit.js';

/** The options of a manager. */
export interface ManagerOptions {
  /**
   * How long a call waits for a connection while its caller holds another, as with `requiresNew`, in milliseconds.
   * Default 10,000.
   */
  readonly acquireTimeout?: number;
  /**
   * How long a closing context waits for open transactions before it rolls them back, in milliseconds. Default 10,000.
   */
  readonly closeTimeout?: number;
  /**
   * Runs in each transaction once it has begun, before its first query. It makes queries in the usual way, such as to
   * set the tenant for row-level security. If it fails, so does the transaction. Default: none.
   */
  readonly afterBegin?: (options: TransactionOptions) => unknown;
}

export class TransactionalMark extends ServedMark {
  readonly decorator = '@Transactional';
  readonly servedBy = TransactionManager;
  readonly isIntercepted = (): boolean => true;
  readonly fix = 'Add one as a bean under its class, such as bean(PgTransactionManager, { inject: [Pool] }).';

  constructor(
    readonly options: TransactionOptions,
    override readonly beanName: string | undefined,
    readonly isOnClass: boolean,
  ) {
    super();
  }
}

/**
 * Begins and ends the transactions of one database. As a bean, it serves the `@Transactional` methods of its own
 * context and of that context's descendants.
 *
 * For a database of your own, implement `doBegin`, and run each query through `withClient`.
 */
export abstract class TransactionManager<Client = unknown> extends MethodInterceptor {
  /** @internal */
  protected readonly acquireTimeout: number;
  /** @internal */
  protected logger: Pick<Logger, 'warn' | 'error'> = { warn: console.warn, error: console.error };
  /** @internal */
  protected readonly afterBegin: ManagerOptions['afterBegin'];
  readonly #database: object;
  readonly #closeTimeout: number;
  readonly #marks = new WeakMap<BeanMethod, TransactionalMark>();
  readonly #open = new OpenTransactions();
  readonly #deadlines = new DeadlineHolder();
  /** The frame of the streams and functions that its methods return. Its transaction has ended. */
  readonly #laterWork: Frame;
  #tenants: TenantHolder | undefined;

  /** `database` is the pool or the client. Two managers of the same one share its transactions. */
  constructor(database: object, options: ManagerOptions = {}) {
    super();
    requireKnownOptions('A transaction manager', options, ['acquireTimeout', 'closeTimeout', 'afterBegin']);
    // One that is missing by mistake would leave rows unguarded.
    if ('afterBegin' in options && typeof options.afterBegin !== 'function') {
      throw new MvcError('MVC_BAD_SETTING', 'afterBegin must be a function.');
    }
    this.#database = database;
    this.acquireTimeout = requireWholeNumber('acquireTimeout', options.acquireTimeout ?? 10_000);
    this.#closeTimeout = requireWholeNumber('closeTimeout', options.closeTimeout ?? 10_000);
    this.afterBegin = options.afterBegin;
    const unused = new QueuedUnit(() => Promise.reject(alreadyEnded()));
    const ended = new Transaction(unused, {}, this.#ownerFor(new Frame(database, undefined, []), ''));
    ended.abandon();
    this.#laterWork = Object.assign(new Frame(database, ended, []), { isLaterWork: true });
  }

  /** The status of the innermost `@Transactional` call or `execute` of this database. Throws when there is none. */
  get currentStatus(): TransactionStatus {
    const frame = currentFrame(this.#database);
    if (!frame || frame.isLaterWork) throw new IllegalTransactionStateException('There is no current transaction.');
    return frame;
  }

  /**
   * Runs a function as if it were a `@Transactional` method with these options, and returns its result.
   *
   * @example
   * ```ts
   * await manager.execute({ propagation: 'requiresNew' }, async () => {
   *   await pool.query('INSERT INTO audit (action) VALUES ($1)', ['login']);
   * });
   * ```
   */
  execute<T>(
    options: TransactionOptions,
    work: (status: TransactionStatus) => T,
  ): T extends PromiseLike<infer Value> ? Promise<Value> : T;
  execute(options: TransactionOptions, run: (status: TransactionStatus) => unknown): unknown {
    const isAsync = isAsyncFunction(run) || undefined;
    try {
      checkOptions(options);
      return this.#propagate({ name: run.name || 'The function', isAsync, options, run });
    } catch (error) {
      if (isAsync) return Promise.reject(error);
      throw error;
    }
  }

  supports(method: BeanMethod): boolean {
    const mark = method.getAnnotation(TransactionalMark);
    if (!mark || managerFor(method, mark) !== this) return false;
    this.checkMethod(method, mark);
    this.#marks.set(method, mark);
    return true;
  }

  invoke(invocation: MethodInvocation): unknown {
    const { method } = invocation;
    const { options } = this.#marks.get(method) as TransactionalMark;
    return this.#propagate({
      name: method.toString(),
      isAsync: method.isAsync,
      options,
      run: () => invocation.proceed(),
    });
  }

  override currentTransaction(): CurrentTransaction | undefined {
    const transaction = innermostTransaction();
    if (!transaction) return undefined;
    return {
      identity: transaction.root,
      startedAt: transaction.root.startedAt,
      afterCompletion: (callback, { first = false } = {}) => void transaction.defer('afterCompletion', callback, first),
    };
  }

  setApplicationContext(context: ApplicationContext): void {
    this.logger = context.logger;
    this.#tenants = context.getBean(TenantHolder);
  }

  /** @internal It runs before any bean is destroyed, so that open transactions can still use theirs. */
  awaitTransactions(): Promise<void> {
    return this.#open.close(this.#closeTimeout, this.logger);
  }

  /**
   * Takes a connection and begins a transaction on it, with the `isolation` and `readOnly` of the options. Throw for one
   * that the database cannot honour. `signal` fires when the time is up, so that you can stop a query that does not end.
   */
  protected abstract doBegin(options: TransactionOptions, signal: AbortSignal): Awaitable<TransactionSession<Client>>;

  /**
   * Runs a query with the client of the caller's transaction, or with `undefined` when there is none. The first query
   * begins the transaction, and its queries run one at a time. After its end, this rejects.
   */
  protected async withClient<T>(query: (client: Client | undefined) => Awaitable<T>): Promise<T> {
    const unit = transactionToUse(this.#database)?.unit as QueuedUnit<Client> | undefined;
    return unit ? unit.use(async ({ client }) => query(client)) : query(undefined);
  }

  /** @internal `begin` is for a unit that can wait. It calls `doBegin` and `afterBegin`. */
  protected newUnit(
    _options: TransactionOptions,
    begin: (signal: AbortSignal) => Promise<TransactionSession<Client>>,
  ): Unit {
    return new QueuedUnit(begin);
  }

  /** @internal Throws for a method that this kind of manager cannot serve. */
  protected checkMethod(_method: BeanMethod, _mark: TransactionalMark): void {}

  /** @internal Gives the work as it is to run in a transaction. `unit` is present when the call owns it. */
  protected adapt(work: Work, _unit: Unit | undefined): Work {
    return work;
  }

  /** @internal The transaction that a new call finds. */
  protected transactionOf(frame: Frame | undefined): Transaction | undefined {
    return frame?.transaction;
  }

  /** @internal Throws where the current transaction cannot be set aside. */
  protected checkSuspension(_work: Work): void {}

  #propagate(work: Work): unknown {
    const { propagation = 'required', isolation } = work.options;
    const caller = currentFrame(this.#database);
    const found = caller?.isLaterWork ? undefined : this.transactionOf(caller);
    const suspended = caller?.suspended.filter(({ hasEnded }) => !hasEnded) ?? [];
    const isApart = propagation === 'requiresNew' || propagation === 'notSupported' || propagation === 'never';
    if (found?.hasEnded && !isApart) throw alreadyEnded();
    const current = found?.hasEnded ? undefined : found;
    if (propagation === (current ? 'never' : 'mandatory')) {
      throw new IllegalTransactionStateException(
        `${work.name} has the propagation ${propagation}, and is called ${current ? 'in a' : 'with no'} transaction.`,
      );
    }

    if (current && !isApart) {
      if (!isAtLeast(current.options.isolation, isolation) && !this.isAlwaysSerializable) {
        throw new IllegalTransactionStateException(
          `${work.name} needs the isolation ${isolation}, which its caller's transaction does not have.`,
        );
      }
      const transaction = propagation === 'nested' ? current.nest() : current;
      const frame = Object.assign(new Frame(this.#database, transaction, suspended), { caller });
      if (transaction === current) return runJoined(frame, current, this.adapt(work, undefined));
      return runOwning(frame, transaction, this.adapt(work, transaction.unit), new CallLimits(work.name, transaction));
    }

    if (current) this.checkSuspension(work);
    const bare = new Frame(this.#database, undefined, current ? [...suspended, current] : suspended);
    if (propagation === 'supports' || propagation === 'notSupported' || propagation === 'never') {
      return start(bare, work);
    }
    return inFrame(bare, () => this.#runInNew(bare, work));
  }

  /** @internal */
  protected get isAlwaysSerializable(): boolean {
    return false;
  }

  /** `bare` is the frame of the call, without its transaction. */
  #runInNew(bare: Frame, work: Work): unknown {
    const { name, options } = work;
    const { deadline } = this.#deadlines;
    if (deadline?.hasPassed) throw pastDeadline(name);
    // The hook belongs to the call that asked for the transaction, whichever code makes the first query.
    const caller = this.afterBegin && new AsyncResource('MvcAfterBegin');
    const begin = async (signal: AbortSignal): Promise<TransactionSession<Client>> => {
      const beginning = Promise.resolve(this.doBegin(options, signal));
      const session = await acquireFor(bare, this.acquireTimeout, beginning, (late) => late.rollback());
      await caller?.runInAsyncScope(() => this.#runAfterBegin(session, transaction, bare, signal));
      return session;
    };
    const unit = this.newUnit(options, begin);
    const transaction = new Transaction(unit, options, {
      ...this.#ownerFor(bare, name),
      ...(caller && { requireSameTenant: () => this.#requireTenantOf(caller, name) }),
    });
    const frame = new Frame(this.#database, transaction, bare.suspended, true);
    const limits = new CallLimits(name, transaction, options.timeout, deadline);
    const result = runOwning(frame, transaction, this.adapt(work, unit), limits);
    const guard = (value: unknown): unknown => wrapLaterWork(value, this.#asLaterWork);
    return isPromise(result) ? this.#open.add(result, name, transaction).then(guard) : guard(result);
  }

  /** The transaction's own queries wait for the hook, so those of the hook have a queue of their own. */
  async #runAfterBegin(
    session: TransactionSession<Client>,
    transaction: Transaction,
    bare: Frame,
    signal: AbortSignal,
  ): Promise<void> {
    const { options, owner } = transaction;
    const { client } = session;
    const savepoint = session.savepoint?.bind(session);
    const unit = new QueuedUnit(async () => ({ client, savepoint, commit: ignore, rollback: ignore }));
    const part = new Transaction(unit, options, owner, transaction);
    const work = { name: 'afterBegin', isAsync: true, options: {}, run: async () => this.afterBegin?.(options) };
    try {
      await unit.open();
      const frame = new Frame(this.#database, part, bare.suspended);
      const givenUp = new Promise((_, reject) => signal.addEventListener('abort', () => reject(alreadyEnded())));
      await Promise.race([runOwning(frame, part, work, new CallLimits(work.name, part)), givenUp]);
    } catch (error) {
      part.abandon();
      await session.rollback();
      throw error;
    }
  }

  /** The hook may have told the database the tenant, and another's code would then work on that one's rows. */
  #requireTenantOf(caller: AsyncResource, name: string): void {
    const tenants = this.#tenants;
    if (tenants?.tenant === caller.runInAsyncScope(() => tenants?.tenant)) return;
    throw new IllegalTransactionStateException(
      `The transaction of ${name} was begun for another tenant. Call runAs outside it, or use propagation: 'requiresNew'.`,
    );
  }

  /** A stream that is read inside another transaction takes part in that one. */
  readonly #asLaterWork = (call: () => unknown): unknown =>
    currentFrame(this.#database)?.transaction?.hasEnded === false ? call() : inFrame(this.#laterWork, call);

  #ownerFor(bare: Frame, name: string): Owner {
    return {
      logger: this.logger,
      outside: (call) => this.#deadlines.outside(() => inFrame(bare, call)),
      inBackground: (work) => void this.#open.add(work, name),
    };
  }
}
EventListener(ContextClosedEvent, { local: true })(TransactionManager.prototype, 'awaitTransactions', {});

function managerFor(method: BeanMethod, { beanName }: TransactionalMark): TransactionManager {
  try {
    return beanName === undefined
      ? method.context.getBean(TransactionManager)
      : method.context.getBean(beanName, TransactionManager);
  } catch (cause) {
    if (!(cause instanceof MvcError) || cause.code !== 'MVC_NO_UNIQUE_BEAN') throw cause;
    const message = `${method.toString()} has @Transactional, and there are several managers. Name one, as in { manager: 'audit' }, or make one primary.`;
    throw new MvcError(cause.code, message, { cause });
  }
}
