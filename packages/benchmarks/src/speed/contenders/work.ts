import { executionAsyncResource } from 'node:async_hooks';
import { fileURLToPath } from 'node:url';
import { type AppName, TOKENS } from '../scenarios.js';

export const APP = process.argv[2] as AppName;

export const VIEWS = fileURLToPath(new URL('../../../views', import.meta.url));

export const PAGE = {
  title: 'Books & more',
  books: Array.from({ length: 100 }, (_, id) => ({
    id,
    title: `Volume <${id}>`,
    author: 'Anonymous',
    year: 1900 + id,
  })),
};

/** Rows as a database gives them. `shelfMark` is not declared, and must not be sent. */
export const RECORDS = Array.from({ length: 100 }, (_, id) => ({
  id,
  title: `The collected works, volume ${id}`,
  author: 'Anonymous',
  year: 1900 + id,
  available: id % 3 > 0,
  shelfMark: `A-${id}`,
}));

/** How a framework with no declared results leaves the rest out. */
export function publicRecords(): object[] {
  return RECORDS.map(({ id, title, author, year, available }) => ({ id, title, author, year, available }));
}

/** Stands for a service that an async handler waits for. */
export async function greeting(): Promise<string> {
  return 'Hello, world';
}

export const VISITOR = { name: 'reader', theme: 'dark' };

/** The least that a session needs: a cookie, and a map of texts that expire. The peers use it in place of a plugin. */
export class PlainSessions {
  readonly #entries = new Map<string, { text: string; expires: number }>();

  /** Gives the `Set-Cookie` header. */
  start(value: object): string {
    const id = Buffer.from(crypto.getRandomValues(new Uint8Array(32))).toString('base64url');
    this.#entries.set(id, { text: JSON.stringify(value), expires: Date.now() + SESSION_TIMEOUT });
    return `SESSION=${id}; Path=/; HttpOnly`;
  }

  read(cookie = ''): object | undefined {
    const entry = this.#entries.get(/(?:^|; )SESSION=([\w-]+)/.exec(cookie)?.[1] ?? '');
    if (!entry || entry.expires < Date.now()) return undefined;
    entry.expires = Date.now() + SESSION_TIMEOUT;
    return JSON.parse(entry.text) as object;
  }
}

const SESSION_TIMEOUT = 30 * 60_000;

const keptAlive: object[] = [];

/** What `startWebApp` does to keep `process.nextTick` fast. The peers call it, so that we gain nothing by it. */
export function keepNextTickFast(): void {
  process.nextTick(() => keptAlive.push(executionAsyncResource()));
}

export const ROUTE_COUNT = { routes50: 50, routes5000: 5000, controllers200: 200 }[APP as string] ?? 0;

export const STAMPS = ['x-first', 'x-second', 'x-third'];

/** zod is loaded only where it is used, so that it weighs on no other measurement. */
export async function bookSchema(): Promise<import('zod').ZodType<object, object>> {
  const { z } = await import('zod');
  return z.object({ title: z.string().min(1), author: z.string(), year: z.number().int(), tags: z.array(z.string()) });
}

/** jose by hand, with a key that is imported once. It gives the name of a user who has the role `reader`. */
export async function tokenCheck(): Promise<(authorization: string | undefined) => Promise<string | undefined>> {
  const { jwtVerify } = await import('jose');
  const { secret, issuer, audience } = TOKENS;
  const key = await crypto.subtle.importKey('raw', Buffer.from(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
    'verify',
  ]);
  const options = { issuer, audience, algorithms: ['HS256'], requiredClaims: ['exp'] };
  return async (authorization) => {
    if (!authorization?.startsWith('Bearer ')) return undefined;
    const { payload } = await jwtVerify(authorization.slice('Bearer '.length), key, options);
    return Array.isArray(payload.roles) && payload.roles.includes('reader') ? payload.sub : undefined;
  };
}

/** Gives a generated class a name of its own, as a class in a file of its own would have. */
export function named<T extends object>(type: T, name: string): T {
  return Object.defineProperty(type, 'name', { value: name });
}

/** Tells the parent the port, and from then on this process's CPU time and memory whenever it asks. */
export function announce(port: number): void {
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send?.({ cpuMicros: user + system, rss: process.memoryUsage.rss() });
  });
  process.on('disconnect', () => process.exit());
  if (process.send) process.send({ port });
  else console.log(`http://127.0.0.1:${port}`);
}
