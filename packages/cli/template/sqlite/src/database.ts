import { resolve } from 'node:path';
import { ApplicationContext, bean, Migrator, property } from '@mvc/core';
import { CallbackTransactionManager, SqliteMigrator } from '@mvc/tx';
import { appFolder } from '@mvc/web';
import Database from 'better-sqlite3';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { Db, type Tables } from './tables.js';

function open(file: string, { isInspecting }: ApplicationContext) {
  // A command that only looks at the app, such as mvc openapi, gets an empty database.
  const inMemory = isInspecting || file === ':memory:';
  const connection = new Database(inMemory ? ':memory:' : resolve(appFolder(import.meta.url), file));
  connection.pragma('journal_mode = WAL');
  return connection;
}

// SQLite has one connection. Kysely lets a transaction have it to itself, so transactional methods can be async.
function newManager(database: Database.Database) {
  return new CallbackTransactionManager<Db>(new Kysely<Tables>({ dialect: new SqliteDialect({ database }) }), {
    transaction: (db, work) => db.transaction().execute(work),
    execute: (inner, text) => sql.raw(text).execute(inner),
  });
}

export const database = [
  bean(Database, { inject: [property('db.file'), ApplicationContext], factory: open, destroy: 'close' }),
  bean(Migrator, {
    name: 'migrator',
    inject: [Database],
    factory: (database) => new SqliteMigrator(database, resolve(appFolder(import.meta.url), 'migrations')),
  }),
  bean(CallbackTransactionManager<Db>, { inject: [Database], factory: newManager }),
  bean(Db, {
    inject: [CallbackTransactionManager<Db>],
    factory: ({ client }) => client,
    implicitCallbacks: false,
    dependsOn: ['migrator'],
  }),
];
