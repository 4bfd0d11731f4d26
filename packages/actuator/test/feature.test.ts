import { expect, it } from '@jest/globals';
import { actuator, HealthIndicator } from '@mvc/actuator';
import { feature } from '@mvc/core';
import { createWebApp, startWebApp } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';

const indicator = () =>
  class QueueHealth extends HealthIndicator {
    health = () => ({ status: 'UP' });
  };
const app = (beans, properties = {}) => ({ strict: '0.3', root: { beans, properties }, servlets: [{ name: 'api' }] });

it('takes its settings from options and, before those, from properties', async () => {
  const beans = [actuator({ mapping: '/a/*', showDetails: true }), feature('jobs', { internal: [indicator()] })];
  await using client = await clientFor(app(beans, { 'actuator.mapping': '/ops/*', 'actuator.timeout': '3s' }));

  expect((await client.get('/ops/health')).json()).toEqual({ status: 'UP', components: { queue: { status: 'UP' } } });
});

it('keeps indicators of one name apart, and is registered once', async () => {
  const options = { showDetails: true };
  const jobs = feature('jobs', { beans: [actuator(options)], internal: [indicator()] });
  await using client = await clientFor(app([actuator(options), indicator(), jobs]));

  expect(Object.keys((await client.get('/actuator/health')).json().components)).toEqual([
    'queueHealth',
    'jobs:queueHealth',
  ]);
});

it('has a port of its own, or is switched off', async () => {
  await using own = await startWebApp({ ...app([actuator({ port: 0 })]), server: { port: 0 } });
  await using off = await clientFor(app([actuator()], { 'actuator.enabled': false }));
  const urls = [own.urlOf('actuator'), own.url].map((url) => `${url}/actuator/health`);

  expect(await Promise.all(urls.map(async (url) => (await fetch(url)).status))).toEqual([200, 404]);
  expect((await off.get('/actuator/health')).status).toBe(404);
});

it('fails the boot for a bad property', async () => {
  await expect(createWebApp(app([actuator()], { 'actuator.port': 'high' }))).rejects.toThrow(
    'The property actuator.port is not valid.',
  );
});
