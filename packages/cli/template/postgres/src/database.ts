import { bean } from '@mvc/core';
import { postgres } from '@mvc/postgres';
import { Kysely, PostgresDialect } from 'kysely';
import { Pool } from 'pg';
import { Db, type Tables } from './tables.js';

export const database = [
  // The pool, its transaction manager, and the migrations.
  postgres({ migrations: 'migrations' }),
  bean(Db, {
    inject: [Pool],
    factory: (pool) => new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) }),
    // Kysely's own destroy() would end the pool, which postgres() does later.
    implicitCallbacks: false,
  }),
];
