import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import type { ProbeResult } from './container-probe.js';
import { ContenderProcess, forkScript, nextMessage } from './contender-process.js';
import { median, printTable, ratio, rotated } from './report.js';
import type { Contender } from './scenarios.js';

const CONTAINERS = ['mvc', 'nest', 'inversify'];

export async function compareStartUp(contenders: readonly Contender[], rounds: number): Promise<void> {
  const boots = await sample(contenders, rounds, timeFirstResponse);
  const bootRows = contenders.map((each) => [each, median(boots(each)).toFixed(0), ratio(boots('mvc'), boots(each))]);
  printTable(
    'Process start to first response, 200 controllers',
    ['Contender', 'ms', 'Ours over it (lower is better)'],
    bootRows,
  );

  const rows: string[][] = [];
  for (const count of [1000, 10_000]) {
    const results = await sample(CONTAINERS, rounds, (name) =>
      nextMessage<ProbeResult>(forkScript('container-probe.js', [name, String(count)], ['--expose-gc'])),
    );
    const series = (name: string, figure: keyof ProbeResult): number[] => results(name).map((each) => each[figure]);
    for (const name of CONTAINERS) {
      const figures = (['millis', 'heapMegabytes', 'lookUpNanos'] as const).map((figure) =>
        median(series(name, figure)).toFixed(1),
      );
      rows.push([String(count), name, ...figures, ratio(series('mvc', 'millis'), series(name, 'millis'))]);
    }
  }
  printTable(
    'Beans with three dependencies each',
    ['Beans', 'Container', 'Refresh ms', 'Heap MB', 'Look-up ns', 'Our refresh over it'],
    rows,
  );
}

async function sample<Name, T>(
  names: readonly Name[],
  rounds: number,
  take: (name: Name) => Promise<T>,
): Promise<(name: Name) => T[]> {
  const samples = new Map(names.map((name): [Name, T[]] => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of rotated(names, round)) samples.get(name)?.push(await take(name));
  }
  return (name) => samples.get(name) ?? [];
}

async function timeFirstResponse(contender: Contender): Promise<number> {
  const start = performance.now();
  await using server = await ContenderProcess.start(contender, 'controllers200');
  const [response] = (await once(get(`${server.url}/section199/items/1`, { agent: false }), 'response')) as [
    IncomingMessage,
  ];
  if (response.resume().statusCode !== 200) throw new Error(`${contender} answered ${response.statusCode}.`);
  return performance.now() - start;
}
