import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from '@jest/globals';
import { Gate } from '../gate.js';
import { faultyApp, type Stage } from './faulty-app.js';
import { until } from './live-app.js';
import { Wire } from './wire.js';

const directory = mkdtempSync(join(tmpdir(), 'mvc-faults-'));
afterAll(() => rmSync(directory, { recursive: true }));

const ALL = ['inner', 'outer', 'scope'];

/** Each stage, the status when it fails, and what is then cleaned up. A 200 had left before the stage began. */
const STAGES: [stage: string, status: number, ended: string[]][] = [
  ['session load', 503, ALL],
  ['filter', 500, ['scope']],
  ['multipart', 500, ['scope']],
  ['mapping', 500, ['scope']],
  ['preHandle', 500, ['outer', 'scope']],
  ['session lock', 503, ALL],
  ['argument', 500, ALL],
  ['converter', 400, ALL],
  ['handler', 500, ALL],
  ['session save', 503, ALL],
  ['postHandle', 500, ALL],
  ['exception resolver', 500, ALL],
  ['view resolver', 500, ALL],
  ['view', 500, ALL],
  ['afterCompletion', 200, ALL],
  ['listener', 200, ALL],
  ['filter, afterwards', 200, ALL],
  ['multipart clean-up', 200, ALL],
  ['scoped destroy', 200, ALL],
];

const BODY = [
  '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nOn disk',
  '--b\r\nContent-Disposition: form-data; name="note"\r\nContent-Type: text/x-note\r\n\r\nA note',
  '--b--\r\n',
].join('\r\n');

/** Starts a session with a sound request, and then sends one that meets the fault, once. */
async function provoke(faulty: string, fault: () => Promise<void>) {
  const cleanUps: string[] = [];
  let isArmed = false;
  const stage = ((name: string, work: () => unknown) => {
    if (name !== faulty || !isArmed) return work();
    isArmed = false;
    return fault().then(work);
  }) as Stage;
  const app = await faultyApp(stage, cleanUps, directory);
  const headers = { 'content-type': 'multipart/form-data; boundary=b', cookie: '' };
  const post = (): Promise<Response> => fetch(app.url, { method: 'POST', headers, body: BODY });
  headers.cookie = (await post()).headers.get('set-cookie')?.split(';')[0] as string;
  const settled = (): Promise<void> => until(() => app.container.requestsInFlight === 0);
  await settled();

  cleanUps.length = 0;
  isArmed = true;
  const client = new Wire(app.url).request(
    `POST /${faulty === 'exception resolver' ? '?then=fail' : ''}`,
    headers,
    BODY,
  );
  return { app, client, cleanUps, settled, post };
}

// Jest fails a test during which a rejection is left unhandled.
describe.each(STAGES)('in the stage "%s"', (stage, status, ended) => {
  const error = new Error('The secret cause.');
  const throwing = (): never => {
    throw error;
  };

  it.each([
    ['a throw', throwing],
    ['a rejection', () => new Promise<void>((_, reject) => setImmediate(reject, error))],
  ])(`%s gives one response, ${status}, and one clean-up`, async (_, fault) => {
    const { app, client, cleanUps, settled, post } = await provoke(stage, fault);

    await client.receives('\r\n\r\n');
    await settled();

    expect(cleanUps).toEqual(ended);
    expect(readdirSync(directory)).toEqual([]);
    if (status !== 400) await until(() => JSON.stringify(app.logs).includes(error.message));
    expect((await post()).status).toBe(200);
    await Promise.all([app.close(), client.closed]);
    expect(client.statuses).toEqual([status]);
    if (status !== 400) expect(client.text).not.toContain('secret');
  });

  it('a client that leaves causes one clean-up, and no error', async () => {
    const gate = new Gate();
    const { app, client, cleanUps, settled, post } = await provoke(stage, () => gate.pass());
    const sockets = (): Promise<number> =>
      new Promise((resolve) => app.fastify.server.getConnections((_, count) => resolve(count)));
    await gate.reached;

    const before = await sockets();
    client.leave();
    while ((await sockets()) >= before) await new Promise(setImmediate);
    gate.open();
    await settled();

    // A body that was not read yet may be lost with the connection, which ends the request ahead of the interceptors.
    expect(['session load', 'filter', 'multipart'].includes(stage) ? [ALL, ['scope']] : [ALL]).toContainEqual(cleanUps);
    expect(readdirSync(directory)).toEqual([]);
    expect(app.logs).toEqual([]);
    expect((await post()).status).toBe(200);
  });
});
