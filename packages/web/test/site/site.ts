import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { type IncomingHttpHeaders, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach } from '@jest/globals';
import { type ServletDefinition, startWebApp, type WebAppConfig } from '@mvc/web';

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
}

/** Keeps cookies, follows no redirect, and sends a path exactly as it is written. */
export class Browser {
  readonly cookies = new Map<string, string>();

  constructor(readonly url: string) {}

  get(path: string, headers: Record<string, string> = {}): Promise<Answer> {
    return this.send('GET', path, headers);
  }

  post(path: string, form = ''): Promise<Answer> {
    return this.send('POST', path, { 'content-type': 'application/x-www-form-urlencoded' }, form);
  }

  send(method: string, path: string, own: Record<string, string> = {}, body?: string | Buffer): Promise<Answer> {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const { hostname, port } = new URL(this.url);
    return new Promise((resolve, reject) => {
      const options = { hostname, port, method, path, headers: { ...(cookie && { cookie }), ...own }, agent: false };
      const sending = request(options, (response) => {
        const { statusCode: status = 0, headers } = response;
        for (const line of headers['set-cookie'] ?? []) {
          const [name = '', value] = line.split(';')[0]!.split('=');
          if (value) this.cookies.set(name, value);
          else this.cookies.delete(name);
        }
        buffer(response).then((bytes) => resolve({ status, headers, text: bytes.toString() }), reject);
      });
      sending.on('error', reject).end(body);
    });
  }
}

/** An app of one servlet on a loopback port, closed when the test ends. */
export async function site(servlet: Partial<ServletDefinition>, config: Partial<WebAppConfig> = {}) {
  const log: { msg: string; err?: { message: string } }[] = [];
  const app = await startWebApp({
    ...config,
    server: { host: '127.0.0.1', port: 0, ...config.server },
    logging: { stream: { write: (line) => log.push(JSON.parse(line)) } },
    servlets: [{ name: 'site', beans: [], ...servlet }],
  });
  cleanUps.push(() => app.close());
  return { app, log, browser: new Browser(app.url) };
}

export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mvc-site-')));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Repeats a check until it passes, and after many tries throws what it threw. */
export async function eventually(check: () => unknown): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return void (await check());
    } catch (error) {
      if (tries === 1000) throw error;
      await sleep(10);
    }
  }
}

/** Lets a test hold a handler at a known point. */
export function gate() {
  let [arrive, open] = [() => {}, () => {}];
  const reached = new Promise<void>((resolve) => (arrive = resolve));
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { reached, open, pass: () => (arrive(), opened) };
}
