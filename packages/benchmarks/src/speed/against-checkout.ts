import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { ContenderProcess } from './contender-process.js';
import { median, printTable, ratio } from './report.js';
import { answerOf, measure, type RequestOptions, WARM_UP_SECONDS } from './requests.js';
import { SCENARIOS } from './scenarios.js';
import { runWrk } from './wrk.js';

/**
 * Compares this build with that of another checkout. A change of one or two percent is less than a shared machine
 * drifts in a second, so both servers are loaded at the same time and on the same core, where they drift alike.
 */
export async function compareWithCheckout(
  checkout: string,
  { scenarios, rounds, seconds }: Omit<RequestOptions, 'contenders'>,
): Promise<void> {
  // wrk inherits it, and so keeps off the servers' core.
  pin(process.pid, availableParallelism() - 1);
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
      for (const { child } of [own, other]) pin(child.pid, 0);

      // Each has half a core, which its compiler's threads share too.
      await Promise.all([own, other].map(({ url }) => runWrk(url, scenario, WARM_UP_SECONDS * 2)));
      const [first, second] = await Promise.all([measure(own, scenario, seconds), measure(other, scenario, seconds)]);
      ours.push(first.cpuMicros);
      theirs.push(second.cpuMicros);
    }
    rows.push([scenario.title, median(ours).toFixed(1), median(theirs).toFixed(1), ratio(ours, theirs, 3)]);
  }
  printTable('µs of CPU time a request', ['Scenario', 'This build', checkout, 'Ours over it (lower is better)'], rows);
}

function pin(pid: number | undefined, core: number): void {
  const { status } = spawnSync('taskset', ['--all-tasks', '--cpu-list', '--pid', String(core), String(pid)]);
  if (status !== 0) throw new Error('--against needs taskset, which Linux has in util-linux.');
}
