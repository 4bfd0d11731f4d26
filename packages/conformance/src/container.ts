import { isDeepStrictEqual } from 'node:util';
import { runScenario } from './container/interpreter.js';
import type { Scenario } from './container/scenario.js';
import { readScenarios } from './read-scenarios.js';

function printDifference({ id, why, trace: expected = [] }: Scenario, actual: readonly string[]): void {
  console.log(`FAIL ${id}: ${why}`);
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const wanted = expected[index];
    const got = actual[index];
    if (wanted !== undefined) console.log(`  ${wanted === got ? ' ' : '-'} ${wanted}`);
    if (got !== undefined && wanted !== got) console.log(`  + ${got}`);
  }
}

const scenarios = readScenarios<Scenario>();
let failed = 0;
for (const scenario of scenarios) {
  const actual = await runScenario(scenario).catch((error: unknown) => [String(error)]);
  if (isDeepStrictEqual(actual, scenario.trace)) continue;
  failed++;
  printDifference(scenario, actual);
}
console.log(`${scenarios.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
