import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import type { AppName } from '../scenarios.js';
import {
  announce,
  APP,
  bookSchema,
  greeting,
  keepNextTickFast,
  PAGE,
  PlainSessions,
  publicRecords,
  ROUTE_COUNT,
  STAMPS,
  tokenCheck,
  VIEWS,
  VISITOR,
} from './work.js';

keepNextTickFast();

const app = new Hono<{ Variables: { visit: { steps: number } } }>();

function json(): void {
  app.get('/hello', (c) => c.json({ message: 'Hello, world' }));
}

function parameters(): void {
  app.get('/books/:id', (c) => {
    const [id, page] = [Number(c.req.param('id')), Number(c.req.query('page'))];
    return Number.isInteger(id) && Number.isInteger(page) ? c.json({ id, page }) : c.body(null, 400);
  });
}

async function body(): Promise<void> {
  const Book = await bookSchema();
  const validate = validator('json', (value) => Book.parse(value));
  app.post('/books', validate, (c) => c.json(c.req.valid('json')));
}

function interceptors(): void {
  for (const name of STAMPS) {
    app.use(async (c, next) => {
      c.header(name, 'yes');
      await next();
    });
  }
  json();
}

function asyncHandler(): void {
  app.get('/hello', async (c) => c.json({ message: await greeting() }));
}

function records(): void {
  app.get('/books', (c) => c.json(publicRecords()));
}

function session(): void {
  const sessions = new PlainSessions();
  app.get('/sign-in', (c) => c.body(null, 200, { 'set-cookie': sessions.start(VISITOR) }));
  app.get('/me', (c) => c.json(sessions.read(c.req.header('cookie'))));
}

/** Hono has no scopes, so the object is passed by hand. */
function scoped(): void {
  const record = (visit: { steps: number }): number => ++visit.steps;
  const serveVisit = (visit: { steps: number }): number => record(visit);
  app.get('/visit', (c) => c.json({ steps: serveVisit({ steps: 0 }) }));
}

async function view(): Promise<void> {
  const { default: handlebars } = await import('handlebars');
  const template = handlebars.compile(readFileSync(join(VIEWS, 'books.hbs'), 'utf8'));
  app.get('/page', (c) => c.html(template(PAGE)));
}

function routes(): void {
  for (let section = 0; section < ROUTE_COUNT; section++) {
    app.get(`/section${section}/items/:id`, (c) => c.json({ section, id: c.req.param('id') }));
  }
}

async function bearer(): Promise<void> {
  const check = await tokenCheck();
  app.get('/me', async (context) => {
    const name = await check(context.req.header('authorization'));
    return name === undefined ? context.body(null, 401) : context.json({ name });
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
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => announce(port));
