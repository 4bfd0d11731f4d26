import { deepStrictEqual } from 'node:assert';
import { ContenderProcess } from './contender-process.js';
import { median, printTable, ratio, rotated } from './report.js';
import { answerOf, measure, type RequestOptions, WARM_UP_SECONDS } from './requests.js';
import { SCENARIOS } from './scenarios.js';
import { runWrk } from './wrk.js';

/**
 * Compares this build with that of another checkout. A change of one or two percent is less than a shared machine
 * drifts in a minute, so each round keeps both processes alive and loads them in turn, a second at a time.
 */
export async function compareWithCheckout(
  checkout: string,
  { scenarios, rounds, seconds }: Omit<RequestOptions, 'contenders'>,
): Promise<void> {
  const rows: string[][] = [];
  for (const name of scenarios) {
    const scenario = SCENARIOS[name];
    const ours: number[] = [];
    const theirs: number[] = [];
    for (let round = 0; round < rounds; round++) {
      process.stderr.write(`${name}, round ${round + 1} of ${rounds}\n`);
      await using own = await ContenderProcess.start('mvc', name);
      await using other = await ContenderProcess.start('mvc', name, checkout);
      deepStrictEqual(await answerOf(own.url, scenario), await answerOf(other.url, scenario));
      const sides = [
        [own, ours],
        [other, theirs],
      ] as const;
      await Promise.all(sides.map(([server]) => runWrk(server.url, scenario, WARM_UP_SECONDS)));
      for (let second = 0; second < seconds; second++) {
        for (const [server, micros] of rotated(sides, round + second))
          micros.push((await measure(server, scenario, 1)).cpuMicros);
      }
    }
    rows.push([scenario.title, median(ours).toFixed(1), median(theirs).toFixed(1), ratio(ours, theirs, 3)]);
  }
  printTable('µs of CPU time a request', ['Scenario', 'This build', checkout, 'Ours over it (lower is better)'], rows);
}
