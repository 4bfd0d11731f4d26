import { deepStrictEqual } from 'node:assert';
import { ContenderProcess } from './contender-process.js';
import { pin, SERVER_CORE } from './cores.js';
import { median, printTable, ratio, rotated } from './report.js';
import { type Contender, type Scenario, type ScenarioName, SCENARIOS } from './scenarios.js';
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

type Sample = Record<'cpuMicros' | 'rssMegabytes', number>;

/** The seconds of each run, for each server. The end of the first closes connections, and V8 then compiles much anew. */
const WARM_UPS = [2, 2];

export async function compareRequests({ scenarios, entrants, rounds, seconds }: RequestOptions): Promise<void> {
  const [ours, ...peers] = entrants;
  const ratioRows: string[][] = [];
  const medianRows: string[][] = [];
  for (const name of scenarios) {
    const samples: Map<Entrant, Sample>[] = [];
    for (let round = 0; round < rounds; round++) {
      process.stderr.write(`${name}, round ${round + 1} of ${rounds}\n`);
      samples.push(...(await measureTogether(name, rotated(entrants, round), seconds)));
    }
    const series = (entrant: Entrant, figure: keyof Sample): number[] =>
      samples.map((sample) => sample.get(entrant)?.[figure] ?? NaN);
    const medians = (entrant: Entrant): string =>
      `${median(series(entrant, 'cpuMicros')).toFixed(1)} / ${median(series(entrant, 'rssMegabytes')).toFixed(0)}`;
    const { title } = SCENARIOS[name];
    ratioRows.push([title, ...peers.map((peer) => ratio(series(peer, 'cpuMicros'), series(ours, 'cpuMicros')))]);
    medianRows.push([title, ...entrants.map(medians)]);
  }

  const header = (columns: readonly Entrant[]): string[] => [
    'Scenario',
    ...columns.map(({ contender, checkout }) => checkout ?? contender),
  ];
  printTable("The peer's CPU time per request, divided by ours (higher is better)", header(peers), ratioRows);
  printTable('Medians: µs of CPU time per request / resident MB after the load', header(entrants), medianRows);
}

/** Gives a sample for each second, so that a median can leave out one in which V8 was compiling. */
async function measureTogether(
  name: ScenarioName,
  entrants: readonly Entrant[],
  seconds: number,
): Promise<Map<Entrant, Sample>[]> {
  const scenario = SCENARIOS[name];
  const servers: ContenderProcess[] = [];
  try {
    const answers: unknown[] = [];
    for (const { contender, checkout } of entrants) {
      const server = await ContenderProcess.start(contender, name, checkout);
      servers.push(server);
      pin(server.child.pid, SERVER_CORE);
      answers.push(await answerOf(server, scenario));
      deepStrictEqual(answers.at(-1), answers[0], `${contender} answers "${name}" differently.`);
    }
    for (const warmUp of WARM_UPS) await loadInTurns(servers, scenario, warmUp);
    const samples: Map<Entrant, Sample>[] = [];
    while (samples.length < seconds) {
      const taken = await measureOneSecond(servers, scenario);
      samples.push(new Map(taken.map((sample, index) => [entrants[index] as Entrant, sample])));
    }
    return samples;
  } finally {
    for (const server of servers) await server[Symbol.asyncDispose]();
  }
}

async function measureOneSecond(servers: readonly ContenderProcess[], scenario: Scenario): Promise<Sample[]> {
  const before = await Promise.all(servers.map((server) => server.usage()));
  const requests = await loadInTurns(servers, scenario, 1);
  const after = await Promise.all(servers.map((server) => server.usage()));
  return after.map(({ cpuMicros, rss }, index) => ({
    cpuMicros: (cpuMicros - (before[index]?.cpuMicros ?? NaN)) / (requests[index] ?? NaN),
    rssMegabytes: rss / 2 ** 20,
  }));
}

/** The first request to a server. It opens the session, if the scenario has one. */
async function answerOf(server: ContenderProcess, { path, body, tokens, cookieFrom }: Scenario): Promise<unknown> {
  if (cookieFrom) await server.takeCookieFrom(cookieFrom);
  const headers = {
    ...(body && { 'content-type': 'application/json' }),
    ...(tokens && { authorization: `Bearer ${tokens()[0]}` }),
    ...(server.cookie && { cookie: server.cookie }),
  };
  const response = await fetch(server.url + path, { method: body ? 'POST' : 'GET', body, headers });
  if (!response.ok) throw new Error(`${server.url}${path} answered ${response.status}.`);
  const stamps = [...response.headers].filter(([name]) => name.startsWith('x-'));
  return {
    status: response.status,
    type: response.headers.get('content-type')?.split(';')[0],
    stamps,
    text: await response.text(),
  };
}
