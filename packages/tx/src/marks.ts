import {
  type AbstractClass,
  annotate,
  EventListener,
  requireKnownOptions,
  requireParentheses,
  ServedMark,
  type StandardDecorator,
  TenantHolder,
} from '@mvc/core';
import { innermostTransaction } from './frames.js';
import { checkOptions, requireChoice, type TransactionOptions } from './options.js';
import { TransactionalMark, TransactionManager } from './transaction-manager.js';
import type { TransactionPhase } from './transaction.js';

/** The options of `@Transactional`. */
export interface TransactionalOptions extends TransactionOptions {
  /** The name of the manager's bean. Default: the only one, or the primary one. */
  readonly manager?: string;
}

/** The options of `@TransactionalEventListener`. */
export interface TransactionalListenerOptions {
  /** The point in the transaction at which the listener is called. Default `afterCommit`. */
  readonly phase?: TransactionPhase;
  /**
   * With `true`, an event that is published outside any transaction is delivered at once. Default false: it is not
   * delivered.
   */
  readonly fallbackExecution?: boolean;
}

const PHASES: readonly TransactionPhase[] = ['beforeCommit', 'afterCommit', 'afterRollback', 'afterCompletion'];

class ListenerMark extends ServedMark {
  readonly decorator = '@TransactionalEventListener';
  readonly servedBy = TransactionManager;
  readonly isIntercepted = (): boolean => false;
  readonly fix = 'Add a manager as a bean, or use @EventListener.';
}

/**
 * Runs a method, or every method of a class, in a transaction. The transaction commits when the method ends, and rolls
 * back on any error. The app needs a {@link TransactionManager} bean.
 *
 * @example
 * ```ts
 * class Accounts {
 *   ;@Transactional({ isolation: 'serializable' })
 *   async transfer(from: number, to: number, amount: number) {
 *     await pool.query('UPDATE account SET balance = balance - $1 WHERE id = $2', [amount, from]);
 *     await pool.query('UPDATE account SET balance = balance + $1 WHERE id = $2', [amount, to]);
 *   }
 * }
 * ```
 */
export function Transactional(
  options?: TransactionalOptions,
): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator;
export function Transactional(
  options: TransactionalOptions = {},
  ...others: unknown[]
): ClassDecorator & MethodDecorator {
  requireParentheses('Transactional', typeof options === 'function' || others.length > 0);
  checkOptions(options, ['manager']);
  return (target: object, key?: string | symbol | DecoratorContext, descriptor?: PropertyDescriptor) => {
    const isOnClass = typeof key === 'object' ? key.kind === 'class' : key === undefined;
    annotate(new TransactionalMark(options, options.manager, isOnClass))(target, key as string, descriptor);
  };
}

/**
 * Like `@EventListener`, but the call waits for a phase of the transaction in which the event was published. By
 * default, it is made after the commit.
 *
 * @example
 * ```ts
 * class Receipts {
 *   ;@TransactionalEventListener(OrderPlaced)
 *   send(event: OrderPlaced) {
 *     console.log(`Order ${event.id} is saved.`);
 *   }
 * }
 * ```
 */
export function TransactionalEventListener(
  type?: AbstractClass<object> | readonly AbstractClass<object>[],
  options: TransactionalListenerOptions = {},
): StandardDecorator<'method'> & MethodDecorator {
  const { phase = 'afterCommit', fallbackExecution = false } = options;
  requireParentheses('TransactionalEventListener', typeof options !== 'object' || 'addInitializer' in options);
  requireKnownOptions('@TransactionalEventListener', options, ['phase', 'fallbackExecution']);
  requireChoice('phase', phase, PHASES);
  const deliver = (call: () => unknown): unknown => {
    const transaction = innermostTransaction();
    if (transaction) return transaction.defer(phase, TenantHolder.forLater(call));
    return fallbackExecution ? call() : undefined;
  };
  return (...args: unknown[]) => {
    for (const decorate of [EventListener(type, { deliver }), annotate(new ListenerMark())]) {
      Reflect.apply(decorate, undefined, args);
    }
  };
}
