import { expect, it } from '@jest/globals';
import { MeterBinder } from '@mvc/actuator';
import { bean, Gauge as CoreGauge } from '@mvc/core';
import {
  GetMapping,
  HandlerExecutionChain,
  HandlerMapping,
  type HttpRequest,
  HttpRequestHandler,
  type HttpResponse,
  RestController,
} from '@mvc/web';
import type { TestClient } from '@mvc/web/testing';
import { Gauge, register } from 'prom-client';
import { actuatorClient } from './actuator-client.js';

@RestController()
class Books {
  @GetMapping('/books/{id}')
  show() {
    return 'a book';
  }

  @GetMapping('/broken')
  broken() {
    throw new Error('Broken');
  }
}

async function counts(client: TestClient): Promise<string[]> {
  return (await client.get('/actuator/prometheus')).text.match(/(?<=^http_server_requests_seconds_count).*/gm) ?? [];
}

it('labels requests by pattern, and by nothing that a client chooses', async () => {
  const client = await actuatorClient({ site: [Books] });
  for (const path of ['/books/1', '/books/2?q=a', '/broken', '/unknown/1', '/unknown/2']) await client.get(path);
  for (const method of ['PROPFIND', 'MKCOL']) await client.request(method, '/unknown');
  expect(await counts(client)).toEqual([
    '{servlet="site",method="GET",pattern="/books/{id}",status="200"} 2',
    '{servlet="site",method="GET",pattern="/broken",status="500"} 1',
    '{servlet="site",method="GET",pattern="NONE",status="404"} 2',
    '{servlet="site",method="OTHER",pattern="NONE",status="404"} 2',
  ]);
});

it('bounds the patterns of a mapping that reports raw paths', async () => {
  class Anything extends HttpRequestHandler {
    handleRequest(_request: HttpRequest, response: HttpResponse) {
      response.send('ok');
    }
  }
  class Careless extends HandlerMapping {
    getHandler(request: HttpRequest) {
      request.match = { pattern: request.path, variables: {}, segments: request.lookupSegments };
      return new HandlerExecutionChain(new Anything());
    }
  }
  const client = await actuatorClient({ root: [bean(Careless)], initParams: { maxPatterns: 2 } });
  for (const path of ['/a', '/b', '/c', '/d', '/a']) await client.get(path);
  expect((await counts(client)).map((line) => line.replace(/.*pattern="(.*?)".*\}/, '$1'))).toEqual([
    '/a 2',
    '/b 1',
    'OTHER 2',
  ]);
});

it('goes on counting after a servlet is refreshed, and shares nothing with another app', async () => {
  const client = await actuatorClient({ site: [Books] });
  const other = await actuatorClient({ site: [Books] });
  await client.get('/books/1');
  await client.app.servlet('site').refresh();
  await client.get('/books/1');
  expect(await counts(client)).toEqual([expect.stringMatching(/ 2$/)]);
  expect(await counts(other)).toEqual([]);
  expect(register.getMetricsAsArray()).toEqual([]);
});

it('adds the metrics of a MeterBinder', async () => {
  const value: MeterBinder = {
    bindTo: (registry) => new Gauge({ name: 'loans', help: 'Loans.', registers: [registry] }).set(7),
  };
  const response = await (await actuatorClient({ root: [bean(MeterBinder, { value })] })).get('/actuator/prometheus');
  expect(response.text).toContain('\nloans 7\n');
  expect(response.headers['content-type']).toContain('version=0.0.4');
});

it('serves no metrics when they are off', async () => {
  expect((await (await actuatorClient({ initParams: { metrics: false } })).get('/actuator/prometheus')).status).toBe(
    404,
  );
});

it('reports the gauges of the root, and leaves out one that fails or hangs', async () => {
  const gauge = (name, measure) =>
    bean(CoreGauge, { name, value: { name, help: 'A test.', labelNames: ['kind'], measure } });
  const root = [
    gauge('fine', () => [{ labels: { kind: 'a"b' }, value: 2 }]),
    gauge('failing', () => Promise.reject(new Error('No.'))),
    gauge('hanging', () => new Promise(() => {})),
  ];
  const client = await actuatorClient({ root, initParams: { timeout: 20 } });

  const { text } = await client.get('/actuator/prometheus');

  expect(text.match(/^(fine|failing|hanging).*/gm)).toEqual(['fine{kind="a\\"b"} 2']);
});
