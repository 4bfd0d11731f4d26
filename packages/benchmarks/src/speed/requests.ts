import { deepStrictEqual } from 'node:assert';
import { ContenderProcess } from './contender-process.js';
import { median, printTable, ratio, rotated } from './report.js';
import { type Contender, type Scenario, type ScenarioName, SCENARIOS } from './scenarios.js';
import { runWrk } from './wrk.js';

export interface RequestOptions {
  readonly scenarios: readonly ScenarioName[];
  readonly contenders: readonly Contender[];
  readonly rounds: number;
  readonly seconds: number;
}

type Sample = Record<'cpuMicros' | 'perSecond' | 'p99Millis' | 'rssMegabytes', number>;

export const WARM_UP_SECONDS = 3;

export async function compareRequests({ scenarios, contenders, rounds, seconds }: RequestOptions): Promise<void> {
  const samples = new Map<string, Sample[]>();
  for (const name of scenarios) {
    const answers: unknown[] = [];
    for (let round = 0; round < rounds; round++) {
      process.stderr.write(`${name}, round ${round + 1} of ${rounds}\n`);
      for (const contender of rotated(contenders, round)) {
        await using server = await ContenderProcess.start(contender, name);
        answers.push(await answerOf(server, SCENARIOS[name]));
        deepStrictEqual(answers.at(-1), answers[0], `${contender} answers "${name}" differently.`);
        await runWrk(server, SCENARIOS[name], WARM_UP_SECONDS);
        const key = `${name} ${contender}`;
        samples.set(key, [...(samples.get(key) ?? []), await measure(server, SCENARIOS[name], seconds)]);
      }
    }
  }

  const series = (name: string, contender: Contender, figure: keyof Sample): number[] =>
    samples.get(`${name} ${contender}`)?.map((each) => each[figure]) ?? [];
  const table = (
    title: string,
    columns: readonly Contender[],
    cell: (name: string, contender: Contender) => string,
  ): void =>
    printTable(
      title,
      ['Scenario', ...columns],
      scenarios.map((name) => [SCENARIOS[name].title, ...columns.map((each) => cell(name, each))]),
    );
  const peers = contenders.filter((each) => each !== 'mvc');
  table("The peer's CPU time a request over ours (higher is better)", peers, (name, peer) =>
    ratio(series(name, peer, 'cpuMicros'), series(name, 'mvc', 'cpuMicros')),
  );
  table("Our requests a second over the peer's (higher is better)", peers, (name, peer) =>
    ratio(series(name, 'mvc', 'perSecond'), series(name, peer, 'perSecond')),
  );
  table('Medians: µs of CPU a request / requests a second / p99 in ms / resident MB', contenders, (name, contender) => {
    const of = (figure: keyof Sample, digits: number): string =>
      median(series(name, contender, figure)).toFixed(digits);
    return [of('cpuMicros', 1), of('perSecond', 0), of('p99Millis', 1), of('rssMegabytes', 0)].join(' / ');
  });
}

export async function measure(server: ContenderProcess, scenario: Scenario, seconds: number): Promise<Sample> {
  const before = await server.usage();
  const load = await runWrk(server, scenario, seconds);
  const after = await server.usage();
  return {
    cpuMicros: (after.cpuMicros - before.cpuMicros) / load.requests,
    perSecond: load.requests / load.seconds,
    p99Millis: load.p99Micros / 1000,
    rssMegabytes: after.rss / 2 ** 20,
  };
}

/** The first request to a server. It opens the session, if the scenario has one. */
export async function answerOf(
  server: ContenderProcess,
  { path, body, tokens, cookieFrom }: Scenario,
): Promise<unknown> {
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
