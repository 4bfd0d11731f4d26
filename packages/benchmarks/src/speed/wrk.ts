import { type ChildProcess, execFile, spawnSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { ContenderProcess } from './contender-process.js';
import { LOAD_CORE, pin } from './cores.js';
import type { Scenario } from './scenarios.js';

export const CONNECTIONS = 64;

const TURN_MILLIS = 10;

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
  { path, body, tokens }: Scenario,
  seconds: number,
): Promise<number[]> {
  const folder = await mkdtemp(join(tmpdir(), 'mvc-wrk-'));
  const script = join(folder, 'load.lua');
  const post = body
    ? `wrk.method = 'POST'\nwrk.body = [==[${body}]==]\nwrk.headers['Content-Type'] = 'application/json'`
    : '';
  await writeFile(script, (tokens ? inTurn(tokens()) : post) + REPORT);
  const args = ['-t1', `-c${CONNECTIONS}`, `-d${seconds * servers.length}s`, '-s', script];
  const runs = servers.map(({ url, cookie }) =>
    promisify(execFile)('wrk', [...args, ...(cookie ? ['-H', `Cookie: ${cookie}`] : []), url + path]),
  );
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

/** Lua that builds a request for each token beforehand, and sends them round and round. */
function inTurn(tokens: readonly string[]): string {
  return `local tokens, requests, sent = { '${tokens.join("', '")}' }, {}, 0
function init()
  for index, token in ipairs(tokens) do
    requests[index] = wrk.format(nil, nil, { Host = wrk.headers.Host, Authorization = 'Bearer ' .. token })
  end
end
function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end`;
}
