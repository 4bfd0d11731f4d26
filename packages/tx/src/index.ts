export { type CallbackAdapter, CallbackTransactionManager } from './callback/callback-transaction-manager.js';
export { DurableEvents } from './durable/durable-events.js';
export { DurableEventListener } from './durable/durable-listener.js';
export {
  type DeliveryOutcome,
  DurableEventStore,
  type EventCount,
  type EventHandler,
  type FailedEvent,
  type StoredEvent,
} from './durable/event-store.js';
export { durableEvents } from './durable/feature.js';
export { MemoryEventStore } from './durable/memory-event-store.js';
export type { Delivery, DurableListenerOptions } from './durable/options.js';
export {
  IllegalTransactionStateException,
  TransactionTimedOutException,
  UnexpectedRollbackException,
  UnknownCommitOutcomeException,
} from './errors.js';
export type { TransactionStatus } from './frames.js';
export {
  Transactional,
  TransactionalEventListener,
  type TransactionalListenerOptions,
  type TransactionalOptions,
} from './marks.js';
export { type MigrationFile, readMigrationFiles } from './migration-files.js';
export type { Isolation, Propagation, TransactionOptions } from './options.js';
export { type PgPool, PgTransactionManager } from './pg/pg-transaction-manager.js';
export type { TransactionSession } from './session.js';
export type { SqliteDatabase } from './sqlite/driver.js';
export { type MigratedDatabase, SqliteMigrator } from './sqlite/sqlite-migrator.js';
export { SqliteTransactionManager } from './sqlite/sqlite-transaction-manager.js';
export type { TransactionPhase } from './transaction.js';
export { type ManagerOptions, TransactionManager } from './transaction-manager.js';
