import { isDeepStrictEqual } from 'node:util';
import { ApplicationContext, bean } from '@mvc/core';
import { PgTransactionManager } from '@mvc/tx';
import pg from 'pg';
import { readScenarios } from './read-scenarios.js';
import { Interpreter, type Outcome, type Step } from './transactions/interpreter.js';
import { startPostgres } from './transactions/postgres.js';

interface Scenario {
  readonly id: string;
  readonly why: string;
  readonly steps: readonly Step[];
  readonly expect: Outcome;
}

const scenarios = readScenarios<Scenario>();
// An exit, unlike a signal's own ending, stops the database.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
const postgres = await startPostgres();
const context = new ApplicationContext({
  strict: true,
  beans: [
    // Each level of `requiresNew` holds a connection.
    bean(pg.Pool, { factory: () => new pg.Pool({ connectionString: postgres.url, max: 50 }), destroy: 'end' }),
    bean(PgTransactionManager, { inject: [pg.Pool] }),
    Interpreter,
  ],
});

let failed = 0;
try {
  await context.refresh();
  for (const { id, why, steps, expect } of scenarios) {
    const actual = await context.getBean(Interpreter).replay(steps);
    if (isDeepStrictEqual(actual, expect)) continue;
    failed++;
    console.log(`FAIL ${id}: ${why}\n  - ${JSON.stringify(expect)}\n  + ${JSON.stringify(actual)}`);
  }
} finally {
  await context.close();
  await postgres.stop();
}
console.log(`${scenarios.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
