import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { DispatcherServlet, startWebApp, type WebApp } from '@mvc/web';
import { CopiedDispatcher } from '../../web/test/fixtures/checked/dispatchers.js';
import { contractApp } from '../src/app/contract-app.js';
import { VARIATIONS } from './variations.js';

interface Step {
  request: object;
  expect: object;
}

interface Runner {
  send(base: URL, request: object, jar: Map<string, string>): Promise<object>;
  compare(step: Step, response: object, base: URL): string[];
}

const file = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const cases = JSON.parse(readFileSync(file('../contract/cases.json'), 'utf8')) as {
  id: string;
  why: string;
  steps: Step[];
}[];
const { send, compare } = (await import(file('../contract/run.mjs'))) as Runner;

const apps = new Map<typeof DispatcherServlet, WebApp>();

beforeAll(async () => {
  for (const type of [DispatcherServlet, CopiedDispatcher]) {
    const app = await startWebApp({
      ...contractApp,
      servlets: contractApp.servlets.map((servlet) => ({ class: type, ...servlet })),
      server: { port: 0 },
      logging: { level: 'silent' },
      shutdown: { signals: false },
    });
    apps.set(type, app);
  }
});
afterAll(() => Promise.all([...apps.values()].map((app) => app.close())));

async function differences(steps: Step[], type = DispatcherServlet): Promise<string[]> {
  const base = new URL(apps.get(type)!.url);
  const jar = new Map<string, string>();
  const found: string[] = [];
  for (const step of steps) found.push(...compare(step, await send(base, step.request, jar), base));
  return found;
}

describe('the app answers as Spring was recorded to', () => {
  it.each(cases)('$id: $why', async ({ steps }) => {
    expect(await differences(steps)).toEqual([]);
  });
});

describe("a subclass's copy of doDispatch answers in the same way", () => {
  it.each(cases)('$id', async ({ steps }) => {
    expect(await differences(steps, CopiedDispatcher)).toEqual([]);
  });
});

describe('the same rules hold for other inputs', () => {
  it.each(VARIATIONS)('%s %j', async (...[line, headers, expected, body]) => {
    const [method, target] = line.split(' ');

    expect(await differences([{ request: { method, target, headers, body }, expect: expected }])).toEqual([]);
  });
});

it('serves the built app on the port that it is given', async () => {
  const server = spawn(process.execPath, [file('../dist/serve.js'), '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const url = String(await once(server.stdout, 'data'))
      .replace('Listening on ', '')
      .trim();

    expect(await (await fetch(`${url}/api/items/7`)).json()).toEqual({ id: 7 });
  } finally {
    server.kill();
    await once(server, 'exit');
  }
});
