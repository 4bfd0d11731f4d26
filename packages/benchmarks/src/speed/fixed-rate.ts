import { once } from 'node:events';
import { Agent, type IncomingMessage, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ContenderProcess } from './contender-process.js';
import { headersOf, type Scenario } from './scenarios.js';

/** Requests a second. */
export const RATE = 500;

/** Sends at a fixed rate, whether or not answers have come, and gives each request's milliseconds from when it was due. */
export async function latenciesOf(
  { url, cookie }: ContenderProcess,
  scenario: Scenario,
  seconds: number,
): Promise<number[]> {
  const agent = new Agent({ keepAlive: true });
  const send = async (due: number): Promise<number> => {
    const options = { agent, method: scenario.body ? 'POST' : 'GET', headers: headersOf(scenario, cookie) };
    const [response] = (await once(request(url + scenario.path, options).end(scenario.body), 'response')) as [
      IncomingMessage,
    ];
    if (response.statusCode !== 200) throw new Error(`${url}${scenario.path} answered ${response.statusCode}.`);
    await once(response.resume(), 'end');
    return performance.now() - due;
  };
  const sent: Promise<number>[] = [];
  for (const start = performance.now(); sent.length < seconds * RATE;) {
    const due = start + (sent.length * 1000) / RATE;
    while (performance.now() < due) await sleep(1);
    sent.push(send(due));
  }
  return Promise.all(sent).finally(() => agent.destroy());
}
