import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach } from '@jest/globals';
import { postgres } from '@mvc/postgres';
import pg from 'pg';
import { type Postgres, startPostgres } from '../../conformance/src/transactions/postgres.js';
import { startWith } from '../../tx/test/database.js';

export { eventually } from '../../redis/test/redis-server.js';
export { describeWithPostgres, gate } from '../../tx/test/database.js';

/** A server for the tests of one `describe`, each of which starts with no tables. */
export function useServer(options = {}) {
  let server: Postgres;
  let observer: pg.Pool;
  const cleanUps = [];
  beforeAll(async () => {
    server = await startPostgres(options);
    observer = new pg.Pool({ connectionString: server.url, application_name: 'observer' }).on('error', () => {});
  });
  beforeEach(() => observer.query('DROP SCHEMA IF EXISTS mvc, other, public CASCADE; CREATE SCHEMA public'));
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });
  afterAll(async () => {
    await observer?.end();
    await server?.stop();
  });
  return {
    url: () => server.url,
    restart: (pause?: number) => server.restart(pause),
    afterTest: (cleanUp) => void cleanUps.push(cleanUp),
    query: async (sql: string, values?: unknown[]) => (await observer.query(sql, values)).rows,
    /** A context with `postgres()`, as one more process would have it. */
    async start(beans = [], properties = {}) {
      const context = await startWith({
        id: 'root',
        strict: '0.3',
        beans: [...beans, postgres()],
        properties: { 'postgres.url': server.url, ...properties },
      });
      cleanUps.push(() => context.close());
      return context;
    },
    /** The property for a folder with these files. */
    migrations(files: Record<string, string | Buffer>) {
      const folder = mkdtempSync(join(tmpdir(), 'mvc-migrations-'));
      cleanUps.push(() => rmSync(folder, { recursive: true }));
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
      return { 'postgres.migrations': folder };
    },
  };
}
