import { type IncomingHttpHeaders, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ServletDefinition, startWebApp, type WebAppConfig } from '@mvc/web';
import { afterTest } from '../clean-up.js';

interface Answer {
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
  afterTest(() => app.close());
  return { app, log, browser: new Browser(app.url) };
}

/** Repeats a check until it passes, and after many tries throws what it threw. */
export async function eventually(check: () => unknown): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await check();
      return;
    } catch (error) {
      if (tries === 1000) throw error;
      await sleep(10);
    }
  }
}
