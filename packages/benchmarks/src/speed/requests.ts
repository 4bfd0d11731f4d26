import { deepStrictEqual } from 'node:assert';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quantile } from '../statistics.js';
import { ContenderProcess } from './contender-process.js';
import { pin, SERVER_CORE } from './cores.js';
import { latenciesOf, RATE } from './fixed-rate.js';
import { median, printTable, ratio, rotated } from './report.js';
import { type Contender, headersOf, type Scenario, type ScenarioName, SCENARIOS } from './scenarios.js';
import { Stores } from './stores.js';
import { loadInTurns } from './wrk.js';

/** A contender of this checkout or, with `checkout`, of another that is installed and built. */
export interface Entrant {
  readonly contender: Contender;
  readonly checkout?: string;
}

export interface RequestOptions {
  readonly scenarios: readonly ScenarioName[];
  /** The first is the one that the others are compared with. */
  readonly entrants: readonly [Entrant, ...Entrant[]];
  readonly rounds: number;
  readonly seconds: number;
}

type Samples = Record<'cpuMicros' | 'rssMegabytes' | 'latencies', number[]>;

/** The seconds of each run, for each server. The end of the first closes connections, and V8 then compiles much anew. */
const WARM_UPS = [3, 2];
const SETTLING = 3;

export async function compareRequests({ scenarios, entrants, rounds, seconds }: RequestOptions): Promise<void> {
  await using stores = await Stores.start();
  const rows: string[][] = [];
  for (const name of scenarios) {
    const all = new Map(
      entrants.map((each): [Entrant, Samples] => [each, { cpuMicros: [], rssMegabytes: [], latencies: [] }]),
    );
    for (let round = 0; round < rounds; round++) {
      process.stderr.write(`${name}, round ${round + 1} of ${rounds}\n`);
      await measureTogether(SCENARIOS[name], new Map(rotated([...all], round)), stores, seconds);
    }
    const [ours, ...peers] = [...all.values()] as [Samples, ...Samples[]];
    const ofAll = (figure: (samples: Samples) => string): string => [ours, ...peers].map(figure).join(', ');
    rows.push([
      SCENARIOS[name].title,
      ...peers.map(({ cpuMicros }) => ratio(cpuMicros, ours.cpuMicros)),
      ofAll(({ cpuMicros }) => median(cpuMicros).toFixed(0)),
      ofAll(({ latencies }) => quantile(latencies, 0.99).toFixed(1)),
      ofAll(({ rssMegabytes }) => median(rssMegabytes).toFixed(0)),
    ]);
  }
  const names = entrants.map(({ contender, checkout }) => checkout ?? contender);
  printTable(
    `The peer's CPU time per request over ours (higher is better), and the figures of ${names.join(', ')}`,
    ['Request', ...names.slice(1), 'CPU µs', `99th percentile at ${RATE}/s, ms`, 'Resident MB'],
    rows,
  );
}

/** Adds a sample for each second, so that a median can leave out one in which V8 was compiling. */
async function measureTogether(
  scenario: Scenario,
  entrants: Map<Entrant, Samples>,
  stores: Stores,
  seconds: number,
): Promise<void> {
  const running = new Map<ContenderProcess, Samples>();
  try {
    const answers: unknown[] = [];
    await stores.takeWrites();
    for (const [entrant, samples] of entrants) {
      const server = await ContenderProcess.start(scriptOf(entrant), stores.urls);
      running.set(server, samples);
      pin(server.child.pid, SERVER_CORE);
      answers.push([await answerOf(server, scenario), await stores.takeWrites()]);
      deepStrictEqual(answers.at(-1), answers[0]);
    }
    for (const warmUp of WARM_UPS) await loadInTurns([...running.keys()], scenario, warmUp);
    for (let second = 0; second < seconds; second++) await measureOneSecond(running, scenario);
    // When the load ends, each server collects its garbage and compiles anew, on the core that they share.
    await Promise.all(Array.from(running.keys(), (server) => latenciesOf(server, scenario, SETTLING)));
    for (let second = 0; second < seconds; second++) {
      for (const [server, { latencies }] of running) latencies.push(...(await latenciesOf(server, scenario, 1)));
    }
  } finally {
    for (const server of running.keys()) await server[Symbol.asyncDispose]();
  }
}

function scriptOf({ contender, checkout }: Entrant): string {
  const script = `apps/${contender}.js`;
  return checkout
    ? resolve(checkout, 'packages/benchmarks/dist/speed', script)
    : fileURLToPath(new URL(script, import.meta.url));
}

async function measureOneSecond(running: Map<ContenderProcess, Samples>, scenario: Scenario): Promise<void> {
  const servers = [...running.keys()];
  const before = await Promise.all(servers.map((server) => server.usage()));
  const requests = await loadInTurns(servers, scenario, 1);
  for (const [index, [server, samples]] of [...running].entries()) {
    const { cpuMicros, rss } = await server.usage();
    samples.cpuMicros.push((cpuMicros - (before[index]?.cpuMicros ?? NaN)) / (requests[index] ?? NaN));
    samples.rssMegabytes.push(rss / 2 ** 20);
  }
}

/** The first request to a server. It opens the session, if the scenario has one. */
async function answerOf(server: ContenderProcess, scenario: Scenario): Promise<unknown> {
  const { path, body, token, cookieFrom } = scenario;
  if (cookieFrom) await server.takeCookieFrom(cookieFrom);
  const send = (extra?: object): Promise<Response> =>
    fetch(server.url + path, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { ...headersOf(scenario, server.cookie), ...extra },
    });
  const response = await send();
  if (response.status !== 200) throw new Error(`${server.url}${path} answered ${response.status}.`);
  return {
    type: response.headers.get('content-type')?.split(';')[0],
    text: await response.text(),
    forged:
      token &&
      (await send({ authorization: `${headersOf(scenario, undefined).authorization?.slice(0, -8)}AAAAAAAA` })).status,
  };
}
