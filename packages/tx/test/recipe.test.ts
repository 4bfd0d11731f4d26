import { expect, it } from '@jest/globals';
import { bean, PreDestroy } from '@mvc/core';
import { PgTransactionManager } from '@mvc/tx';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { describeWithPostgres, start, usePostgres } from './database.js';

describeWithPostgres("the manual's beans for Kysely", () => {
  const database = usePostgres();

  it("keep the pool open for another bean's last query", async () => {
    class Db extends Kysely<{ letters: { letter: string } }> {}
    class Outbox {
      constructor(readonly pool: pg.Pool) {}
      @PreDestroy() async flush() {
        await this.pool.query("INSERT INTO letters VALUES ('b')");
      }
    }
    const context = await start(
      bean(pg.Pool, { factory: () => database.newPool(), destroy: 'end' }),
      bean(PgTransactionManager, { inject: [pg.Pool] }),
      bean(Outbox, { inject: [pg.Pool] }),
      bean(Db, {
        inject: [pg.Pool],
        factory: (pool) => new Db({ dialect: new PostgresDialect({ pool }) }),
        implicitCallbacks: false,
      }),
    );
    await context.getBean(Db).insertInto('letters').values({ letter: 'a' }).execute();

    await context.close();

    expect([await database.committed(), context.logged]).toEqual(['ab', []]);
  });
});
