import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { runScenario } from './container/interpreter.js';
import type { Scenario } from './container/scenario.js';

function readScenarios(file: string | undefined): Scenario[] {
  try {
    if (file === undefined) throw new Error('Usage: node container.js FILE');
    const scenarios: unknown = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    if (!Array.isArray(scenarios)) throw new Error(`${file} must hold a list of scenarios.`);
    return scenarios as Scenario[];
  } catch (error) {
    console.error((error as Error).message);
    process.exit(2);
  }
}

function printDifference({ id, why, trace: expected = [] }: Scenario, actual: readonly string[]): void {
  console.log(`FAIL ${id}: ${why}`);
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const wanted = expected[index];
    const got = actual[index];
    if (wanted !== undefined) console.log(`  ${wanted === got ? ' ' : '-'} ${wanted}`);
    if (got !== undefined && wanted !== got) console.log(`  + ${got}`);
  }
}

const scenarios = readScenarios(process.argv[2]);
let failed = 0;
for (const scenario of scenarios) {
  const actual = await runScenario(scenario).catch((error: unknown) => [String(error)]);
  if (isDeepStrictEqual(actual, scenario.trace)) continue;
  failed++;
  printDifference(scenario, actual);
}
console.log(`${scenarios.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
