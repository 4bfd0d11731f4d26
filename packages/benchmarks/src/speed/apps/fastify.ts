import jwt from '@fastify/jwt';
import postgres from '@fastify/postgres';
import Fastify, { type FastifyInstance } from 'fastify';
import { announce, keepNextTickFast } from '../announce.js';
import { addPagePlugins, translatorFor } from './page-plugins.js';
import { type BookRow, type NewLoan, POSTGRES_URL, SQL, TOKENS, VISITOR } from './work.js';

declare module '@fastify/jwt' {
  interface FastifyJWT {
    user: { sub: string; roles: string[] };
  }
}

keepNextTickFast();

function shape(properties: Record<string, object>): object {
  return { type: 'object', properties, required: Object.keys(properties) };
}

const [integer, string] = [{ type: 'integer' }, { type: 'string' }];
const Book = shape({ id: integer, title: string, author: string, year: integer, available: { type: 'boolean' } });
const Loan = shape({
  book: integer,
  days: { ...integer, minimum: 1, maximum: 60 },
  note: { ...string, maxLength: 200 },
});

const app = Fastify();
await app.register(postgres, { connectionString: POSTGRES_URL });

async function books(since: number, limit: number): Promise<BookRow[]> {
  return (await app.pg.query<BookRow>(SQL.books, [since, limit])).rows;
}

async function api(scope: FastifyInstance): Promise<void> {
  const { secret, issuer, audience } = TOKENS;
  const verify = {
    algorithms: ['HS256' as const],
    allowedIss: issuer,
    allowedAud: audience,
    requiredClaims: ['exp'],
    cache: 1000,
  };
  await scope.register(jwt, { secret, verify });
  scope.addHook('onRequest', async (request, reply) => {
    await request.jwtVerify();
    if (!request.user.roles.includes('reader')) return reply.code(403).send();
  });

  scope.get<{ Querystring: { since: number; limit: number } }>(
    '/books',
    {
      schema: {
        querystring: shape({ since: integer, limit: integer }),
        response: { 200: { type: 'array', items: Book } },
      },
    },
    ({ query }) => books(query.since, query.limit),
  );

  const schema = { body: Loan, response: { 200: shape({ id: integer }) } };
  scope.post<{ Body: NewLoan }>('/loans', { schema }, ({ body, user }) =>
    app.pg.transact(async (client) => {
      const { rows } = await client.query(SQL.lend, [body.book, user.sub, body.days]);
      await client.query(SQL.record, [rows[0].id, body.note]);
      return rows[0];
    }),
  );
}

async function site(scope: FastifyInstance): Promise<void> {
  await addPagePlugins(scope);
  scope.get('/sign-in', (request, reply) => {
    request.session.visitor = VISITOR;
    return reply.redirect('/site/page');
  });
  scope.get('/page', async (request, reply) => {
    const { visitor } = request.session;
    return reply.viewAsync('books.hbs', { t: translatorFor(request), visitor, books: await books(visitor.since, 20) });
  });
}

await app.register(api, { prefix: '/api' });
await app.register(site, { prefix: '/site' });
app.get('/hello', { schema: { response: { 200: shape({ message: string }) } } }, () => ({ message: 'Hello, world' }));
app.post('/echo', { schema: { body: Loan, response: { 200: Loan } } }, ({ body }) => body);
announce(await app.listen({ host: '127.0.0.1', port: 0 }));
