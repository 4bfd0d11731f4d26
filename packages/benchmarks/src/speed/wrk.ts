import { execFile, spawnSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { ContenderProcess } from './contender-process.js';
import type { Scenario } from './scenarios.js';

export interface Load {
  readonly requests: number;
  readonly seconds: number;
  readonly p99Micros: number;
}

export const CONNECTIONS = 64;

const REPORT = `
done = function(summary, latency)
  local e = summary.errors
  io.write(string.format('RESULT %d %d %d %d', summary.requests, summary.duration, latency:percentile(99), e.connect + e.read + e.write + e.status))
end`;

export function hasWrk(): boolean {
  return spawnSync('wrk', ['--version']).error === undefined;
}

export async function runWrk(
  { url, cookie }: ContenderProcess,
  { path, body, tokens }: Scenario,
  seconds: number,
): Promise<Load> {
  const folder = await mkdtemp(join(tmpdir(), 'mvc-wrk-'));
  try {
    const post = body
      ? `wrk.method = 'POST'\nwrk.body = [==[${body}]==]\nwrk.headers['Content-Type'] = 'application/json'`
      : '';
    await writeFile(join(folder, 'load.lua'), (tokens ? inTurn(tokens()) : post) + REPORT);
    const args = ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '-s', join(folder, 'load.lua'), url + path];
    if (cookie) args.unshift('-H', `Cookie: ${cookie}`);
    const { stdout } = await promisify(execFile)('wrk', args);
    const [requests, micros = 0, p99Micros = 0, errors] = /RESULT (.*)/.exec(stdout)?.[1]?.split(' ').map(Number) ?? [];
    if (!requests || errors) throw new Error(`wrk saw failed requests:\n${stdout}`);
    return { requests, seconds: micros / 1e6, p99Micros };
  } finally {
    await rm(folder, { recursive: true });
  }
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
