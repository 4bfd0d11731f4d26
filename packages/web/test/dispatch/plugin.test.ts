import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import {
  GetMapping,
  HttpRequest,
  mvcPlugin,
  type MvcPluginOptions,
  PostMapping,
  RequestBody,
  RestController,
} from '@mvc/web';
import Fastify from 'fastify';
import { afterTest, folderWith } from '../clean-up.js';
import { clientOf, saying } from './serve.js';

@RestController()
class Echo {
  @GetMapping()
  home(request: HttpRequest) {
    return `home of ${request.contextPath}`;
  }

  @PostMapping('/echo')
  echo(@RequestBody() body: string) {
    return `guest ${body}`;
  }
}

async function hostWith(...guests: (MvcPluginOptions & { prefix?: string })[]) {
  const host = Fastify();
  afterTest(() => host.close());
  host.addHook('onRequest', async (request, reply) => {
    reply.header('x-host', 'seen');
    if (request.headers['x-deny']) throw new Error('denied');
  });
  host.addContentTypeParser('text/csv', { parseAs: 'string' }, (_, body, done) => done(null, String(body).split(',')));
  host.setNotFoundHandler((_, reply) => reply.code(404).send('host 404'));
  host.setErrorHandler((_, __, reply) => reply.code(418).send('host error'));
  host.get('/', async () => 'host home');
  for (const guest of guests) await host.register(mvcPlugin, guest);
  host.get('/files/*', (_, reply) => reply.callNotFound());
  host.post('/parsed', async ({ body }) => ({ body }));
  return { host, ...clientOf(await host.listen({ host: '127.0.0.1', port: 0 })) };
}

const servlets = [{ name: 'web', beans: [Echo] }];

it.each([
  ['text/csv', 'a,b', ['a', 'b']],
  ['application/json', '{"a":1}', { a: 1 }],
])("leaves the host's parser for %s to the host's routes", async (type, payload, body) => {
  const { answer } = await hostWith({ servlets });

  expect(await answer('POST /parsed', { 'content-type': type }, payload)).toBe(JSON.stringify({ body }));
  expect(await answer('POST /echo', { 'content-type': type }, payload)).toBe(`guest ${payload}`);
});

it("keeps the host's home page, hooks, and handlers for errors and unknown paths", async () => {
  const { send } = await hostWith({ servlets });

  expect((await send('/')).text).toBe('host home');
  expect((await send('/unknown')).text).toBe('host 404');
  expect(await send('/echo')).toMatchObject({ status: 405, headers: { 'x-host': 'seen' } });
  expect((await send('/echo', { 'x-deny': '1' })).text).toBe('host error');
});

it('puts the prefix before the context path', async () => {
  const { send } = await hostWith({ servlets, prefix: '/v1', contextPath: '/shop' });

  expect((await send('/v1/shop')).headers.location).toBe('/v1/shop/');
  expect((await send('/v1/shop/')).text).toBe('home of /v1/shop');
  expect((await send('/shop/')).text).toBe('host 404');
});

it('leaves to the host what its wildcard routes do not find outside the prefix', async () => {
  const { send } = await hostWith({ servlets, prefix: '/shop', errorPages: [{ status: 404, location: '/' }] });

  expect((await send('/shop/unknown')).text).toBe('home of /shop');
  expect((await send('/files/unknown')).text).toBe('host 404');
});

it('mounts two apps side by side, one of them from a file', async () => {
  const folder = folderWith({ 'mvc.yaml': 'servlets:\n- name: web\n  viewControllers: { /old: "redirect:/new" }' });
  const { send } = await hostWith(
    { config: join(folder, 'mvc.yaml'), prefix: '/one' },
    { servlets: [{ name: 'web', mapping: '/two/*', beans: [saying('/a', 'two')] }] },
  );

  expect((await send('/one/old')).headers.location).toBe('/one/new');
  expect((await send('/two/a')).text).toBe('two');
});

it('closes with its host', async () => {
  const calls: string[] = [];
  const { host } = await hostWith({ servlets, listeners: [{ contextDestroyed: () => calls.push('destroyed') }] });

  await host.close();

  expect(calls).toEqual(['destroyed']);
});
