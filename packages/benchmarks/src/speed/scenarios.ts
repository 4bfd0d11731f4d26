import { createHmac } from 'node:crypto';

/** One request, which every contender must answer alike. */
export interface Scenario {
  readonly title: string;
  readonly path: string;
  readonly body?: string;
  readonly authorization?: string;
}

export const TOKENS = { secret: 'a secret for this benchmark alone', issuer: 'benchmark', audience: 'books' };

function bearerToken(): string {
  const claims = { sub: 'ann', roles: ['reader'], iss: TOKENS.issuer, aud: TOKENS.audience, exp: 2 ** 32 };
  const signed = [{ alg: 'HS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `Bearer ${signed}.${createHmac('sha256', TOKENS.secret).update(signed).digest('base64url')}`;
}

export const SCENARIOS = {
  json: { title: 'A small JSON answer', path: '/hello' },
  parameters: { title: 'A path variable and a query parameter', path: '/books/42?page=3' },
  body: {
    title: 'A JSON body, validated and echoed',
    path: '/books',
    body: JSON.stringify({ title: 'Middlemarch', author: 'George Eliot', year: 1871, tags: ['novel', 'classic'] }),
  },
  interceptors: { title: 'Three interceptors', path: '/hello' },
  bearer: { title: 'A bearer token and a role', path: '/me', authorization: bearerToken() },
  scoped: { title: 'A request-scoped bean behind two services', path: '/visit' },
  view: { title: 'A Handlebars page of 100 rows', path: '/page' },
  routes5000: { title: 'The last of 5,000 routes', path: '/section4999/items/42' },
  routes50: { title: 'The last of 50 routes', path: '/section49/items/42' },
} satisfies Record<string, Scenario>;

export type ScenarioName = keyof typeof SCENARIOS;

/** What a contender can be asked to serve: a scenario, or the app whose start is timed. */
export type AppName = ScenarioName | 'controllers200';

export const CONTENDERS = ['mvc', 'fastify', 'nest', 'hono'] as const;

export type Contender = (typeof CONTENDERS)[number];
