import { EventEmitter, once } from 'node:events';
import { expect, it } from '@jest/globals';
import { type Health, HealthIndicator } from '@mvc/actuator';
import { bean } from '@mvc/core';
import { GetMapping, RestController } from '@mvc/web';
import type { TestClient } from '@mvc/web/testing';
import { actuatorClient } from './actuator-client.js';

const indicator = (name: string, value: HealthIndicator) => bean(HealthIndicator, { name, value });
const failing = indicator('mailHealthIndicator', { health: () => Promise.reject(new Error('No route to the relay')) });

async function probes(client: TestClient): Promise<string[]> {
  const responses = await Promise.all(
    ['', '/liveness', '/readiness'].map((path) => client.get(`/actuator/health${path}`)),
  );
  return responses.map((response) => `${response.status} ${response.json<Health>().status}`);
}

it('is up without any indicator', async () => {
  expect(await probes(await actuatorClient())).toEqual(['200 UP', '200 UP', '200 UP']);
});

it('asks each indicator only for its own probe', async () => {
  const stuck = indicator('worker', { probe: 'liveness', health: () => ({ status: 'DOWN' }) });
  expect(await probes(await actuatorClient({ root: [failing] }))).toEqual(['503 DOWN', '200 UP', '503 DOWN']);
  expect(await probes(await actuatorClient({ root: [stuck] }))).toEqual(['503 DOWN', '503 DOWN', '200 UP']);
});

it('tells why only with showDetails', async () => {
  const health = async (showDetails: boolean) =>
    (await (await actuatorClient({ root: [failing], initParams: { showDetails } })).get('/actuator/health')).json();
  expect(await health(false)).toEqual({ status: 'DOWN' });
  expect(await health(true)).toEqual({
    status: 'DOWN',
    components: { mail: { status: 'DOWN', details: { error: 'No route to the relay' } } },
  });
});

it('gives up on an indicator that never answers, and tells it so', async () => {
  const signals: AbortSignal[] = [];
  const silent = indicator('silent', { health: (signal) => new Promise(() => signals.push(signal)) });
  const client = await actuatorClient({ root: [silent], initParams: { timeout: 1 } });
  expect((await client.get('/actuator/health')).status).toBe(503);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});

it('fails readiness, but not liveness, while a request drains', async () => {
  const gate = new EventEmitter();
  @RestController()
  class Slow {
    @GetMapping('/slow')
    async slow() {
      gate.emit('entered');
      await once(gate, 'open');
      return 'done';
    }
  }
  const client = await actuatorClient({ site: [Slow] });
  const slow = client.get('/slow');
  await once(gate, 'entered');
  const closing = client.close();
  const during = await probes(client).finally(() => gate.emit('open'));
  await closing;
  expect(during).toEqual(['503 OUT_OF_SERVICE', '200 UP', '503 OUT_OF_SERVICE']);
  expect((await slow).text).toBe('done');
});

it('answers 404 and 405 for anything else, and refuses a bad setting', async () => {
  const client = await actuatorClient();
  expect([(await client.get('/actuator/env')).status, (await client.post('/actuator/health')).status]).toEqual([
    404, 405,
  ]);
  await expect(actuatorClient({ initParams: { timeout: 0 } })).rejects.toThrow('The initParam timeout of "actuator"');
});
