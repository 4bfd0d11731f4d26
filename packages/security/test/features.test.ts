import { expect, it } from '@jest/globals';
import { feature } from '@mvc/core';
import { Authorize, hasRole, permitAll, security } from '@mvc/security';
import { createWebApp, FastifyConfigurer, GetMapping, inServlet, RestController, servletBean } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';

@RestController()
class Open {
  @GetMapping('/open')
  show() {}
}

@RestController()
@Authorize(hasRole('admin'))
class Closed {
  @GetMapping('/closed')
  show() {}
}

class Door extends FastifyConfigurer {
  configure = (fastify) => void fastify.get('/door', async () => 'open');
}

const app = (...internal) => ({
  strict: '0.3',
  root: { beans: [security(), feature('lib', { internal })] },
  servlets: [{ name: 'api' }],
});

it.each([
  [inServlet([Open]), 'GET /open  Open.show'],
  [servletBean({ name: 'own', mapping: '/own/*', beans: [Open] }), 'GET /own/open  Open.show'],
  [Door, 'Fastify serves GET /door by itself'],
])("fails the boot when a feature's route has no rule (%#)", async (source, message) => {
  await expect(createWebApp(app(source))).rejects.toThrow(message);
});

it('guards with a policy that a feature keeps to itself', async () => {
  const internal = [security({ rules: { '/open': permitAll } })];
  await using client = await clientFor({
    root: { beans: [feature('lib', { beans: [inServlet([Closed])], internal })] },
    servlets: [{ name: 'api', beans: [Open] }],
  });

  expect([(await client.get('/open')).status, (await client.get('/closed')).status]).toEqual([200, 401]);
});

it("does not let the app's security() drop the rules of a feature's", async () => {
  const own = servletBean({
    name: 'own',
    mapping: '/own/*',
    beans: [Open, security({ rules: { '/**': hasRole('admin') } })],
  });
  const beans = [security({ rules: { '/**': permitAll } }), feature('lib', { beans: [own] })];

  await expect(createWebApp({ root: { beans }, servlets: [] })).rejects.toThrow('has a security() of its own');
});
