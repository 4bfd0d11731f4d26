import { expect, it } from '@jest/globals';
import { bean, EventStreams, feature } from '@mvc/core';
import { redis } from '@mvc/redis';
import {
  checkWebApp,
  GetMapping,
  HttpRequest,
  HttpSession,
  RedirectAttributes,
  RestController,
  SessionAttributes,
  SessionLocaleResolver,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';

const app = (servlet, more = {}) => ({
  distributed: true,
  logging: { level: 'silent' },
  servlets: [{ name: 'site', ...servlet }],
  ...more,
});

function taking(type, use = (_given): unknown => 'ok') {
  @RestController()
  class Cart {
    @GetMapping({ path: '/', args: [type] })
    show(given) {
      return use(given);
    }
  }
  return Cart;
}

@RestController()
@SessionAttributes('order')
class Wizard {}

it.each([
  ['Cart.show', app({ beans: [taking(HttpSession)] })],
  ['Cart.show', app({ beans: [taking(RedirectAttributes)] })],
  ['Cart.show', app({ loadOnStartup: false, beans: [taking(HttpSession)] })],
  ['Wizard', app({ beans: [Wizard] })],
  ['the bean "basket"', app({ beans: [bean('basket', { scope: 'session', factory: () => [] })] })],
  ['the bean "localeResolver"', app({ beans: [bean('localeResolver', { class: SessionLocaleResolver })] })],
  ['synchronizeOnSession of "site"', app({ synchronizeOnSession: true })],
  ['the option session', app({}, { session: { timeout: 1000 } })],
])('fails the boot and the check for sessions in memory that %s uses (%#)', async (user, config) => {
  const report = new RegExp(
    `MVC_NOT_DISTRIBUTED +Sessions are kept in the memory of one process.\\s+Used by +${user}.*\\s+Fix +List redis\\(\\)`,
  );

  await expect(clientFor(config)).rejects.toThrow(report);
  await expect(checkWebApp(config)).rejects.toThrow(report);
  await (await clientFor({ ...config, distributed: false })).close();
});

it('reports what all contexts keep in one process together', async () => {
  const streaming = (name) => bean(name, { inject: [EventStreams], factory: () => [] });
  const config = app({ beans: [taking(HttpSession), streaming('pages')] }, { root: { beans: [streaming('feed')] } });

  await expect(clientFor(config)).rejects.toThrow('3 problems');
});

it('starts an app that uses no session, and refuses a session that the boot could not foresee', async () => {
  const store = (request) =>
    (request.header('x-store') ? request.getSession().setAttribute('a', 1) : undefined) ?? 'ok';
  await using client = await clientFor(app({ beans: [taking(HttpRequest, store)] }));

  const refused = await client.get('/', { headers: { 'x-store': 'yes' } });

  expect([(await client.get('/')).status, refused.status >= 500, refused.headers['set-cookie']]).toEqual([
    200,
    true,
    undefined,
  ]);
});

it('says when redis() is listed but switched off', async () => {
  const root = { beans: [feature('shared', { beans: [redis()], profile: 'prod' })] };
  await expect(checkWebApp(app({ beans: [Wizard] }, { root }))).rejects.toThrow(
    /redis\(\) is listed, but .*"prod" is not active/,
  );
});
