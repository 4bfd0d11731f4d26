import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  DeferredResult,
  GetMapping,
  ResponseBodyEmitter,
  RestController,
  SseEmitter,
  startWebApp,
  StreamingResponseBody,
  type WebApp,
} from '@mvc/web';
import { configFor } from './apps.js';

const CHUNK = 'x'.repeat(64 * 1024);
// Several times what the buffers of two loopback sockets can hold.
const COUNT = 1024;

let handle: (signal: AbortSignal) => unknown;

@RestController()
class Downloads {
  @GetMapping('/') download(signal: AbortSignal) {
    return handle(signal);
  }
}

let app: WebApp;
beforeAll(async () => void (app = await startWebApp(configFor([Downloads]))));
afterAll(() => app.close());

class Source {
  made = 0;
  isReleased = false;

  *chunks(): Generator<string> {
    try {
      while (this.made < COUNT) {
        this.made++;
        yield CHUNK;
      }
    } finally {
      this.isReleased = true;
    }
  }

  /** Resolves once the event loop has gone round many times without a chunk being asked for. */
  async stalled(): Promise<void> {
    for (let quiet = 0, seen = -1; quiet < 200; seen = this.made, await nextTurn()) {
      quiet = seen === this.made ? quiet + 1 : 0;
    }
  }
}

function emitting(emitter: ResponseBodyEmitter, chunks: Iterable<string>): ResponseBodyEmitter {
  setImmediate(async () => {
    for (const chunk of chunks) {
      if (emitter.isCompleted) break;
      await emitter.send(chunk);
    }
    emitter.complete();
  });
  return emitter;
}

describe.each<[string, (chunks: Generator<string>) => unknown]>([
  ['a Node stream', (chunks) => Readable.from(chunks)],
  ['a web stream', (chunks) => Readable.toWeb(Readable.from(chunks))],
  [
    'an async iterable',
    async function* (chunks) {
      yield* chunks;
    },
  ],
  [
    'a producer',
    (chunks) =>
      new StreamingResponseBody(async (write) => {
        for (const chunk of chunks) await write(chunk);
      }),
  ],
  ['an emitter', (chunks) => emitting(new ResponseBodyEmitter(), chunks)],
  ['an SseEmitter', (chunks) => emitting(new SseEmitter(), chunks)],
])('%s', (_, make) => {
  async function stalledDownload(): Promise<{ source: Source; response: IncomingMessage }> {
    const source = new Source();
    handle = () => make(source.chunks());
    const [response] = (await once(get(app.url, { agent: false }), 'response')) as [IncomingMessage];
    await source.stalled();
    return { source, response };
  }

  it('waits for a reader that has stopped, and goes on when it reads again', async () => {
    const { source, response } = await stalledDownload();
    const madeWhileWaiting = source.made;
    let size = 0;
    for await (const chunk of response) size += (chunk as Buffer).length;

    expect(madeWhileWaiting).toBeLessThan(COUNT / 2);
    expect(Math.floor(size / CHUNK.length)).toBe(COUNT);
  });

  it('is released when the reader leaves', async () => {
    const { source, response } = await stalledDownload();
    response.destroy();
    while (!source.isReleased) await nextTurn();

    expect(source.made).toBeLessThan(COUNT / 2);
  });
});

it('fires the signal, and completes a deferred result, when the client leaves', async () => {
  const result = new DeferredResult(0);
  const request = get(app.url, { agent: false }).on('error', () => {});
  const signal = await new Promise<AbortSignal>((resolve) => (handle = (given) => (resolve(given), result)));
  request.destroy();
  await new Promise<void>((resolve) => result.onCompletion(resolve));

  expect([signal.aborted, result.setResult('late')]).toEqual([true, false]);
});

it('gives up on a reader rather than queue without end for an emitter that does not wait', async () => {
  const emitter = new SseEmitter();
  const failure = new Promise((resolve) => emitter.onError(resolve));
  handle = () => emitter;
  const [response] = (await once(get(app.url, { agent: false }), 'response')) as [IncomingMessage];
  response.on('error', () => {});
  for (const chunk of new Source().chunks()) void emitter.send(chunk);

  expect(await failure).toMatchObject({ code: 'MVC_SLOW_READER' });
  response.destroy();
});
