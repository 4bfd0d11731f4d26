import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { RouterFunction, startWebApp } from '@mvc/web';
import { Gate } from '../gate.js';
import { Wire } from './wire.js';

// Only a private field of Node's socket tells whether a response has begun. This fails if Node changes that field.
it('does not write a refusal into the middle of a response', async () => {
  const gate = new Gate();
  const router = new RouterFunction().get('/', async ({ response }) => {
    await response.write('begun');
    await gate.pass();
  });
  await using app = await startWebApp({
    server: { port: 0 },
    servlets: [{ name: 'api', beans: [bean(RouterFunction, { value: router })] }],
  });
  const [streaming, idle] = [new Wire(app.url).request('GET /'), new Wire(app.url)];
  await streaming.receives('begun');

  await Promise.all([streaming, idle].map((wire) => wire.write('not HTTP\r\n\r\n').closed));
  gate.open();

  expect([streaming.statuses, idle.statuses]).toEqual([[200], [400]]);
});
