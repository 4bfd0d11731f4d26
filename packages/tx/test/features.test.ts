import { expect, it } from '@jest/globals';
import { ApplicationContext, bean, feature } from '@mvc/core';
import { SqliteTransactionManager, Transactional } from '@mvc/tx';
import Database from 'better-sqlite3';

it("gives a feature's beans its internal manager, and the app's beans the app's", async () => {
  const database = [
    bean(Database, { factory: () => new Database(':memory:'), destroy: 'close' }),
    bean(SqliteTransactionManager, { inject: [Database] }),
  ];
  class Probe {
    constructor(readonly own) {}

    @Transactional()
    openOn(other) {
      return [this.own.inTransaction, other.own.inTransaction];
    }
  }
  const probe = (name) => bean(name, { class: Probe, inject: [Database] });
  await using context = new ApplicationContext({
    beans: [...database, probe('mine'), feature('lib', { beans: [probe('its')], internal: database })],
  });
  await context.refresh();
  const [mine, its] = ['mine', 'its'].map((name) => context.getBean(name));

  expect([mine.openOn(its), its.openOn(mine)]).toEqual([
    [true, false],
    [true, false],
  ]);
});
