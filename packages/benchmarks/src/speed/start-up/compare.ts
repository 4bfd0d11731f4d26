import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { ContenderProcess, forkScript, nextMessage } from '../contender-process.js';
import { median, printTable, ratio, rotated } from '../report.js';
import { CONTENDERS } from '../scenarios.js';
import type { ProbeResult } from './container-probe.js';

const CONTAINERS = ['mvc', 'nest', 'inversify'];

export async function compareStartUp(rounds: number): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'mvc-bundle-'));
  try {
    const scripts = new Map<string, string>(CONTENDERS.map((name) => [name, scriptOf(name)]));
    scripts.set('mvc, as one file', bundle(scriptOf('mvc'), join(folder, 'app.mjs')));
    const names = [...scripts.keys()];
    const boots = await sample(names, rounds, (name) => timeFirstResponse(scripts.get(name) as string));
    printTable(
      'Process start to first response, 200 controllers',
      ['Contender', 'ms', 'Ours over it (lower is better)'],
      names.map((name) => [name, median(boots(name)).toFixed(0), ratio(boots('mvc'), boots(name))]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
  await compareContainers(rounds);
}

function scriptOf(name: string): string {
  return fileURLToPath(new URL(`${name}.js`, import.meta.url));
}

/** With the options of the manual. */
function bundle(script: string, outfile: string): string {
  const js = 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';
  const options = { bundle: true, minify: true, lineLimit: 500, keepNames: true, target: 'node20' };
  buildSync({
    ...options,
    entryPoints: [script],
    platform: 'node',
    format: 'esm',
    banner: { js },
    outfile,
    logLevel: 'error',
  });
  return outfile;
}

async function compareContainers(rounds: number): Promise<void> {
  const rows: string[][] = [];
  for (const count of [1000, 10_000]) {
    const results = await sample(CONTAINERS, rounds, (name) =>
      nextMessage<ProbeResult>(forkScript(scriptOf('container-probe'), [name, String(count)], ['--expose-gc'])),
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

async function timeFirstResponse(script: string): Promise<number> {
  const start = performance.now();
  await using server = await ContenderProcess.start(script);
  const [response] = (await once(get(`${server.url}/section199/items/1`, { agent: false }), 'response')) as [
    IncomingMessage,
  ];
  if (response.resume().statusCode !== 200) throw new Error(`${script} answered ${response.statusCode}.`);
  return performance.now() - start;
}
