import { type ChildProcess, execFile, spawnSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { ContenderProcess } from './contender-process.js';
import { LOAD_CORE, pin } from './cores.js';
import { headersOf, newToken, type Scenario } from './scenarios.js';

export const CONNECTIONS = 64;

const TURN_MILLIS = 10;
const TOKENS_A_SECOND = 25_000;

const REPORT = `
done = function(summary)
  local e = summary.errors
  io.write(string.format('RESULT %d %d', summary.requests, e.connect + e.read + e.write + e.status))
end`;

export function hasWrk(): boolean {
  return spawnSync('wrk', ['--version']).error === undefined;
}

/**
 * Loads each server for `seconds` in all, and gives the number of requests that each has answered. A shared machine's
 * speed drifts by more within seconds than the servers differ. So they take short turns, and all meet the same drift.
 */
export async function loadInTurns(
  servers: readonly ContenderProcess[],
  scenario: Scenario,
  seconds: number,
): Promise<number[]> {
  const folder = await mkdtemp(join(tmpdir(), 'mvc-wrk-'));
  const script = join(folder, 'load.lua');
  const post = scenario.body ? `wrk.method = 'POST'\nwrk.body = [==[${scenario.body}]==]\n` : '';
  const tokens = scenario.token === 'new' ? await withNewTokens(join(folder, 'tokens'), seconds * TOKENS_A_SECOND) : '';
  await writeFile(script, post + tokens + REPORT);
  const args = ['-t1', `-c${CONNECTIONS}`, `-d${seconds * servers.length}s`, '-s', script];
  const runs = servers.map(({ url, cookie }) => {
    const headers = Object.entries(headersOf(scenario, cookie)).flatMap((header) => ['-H', header.join(': ')]);
    return promisify(execFile)('wrk', [...args, ...headers, url + scenario.path]);
  });
  for (const { child } of runs) pin(child.pid, LOAD_CORE);
  const stopTurns = takeTurns(runs.map(({ child }) => child));
  try {
    return (await Promise.all(runs)).map(({ stdout }) => requestsIn(stdout));
  } finally {
    stopTurns();
    await rm(folder, { recursive: true });
  }
}

/** Lets one of the processes run at a time, until the function that it gives is called. */
function takeTurns(processes: readonly ChildProcess[]): () => void {
  let turn = 0;
  const timer = setInterval(() => {
    const next = processes[turn++ % processes.length];
    for (const each of processes) if (each !== next) each.kill('SIGSTOP');
    next?.kill('SIGCONT');
  }, TURN_MILLIS);
  return () => {
    clearInterval(timer);
    for (const each of processes) each.kill('SIGCONT');
  };
}

function requestsIn(report: string): number {
  const [requests, errors] = /RESULT (.*)/.exec(report)?.[1]?.split(' ').map(Number) ?? [];
  if (!requests || errors) throw new Error(`wrk saw failed requests:\n${report}`);
  return requests;
}

/** Lua that sends each of so many tokens once. Should they run out, the requests are refused and the run fails. */
async function withNewTokens(file: string, count: number): Promise<string> {
  await writeFile(file, Array.from({ length: count }, newToken).join('\n'));
  return `local tokens = io.open([==[${file}]==])
function request()
  wrk.headers.authorization = 'Bearer ' .. (tokens:read() or 'none')
  return wrk.format()
end`;
}
