import { createHmac } from 'node:crypto';
import { TOKENS } from './apps/work.js';

/** One request, which every contender must answer alike. */
export interface Scenario {
  readonly title: string;
  readonly path: string;
  readonly body?: string;
  /** Whether all requests have the same bearer token, or each has its own. */
  readonly token?: 'same' | 'new';
  /** A path that is asked for once beforehand. The cookie that it sets is sent with each request. */
  readonly cookieFrom?: string;
}

const LIST = { path: '/api/books?since=1900&limit=20' };
const LOAN = { path: '/api/loans', body: JSON.stringify({ book: 7, days: 21, note: 'Collected at the front desk' }) };

export const SCENARIOS = {
  list: { ...LIST, title: 'A token, one query, 20 records', token: 'same' },
  'list-new': { ...LIST, title: 'The same, each token new', token: 'new' },
  write: { ...LOAN, title: 'A token, a body, two writes in a transaction', token: 'same' },
  'write-new': { ...LOAN, title: 'The same, each token new', token: 'new' },
  page: { title: 'A session in Redis, one query, a page', path: '/site/page', cookieFrom: '/site/sign-in' },
  hello: { title: 'A trivial request', path: '/hello' },
  echo: { title: 'The same, with a small JSON body', path: '/echo', body: LOAN.body },
} satisfies Record<string, Scenario>;

export type ScenarioName = keyof typeof SCENARIOS;

export const CONTENDERS = ['mvc', 'fastify', 'nest'] as const;

export type Contender = (typeof CONTENDERS)[number];

let issued = 0;

/** One that has not been given before. */
export function newToken(): string {
  const { secret, issuer: iss, audience: aud } = TOKENS;
  const claims = { sub: `user${issued++}`, roles: ['reader'], iss, aud, exp: 2 ** 32 };
  const signed = [{ alg: 'HS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url')}`;
}

const SAME_TOKEN = newToken();

export function headersOf({ body, token }: Scenario, cookie: string | undefined): Record<string, string> {
  return {
    'accept-language': 'fr',
    ...(body && { 'content-type': 'application/json' }),
    ...(token && { authorization: `Bearer ${token === 'same' ? SAME_TOKEN : newToken()}` }),
    ...(cookie && { cookie }),
  };
}
