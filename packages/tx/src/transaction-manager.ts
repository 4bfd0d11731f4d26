import { isAsyncFunction } from 'node:util/types';
import {
  type ApplicationContext,
  type BeanMethod,
  ContextClosedEvent,
  EventListener,
  type Logger,
  MethodInterceptor,
  type MethodInvocation,
  MvcError,
  ServedMark,
} from '@mvc/core';
import { runJoined, runOwning, start, type Work } from './call.js';
import { alreadyEnded, IllegalTransactionStateException } from './errors.js';
import { currentFrame, Frame, inFrame, type TransactionStatus } from './frames.js';
import { checkOptions, isAtLeast, requireKnown, requireTime, type TransactionOptions } from './options.js';
import { isThenable, withinTime } from './steps.js';
import { type Owner, Transaction } from './transaction.js';
import type { Unit } from './unit.js';

/** The time limits of a manager, in milliseconds. */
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
 */
export abstract class TransactionManager extends MethodInterceptor {
  /** @internal */
  protected readonly acquireTimeout: number;
  /** @internal */
  protected logger: Pick<Logger, 'warn' | 'error'> = { warn: console.warn, error: console.error };
  readonly #database: object;
  readonly #closeTimeout: number;
  readonly #marks = new WeakMap<BeanMethod, TransactionalMark>();
  /** What a shutdown waits for, with the transaction to give up if it takes too long. */
  readonly #running = new Map<Promise<unknown>, Transaction | undefined>();

  /** @internal */
  constructor(database: object, options: ManagerOptions) {
    super();
    requireKnown('option', Object.keys(options), ['acquireTimeout', 'closeTimeout']);
    this.#database = database;
    this.acquireTimeout = requireTime('acquireTimeout', options.acquireTimeout ?? 10_000);
    this.#closeTimeout = requireTime('closeTimeout', options.closeTimeout ?? 10_000);
  }

  /** The status of the innermost `@Transactional` call or `execute` of this database. Throws when there is none. */
  get currentStatus(): TransactionStatus {
    const frame = currentFrame(this.#database);
    if (!frame) throw new IllegalTransactionStateException('There is no current transaction.');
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

  setApplicationContext(context: ApplicationContext): void {
    this.logger = context.logger;
  }

  /** @internal It runs before any bean is destroyed, so that open transactions can still use theirs. */
  async awaitTransactions(): Promise<void> {
    const allEnded = async (): Promise<void> => {
      while (this.#running.size > 0) await Promise.allSettled(this.#running.keys());
    };
    await withinTime(allEnded(), this.#closeTimeout, () => new Error()).catch(() => {
      this.logger.warn(
        `Transactions were still open after ${this.#closeTimeout} ms (closeTimeout), and are rolled back.`,
      );
      for (const transaction of [...this.#running.values()]) transaction?.abandon();
    });
  }

  /** @internal `frame` is that of the call, without its transaction. */
  protected abstract newUnit(options: TransactionOptions, frame: Frame): Unit;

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
    const found = this.transactionOf(caller);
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
      if (propagation === 'nested') return this.#own(current.nest(), suspended, work);
      return runJoined(new Frame(this.#database, current, suspended), current, this.adapt(work, undefined));
    }

    if (current) this.checkSuspension(work);
    const bare = new Frame(this.#database, undefined, current ? [...suspended, current] : suspended);
    if (propagation === 'supports' || propagation === 'notSupported' || propagation === 'never') {
      return start(bare, work);
    }
    const transaction = new Transaction(this.newUnit(work.options, bare), work.options, this.#ownerFor(bare));
    const result = this.#own(transaction, bare.suspended, work);
    return isThenable(result) ? this.#track(result, transaction) : result;
  }

  /** @internal */
  protected get isAlwaysSerializable(): boolean {
    return false;
  }

  #own(transaction: Transaction, suspended: readonly Transaction[], work: Work): unknown {
    const frame = new Frame(this.#database, transaction, suspended, transaction.root === transaction);
    return runOwning(frame, transaction, this.adapt(work, transaction.unit));
  }

  #ownerFor(bare: Frame): Owner {
    return {
      logger: this.logger,
      outside: (call) => inFrame(bare, call),
      inBackground: (work) => void this.#track(work, undefined),
    };
  }

  /** Gives a new promise, so that a failure which nobody awaits is still reported by Node. */
  #track(work: PromiseLike<unknown>, transaction: Transaction | undefined): Promise<unknown> {
    const running = Promise.resolve(work);
    this.#running.set(running, transaction);
    return running.finally(() => this.#running.delete(running));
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
