import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { ContenderProcess } from './contender-process.js';
import { median, printTable, ratio } from './report.js';
import { answerOf, measure, type RequestOptions, WARM_UP_SECONDS } from './requests.js';
import { type ScenarioName, SCENARIOS } from './scenarios.js';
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
    const ours: number[] = [];
    const theirs: number[] = [];
    for (let round = 0; round < rounds; round++) {
      process.stderr.write(`${name}, round ${round + 1} of ${rounds}\n`);
      // The server that goes first is measured a little differently, so they take turns.
      const isOursFirst = round % 2 === 0;
      const [first, second] = await measureTogether(
        name,
        seconds,
        isOursFirst ? [undefined, checkout] : [checkout, undefined],
      );
      ours.push(isOursFirst ? first : second);
      theirs.push(isOursFirst ? second : first);
    }
    rows.push([SCENARIOS[name].title, median(ours).toFixed(1), median(theirs).toFixed(1), ratio(ours, theirs, 3)]);
  }
  printTable('µs of CPU time a request', ['Scenario', 'This build', checkout, 'Ours over it (lower is better)'], rows);
}

/** The µs of CPU time a request in each checkout, where `undefined` is this one. */
async function measureTogether(
  name: ScenarioName,
  seconds: number,
  checkouts: readonly (string | undefined)[],
): Promise<[number, number]> {
  const scenario = SCENARIOS[name];
  await using first = await ContenderProcess.start('mvc', name, checkouts[0]);
  await using second = await ContenderProcess.start('mvc', name, checkouts[1]);
  deepStrictEqual(await answerOf(first, scenario), await answerOf(second, scenario));
  for (const { child } of [first, second]) pin(child.pid, 0);

  // Each has half a core, which its compiler's threads share too.
  await Promise.all([first, second].map((server) => runWrk(server, scenario, WARM_UP_SECONDS * 2)));
  const results = await Promise.all([measure(first, scenario, seconds), measure(second, scenario, seconds)]);
  return [results[0].cpuMicros, results[1].cpuMicros];
}

function pin(pid: number | undefined, core: number): void {
  const { status } = spawnSync('taskset', ['--all-tasks', '--cpu-list', '--pid', String(core), String(pid)]);
  if (status !== 0) throw new Error('--against needs taskset, which Linux has in util-linux.');
}
