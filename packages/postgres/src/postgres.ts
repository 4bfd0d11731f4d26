import {
  ApplicationContext,
  bean,
  type BeanSource,
  feature,
  Logger,
  Migrator,
  named,
  property,
  ScheduleLock,
  settingsBean,
} from '@mvc/core';
import { durableEvents, DurableEventStore, PgTransactionManager } from '@mvc/tx';
import { PostgresEventStore } from './events/postgres-event-store.js';
import { PostgresHealth } from './health.js';
import { MigrationAtStart, PostgresMigrator } from './migrations/postgres-migrator.js';
import { createPool, endPool } from './pools.js';
import { PostgresScheduleLock } from './schedule-lock.js';
import { GivenSettings, type PostgresOptions, Settings, TYPES } from './settings.js';
import pg from 'pg';

const { Pool } = pg;

/**
 * The feature that gives an app its `Pool` of `pg`, with a transaction manager, a health check, migrations, durable
 * events, and schedules that run in one process. List it in the root's `beans`, and set the property `postgres.url`.
 *
 * @example
 * ```ts
 * const beans = [postgres({ migrations: 'migrations' })];
 * ```
 */
export function postgres(options: PostgresOptions = {}): BeanSource {
  const url = property('postgres.url', { type: String, default: options?.url });
  return feature('postgres', {
    beans: [
      bean(Pool, {
        name: 'pool',
        inject: [url, Settings],
        factory: createPool,
        destroy: endPool,
        implicitCallbacks: false,
      }),
      bean(PgTransactionManager, { inject: [Pool] }),
      bean(PostgresHealth, { inject: [Pool] }),
      bean(Migrator, { class: PostgresMigrator, inject: [Pool, Settings, ApplicationContext] }),
      bean(DurableEventStore, { class: PostgresEventStore, inject: [Pool, Settings, Logger] }),
      bean(ScheduleLock, { class: PostgresScheduleLock, inject: [Pool, Settings] }),
      durableEvents(),
    ],
    internal: [
      settingsBean(GivenSettings, { prefix: 'postgres', types: TYPES, defaults: options }),
      bean(Settings, { inject: [GivenSettings] }),
      bean(MigrationAtStart, {
        inject: [named('postgresMigrator', Migrator), Settings, ApplicationContext],
        order: Number.MIN_SAFE_INTEGER,
      }),
    ],
  });
}
