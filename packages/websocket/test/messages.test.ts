import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { Int } from '@mvc/core';
import { Field } from '@mvc/web';
import { openSocket } from '@mvc/websocket/testing';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { dial, echo, eventually, frame, Gate, head, listen, rawClient, serving, start } from './sockets.js';

const Said = z.object({ text: z.string().max(5) });

async function talk(handle, options = {}, limits = {}) {
  const client = await start([serving(handle, options)], { limits });
  return Object.assign(await openSocket(client, '/socket'), { logged: client.logged });
}

describe('messages', () => {
  it('are text and bytes without schemas', async () => {
    const socket = await talk(echo);
    const sent = ['', 'été 🌞', Buffer.from([0, 255]), Buffer.alloc(0)];

    for (const each of sent) socket.send(each);

    expect(await Promise.all(sent.map(() => socket.receive()))).toEqual(sent);
  });

  class SaidForm {
    @Field(z.string().max(5)) text: string;
  }

  it.each([
    ['zod', Said],
    ['valibot', v.object({ text: v.pipe(v.string(), v.maxLength(5)) })],
    ['arktype', type({ text: 'string <= 5' })],
    ['a class', SaidForm],
  ])('are checked and filtered by %s', async (_, schema) => {
    const heard = [];
    const socket = await talk(
      async (socket) => {
        for await (const said of socket) await socket.send({ ...said, secret: heard.push(said.text) });
      },
      { receives: schema, sends: schema },
    );

    for (const text of ['hello', 'too long', 'after']) socket.send({ text });

    expect(await socket.receiveJson()).toEqual({ text: 'hello' });
    expect(await socket.closed).toEqual({ code: 1007, reason: expect.stringMatching(/^text: .*5/) });
    expect([heard, socket.logged]).toEqual([['hello'], []]);
  });

  it('keep their order through an async schema, and across two loops', async () => {
    const receives = z.number().refine((wait) => sleep(wait, true));
    const socket = await talk(
      async (socket) => {
        for await (const _ of socket) break;
        await echo(socket);
      },
      { receives, sends: Int },
    );

    for (const wait of [2, 30, 0]) socket.send(wait);

    expect([await socket.receiveJson(), await socket.receiveJson()]).toEqual([30, 0]);
  });

  it.each([
    ['no JSON', '{', 1007, 'The message is not valid JSON'],
    ['a prototype', '{"__proto__":{}}', 1007, 'not valid JSON'],
    ['too many levels', '['.repeat(65) + ']'.repeat(65), 1007, 'limits.jsonDepth'],
    ['a list for an object', '[]', 1007, 'must be a JSON object'],
    ['bytes', Buffer.from('{}'), 1003, 'must be JSON text'],
    ['too many bytes', `"${'a'.repeat(199)}"`, 1009, 'too large'],
  ])('with %s close the socket with a reason', async (_, message, code, reason) => {
    const socket = await talk(echo, { receives: Object }, { maxMessageSize: 200 });

    socket.send(message);

    expect(await socket.closed).toEqual({ code, reason: expect.stringContaining(reason) });
  });

  it('that came before the close still reach a handler that was busy', async () => {
    const [gate, heard] = [new Gate(), []];
    const socket = await talk(async (socket) => {
      await gate.pass();
      for await (const message of socket) heard.push(message);
    });
    socket.send('last');
    socket.send(Buffer.from('words'));

    const closing = socket.close();
    await socket.closed;
    gate.open();
    await closing;

    expect(heard).toEqual(['last', Buffer.from('words')]);
  });
});

describe('a handler', () => {
  it('closes with its own code, and a reason that is cut between characters', async () => {
    const socket = await talk((socket) => socket.close(4001, 'é'.repeat(100)));

    expect(await socket.closed).toEqual({ code: 4001, reason: 'é'.repeat(61) });
  });

  it.each([
    ['throws', () => Promise.reject(new Error('The password is x.')), {}, 'The password'],
    ['closes with a code that no frame may have', (socket) => socket.close(1006), {}, 'code 1006'],
    ['is a generator', async function* () {}, {}, 'has returned a stream'],
    ['sends an object with no schema', (socket) => socket.send({}), {}, 'the option sends'],
    [
      'does not await a send that breaks its schema',
      (socket) => void socket.send({ text: 7 }),
      { sends: Said },
      'breaks its sends',
    ],
  ])('that %s gets 1011 and one log line', async (_, handle, options, message) => {
    const socket = await talk(handle, options);

    expect(await socket.closed).toEqual({ code: 1011, reason: 'The handler failed.' });
    expect(socket.logged.map(({ err }) => err.message)).toEqual([expect.stringContaining(message)]);
  });

  it('ends quietly by the signal, or by sending long after the close', async () => {
    const dropped = [];
    const sockets = [
      await talk(({ signal }) => sleep(60_000, 0, { signal })),
      await talk(async (socket) => {
        for (;;) {
          await socket.send('tick');
          dropped.push(await sleep(100, socket.signal.aborted));
        }
      }),
    ];

    await Promise.all(sockets.map((socket) => socket.close()));

    expect([dropped.at(-1), sockets.flatMap(({ logged }) => logged)]).toEqual([true, []]);
  });
});

describe('limits', () => {
  const CHUNK = Buffer.alloc(60_000);

  it('answer 503 while all places are taken', async () => {
    const client = await start([serving()], { limits: { maxSockets: 1 } });
    const first = await openSocket(client, '/socket');

    await expect(openSocket(client, '/socket')).rejects.toMatchObject({ status: 503 });
    await first.close();
    await openSocket(client, '/socket');
  });

  it('make a client wait for a slow handler, which loses nothing', async () => {
    const gate = new Gate();
    let count = 0;
    const handler = serving(async (socket) => {
      await gate.pass();
      for await (const _ of socket) count++;
    });
    const socket = await dial(
      `${(await listen([handler], { limits: { maxUnreadBytes: 1000, pingInterval: 100 } })).url}/socket`,
    );

    for (let index = 0; index < 500; index++) socket.send(CHUNK);
    await sleep(400);
    expect(socket.bufferedAmount).toBeGreaterThan(0);
    gate.open();

    await eventually(() => expect(count).toBe(500));
  });

  it('close the socket of a handler that never reads', async () => {
    const socket = await talk(
      ({ signal }) => sleep(60_000, 0, { signal }),
      {},
      { maxUnreadBytes: 1000, slowTimeout: 50 },
    );

    for (let index = 0; index < 100; index++) socket.send('');

    expect((await socket.closed).code).toBe(1013);
    expect(socket.logged[0].msg).toContain('Sockets.serve has stopped reading');
  });

  it('make send wait for a slow reader, and go on when it reads', async () => {
    let sent = 0;
    const handler = serving(async (socket) => {
      await socket[Symbol.asyncIterator]().next();
      for (; sent < 500; sent++) await socket.send(CHUNK);
    });
    const socket = await dial(`${(await listen([handler])).url}/socket`);

    socket.pause();
    socket.send('go');
    await sleep(300);
    expect(sent).toBeLessThan(500);
    socket.resume();

    expect([await socket.closed, socket.received.length]).toEqual([[1000, ''], 500]);
  });

  it.each([
    ['stays slow', { slowTimeout: 100 }, (sending) => sending],
    ['is sent too much by a handler that does not wait', { maxUnsentBytes: 100_000 }, () => {}],
  ])('close the socket of a reader that %s', async (_, limits, wait) => {
    let sent = 0;
    const handler = serving(async (socket) => {
      for (; !socket.signal.aborted; sent++) await wait(socket.send(CHUNK));
    });
    const app = await listen([handler], { limits });

    rawClient(app, head()).pause();

    await eventually(() => expect([sent > 0, app.container.requestsInFlight]).toEqual([true, 0]));
    expect(sent).toBeLessThan(1000);
  });

  it('drop a client that answers no ping, and keep one that does', async () => {
    const app = await listen([serving()], { limits: { pingInterval: 300 } });
    const alive = await dial(`${app.url}/socket`);

    await rawClient(app, head()).ended;
    alive.send('here');

    await eventually(() => expect(alive.received).toEqual(['here']));
  });

  it('take a message that came in one packet with the handshake', async () => {
    const client = rawClient(await listen([serving()]), head(), frame(1, 'early'));

    await eventually(() => expect(client.text).toMatch(/^HTTP\/1.1 101[^]*early$/));
  });
});
