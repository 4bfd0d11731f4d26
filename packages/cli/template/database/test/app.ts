import { test } from 'node:test';
import { TransactionManager } from '@mvc/tx';
import { clientFor, type TestClient } from '@mvc/web/testing';
import config from '../mvc.config.js';
import { properties } from './database.js';

/** A test whose requests all run in one transaction, which is rolled back. So it leaves nothing in the database. */
export function appTest(name: string, run: (client: TestClient) => Promise<void>): void {
  test(name, async () => {
    await using client = await clientFor(config, { profiles: ['test'], properties });
    await client.app.rootContext.getBean(TransactionManager).execute({}, async (status) => {
      status.setRollbackOnly();
      await run(client);
    });
  });
}
