import type { AddressInfo } from 'node:net';
import Fastify from 'fastify';
import type { AppName } from '../scenarios.js';
import {
  announce,
  APP,
  bookSchema,
  greeting,
  keepNextTickFast,
  PAGE,
  PlainSessions,
  RECORDS,
  ROUTE_COUNT,
  STAMPS,
  tokenCheck,
  VIEWS,
  VISITOR,
} from './work.js';

keepNextTickFast();

const app = Fastify();

function shape(types: Record<string, string>): object {
  return {
    type: 'object',
    properties: Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])),
  };
}

function json(): void {
  app.get('/hello', { schema: { response: { 200: shape({ message: 'string' }) } } }, () => ({
    message: 'Hello, world',
  }));
}

function parameters(): void {
  const schema = {
    params: shape({ id: 'integer' }),
    querystring: { ...shape({ page: 'integer' }), required: ['page'] },
    response: { 200: shape({ id: 'integer', page: 'integer' }) },
  };
  app.get<{ Params: { id: number }; Querystring: { page: number } }>('/books/:id', { schema }, ({ params, query }) => {
    return { id: params.id, page: query.page };
  });
}

async function body(): Promise<void> {
  const Book = await bookSchema();
  app.post('/books', (request) => Book.parse(request.body));
}

function interceptors(): void {
  for (const name of STAMPS) {
    app.addHook('preHandler', (_request, reply, done) => {
      reply.header(name, 'yes');
      done();
    });
  }
  json();
}

function asyncHandler(): void {
  app.get('/hello', { schema: { response: { 200: shape({ message: 'string' }) } } }, async () => ({
    message: await greeting(),
  }));
}

function records(): void {
  const items = shape({ id: 'integer', title: 'string', author: 'string', year: 'integer', available: 'boolean' });
  app.get('/books', { schema: { response: { 200: { type: 'array', items } } } }, () => RECORDS);
}

function session(): void {
  const sessions = new PlainSessions();
  app.get('/sign-in', (_request, reply) => reply.header('set-cookie', sessions.start(VISITOR)).send());
  app.get('/me', (request) => sessions.read(request.headers.cookie));
}

/** Fastify has no scopes, so the object is passed by hand. */
function scoped(): void {
  const record = (visit: { steps: number }): number => ++visit.steps;
  const serve = (visit: { steps: number }): number => record(visit);
  app.get('/visit', () => ({ steps: serve({ steps: 0 }) }));
}

async function view(): Promise<void> {
  const [{ default: plugin }, { default: handlebars }] = await Promise.all([
    import('@fastify/view'),
    import('handlebars'),
  ]);
  await app.register(plugin, { engine: { handlebars }, root: VIEWS });
  app.get('/page', (_request, reply) => reply.viewAsync('books.hbs', PAGE));
}

function routes(): void {
  for (let section = 0; section < ROUTE_COUNT; section++) {
    app.get<{ Params: { id: string } }>(`/section${section}/items/:id`, ({ params }) => ({ section, id: params.id }));
  }
}

async function bearer(): Promise<void> {
  const check = await tokenCheck();
  app.get('/me', { schema: { response: { 200: shape({ name: 'string' }), 401: {} } } }, async (request, reply) => {
    const name = await check(request.headers.authorization);
    return name === undefined ? reply.code(401).send() : { name };
  });
}

const APPS: Record<AppName, () => unknown> = {
  json,
  parameters,
  body,
  interceptors,
  async: asyncHandler,
  records,
  session,
  bearer,
  newBearer: bearer,
  scoped,
  view,
  routes50: routes,
  routes5000: routes,
  controllers200: routes,
};

await APPS[APP]();
await app.listen({ host: '127.0.0.1', port: 0 });
announce((app.server.address() as AddressInfo).port);
