import { createHmac } from 'node:crypto';

/** One request, which every contender must answer alike. */
export interface Scenario {
  readonly title: string;
  readonly path: string;
  readonly body?: string;
  /** Gives bearer tokens, which are sent in turn. */
  readonly tokens?: () => string[];
  /** A path that is asked for once beforehand. The cookie that it sets is sent with each request. */
  readonly cookieFrom?: string;
}

export const TOKENS = { secret: 'a secret for this benchmark alone', issuer: 'benchmark', audience: 'books' };

function bearerToken(id: number): string {
  const claims = { sub: `user${id}`, roles: ['reader'], iss: TOKENS.issuer, aud: TOKENS.audience, exp: 2 ** 32 };
  const signed = [{ alg: 'HS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', TOKENS.secret).update(signed).digest('base64url')}`;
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
  async: { title: 'An async handler', path: '/hello' },
  records: { title: '100 records with a declared result', path: '/books' },
  session: { title: 'A value read from the session', path: '/me', cookieFrom: '/sign-in' },
  bearer: { title: 'A bearer token that is sent again', path: '/me', tokens: () => [bearerToken(0)] },
  // bearerJwt keeps 1,000 of them, so it has to verify at least 49 in 50.
  newBearer: {
    title: 'A bearer token that is new',
    path: '/me',
    tokens: () => Array.from({ length: 50_000 }, (_, id) => bearerToken(id)),
  },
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
