import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { GetMapping, RestController } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { afterTest } from './clean-up.js';

const storage = new AsyncLocalStorage();

async function appWith(interceptors, servlet = {}) {
  const calls = [];
  @RestController()
  class Pages {
    @GetMapping('/') async page() {
      await nextTurn();
      calls.push('handler');
      return `in ${storage.getStore()}`;
    }
    @GetMapping({ path: '/stream', produces: 'text/plain' }) async *stream() {
      await nextTurn();
      yield `in ${storage.getStore()}`;
    }
    @GetMapping('/fails') fails() {
      throw new Error('It failed.');
    }
  }
  const client = await clientFor({
    logging: { level: 'silent' },
    servlets: [{ name: 'site', beans: [Pages], interceptors: interceptors(calls), ...servlet }],
  });
  afterTest(() => client.close());
  return Object.assign(client, { calls });
}
const around = (work, servlet?) =>
  appWith(() => [{ aroundHandle: (_, response, __, next) => work(next, response) }], servlet);

it('stands around the handler in order, after every preHandle and before every postHandle', async () => {
  const named = (name, calls) => ({
    preHandle: () => calls.push(`${name}.pre`) > 0,
    postHandle: () => calls.push(`${name}.post`),
    async aroundHandle(_request, _response, _handler, next) {
      calls.push(`${name}(`);
      await storage.run(name, next);
      calls.push(`)${name}`);
    },
  });
  const client = await appWith((calls) => [named('a', calls), named('b', calls)]);

  expect((await client.get('/')).text).toBe('in b');
  expect(client.calls.join(' ')).toBe('a.pre b.pre a( b( handler )b )a b.post a.post');
  expect((await client.get('/stream')).text).toContain('in b');
});

it.each([
  ['answers by itself', '/', (_, response) => response.status(202).send('own'), 202, 0],
  ['forgets to wait', '/', (next) => void next(), 200, 1],
  ['fails after the handler, as a commit may', '/', (next) => next().then(() => Promise.reject(new Error())), 500, 1],
  ['forgets to call next', '/', () => {}, 500, 0],
  ['calls next twice', '/', (next) => next().then(next), 500, 1],
  ['hides a failure', '/fails', (next) => next().catch(() => {}), 500, 0],
  ['answers a failure', '/fails', (next, response) => next().catch(() => response.sendError(409)), 409, 0],
])('one that %s', async (_, path, work, status, calls) => {
  const client = await around(work);
  expect([(await client.get(path)).status, client.calls.length]).toEqual([status, calls]);
});

it('is under the time limit', async () => {
  const client = await around(
    (next, { signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve)),
    { handlerTimeout: 20 },
  );
  expect((await client.get('/')).status).toBe(503);
});
