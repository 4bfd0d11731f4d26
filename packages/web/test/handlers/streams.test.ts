import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, it } from '@jest/globals';
import {
  GetMapping,
  ResponseBodyEmitter,
  ResponseEntity,
  RestController,
  SseEmitter,
  SseEvent,
  StreamingResponseBody,
} from '@mvc/web';
import { sharedClient } from './apps.js';

let result: unknown;

@RestController()
class Streams {
  @GetMapping('/any') any() {
    return result;
  }
  @GetMapping({ path: '/typed', produces: ['application/x-ndjson', 'application/json', 'text/event-stream'] }) typed() {
    return result;
  }
}

const client = sharedClient([Streams]);

function send(value: unknown, { path = '/any', method = 'GET', ...headers }: Record<string, string> = {}) {
  result = value;
  return client().request(method, path, { headers });
}

async function* items(...values: unknown[]): AsyncIterable<unknown> {
  yield* values;
}

function emitting(emitter: ResponseBodyEmitter, first: unknown, ...later: unknown[]): ResponseBodyEmitter {
  void emitter.send(first);
  setImmediate(async () => {
    for (const item of later) await emitter.send(item);
    emitter.complete();
  });
  return emitter;
}

const TEXT = 'text/plain; charset=utf-8';
const BYTES = 'application/octet-stream';
const EVENTS = 'text/event-stream; charset=utf-8';

describe.each<[string, () => unknown, string, string]>([
  ['a Node stream', () => Readable.from([Buffer.from('a'), Buffer.from('b')]), BYTES, 'ab'],
  ['a web stream', () => new Blob(['ab']).stream(), BYTES, 'ab'],
  ['an iterable of text', () => items('a', 'é'), TEXT, 'aé'],
  ['an iterable of objects', () => items({ n: 1n }, 2), 'application/x-ndjson', '{"n":"1"}\n2\n'],
  [
    'a producer',
    () =>
      new StreamingResponseBody(async (write) => {
        await write(Buffer.from('a'));
        await write('b');
      }),
    BYTES,
    'ab',
  ],
  ['an emitter', () => emitting(new ResponseBodyEmitter(), 'a', { n: 1 }), TEXT, 'a{"n":1}'],
  ['an SseEmitter', () => emitting(new SseEmitter(), 'a', { n: 1 }), EVENTS, 'data: a\n\ndata: {"n":1}\n\n'],
])('%s', (_, make, type, text) => {
  it('is sent', async () => {
    expect(await send(make())).toMatchObject({ status: 200, text, headers: { 'content-type': type } });
  });

  it("is sent with an entity's status and headers", async () => {
    expect(await send(ResponseEntity.status(201).attachment('a.txt').body(make()))).toMatchObject({
      status: 201,
      text,
      headers: { 'content-disposition': 'attachment; filename="a.txt"' },
    });
  });

  it('gives HEAD the type that GET has', async () => {
    expect(await send(make(), { method: 'HEAD' })).toMatchObject({
      status: 200,
      text: '',
      headers: { 'content-type': type },
    });
  });
});

describe.each<[string, (body: unknown) => unknown, Record<string, string>, number]>([
  ['HEAD', (body) => body, { method: 'HEAD' }, 200],
  ['HEAD with a known type', (body) => ResponseEntity.ok().contentType('text/csv').body(body), { method: 'HEAD' }, 200],
  ['a 204', (body) => ResponseEntity.noContent().body(body), {}, 204],
  ['a 304', (body) => ResponseEntity.ok().eTag('a').body(body), { 'if-none-match': '"a"' }, 304],
  [
    'a 412',
    (body) => ResponseEntity.ok().lastModified(new Date()).body(body),
    { 'if-unmodified-since': new Date(0).toUTCString() },
    412,
  ],
])('%s releases an endless', (_, wrap, request, status) => {
  it.each<[string, (release: () => void) => unknown]>([
    [
      'Node stream',
      (release) =>
        new Readable({
          read() {
            this.push('a');
          },
          destroy: release,
        }),
    ],
    ['web stream', (release) => new ReadableStream({ pull: (controller) => controller.enqueue('a'), cancel: release })],
    ['emitter', (release) => new SseEmitter().onCompletion(release)],
  ])('%s', async (_, make) => {
    let releases = 0;

    expect(await send(wrap(make(() => void releases++)), request)).toMatchObject({ status, text: '' });
    expect(releases).toBe(1);
  });
});

it.each([
  ['*/*', [{ n: 1 }, 2], '{"n":1}\n2\n'],
  ['application/x-ndjson;q=0.5, application/json', [{ n: 1 }, 'a', null], '[{"n":1},"a",null]'],
  ['application/json', [], '[]'],
  ['application/json', ['{"written":', '"by hand"}'], '{"written":"by hand"}'],
  ['text/event-stream', [{ n: 1 }, 'a'], 'data: {"n":1}\n\ndata: a\n\n'],
])('writes an iterable for Accept: %s', async (accept, values, text) => {
  expect((await send(items(...values), { path: '/typed', accept })).text).toBe(text);
});

it('lets no line break start a field of an event', async () => {
  const event = new SseEvent({
    id: '1\ndata: x',
    event: 'a\r\nb',
    retry: 5,
    comment: 'c\nd',
    data: 'one\r\ntwo\rid: 9',
  });

  expect(await send(emitting(new SseEmitter(), event))).toMatchObject({
    text: 'id: 1 data: x\nevent: a b\nretry: 5\n: c\n: d\ndata: one\ndata: two\ndata: id: 9\n\n',
    headers: { 'cache-control': 'no-cache, no-transform' },
  });
});

it.each(['GET', 'HEAD'])('answers %s with an error when the source fails before its first chunk', async (method) => {
  const missing = () => createReadStream(new URL('no-such-file', import.meta.url));

  expect((await send(missing, { method })).status).toBe(500);
});

it('cuts the connection when the source fails later', async () => {
  const failing = new StreamingResponseBody(async (write) => {
    await write('half');
    throw new Error('The disk is gone.');
  });

  await expect(send(failing)).rejects.toMatchObject({ code: 'ECONNRESET' });
});

it('ends an emitter at its time limit: with 503 if it was silent', async () => {
  const calls: string[] = [];
  const talking = new ResponseBodyEmitter(1)
    .onTimeout(() => calls.push('timeout'))
    .onCompletion(() => calls.push('completion'));
  void talking.send('a');

  expect(await send(talking)).toMatchObject({ status: 200, text: 'a' });
  expect(calls).toEqual(['timeout', 'completion']);
  expect((await send(new ResponseBodyEmitter(1))).status).toBe(503);
});
