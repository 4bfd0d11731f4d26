import type { Readable } from 'node:stream';
import type { HttpRequest } from '../request/request.js';
import type { HttpResponse } from './response.js';

/**
 * Writes each chunk at the client's pace. The source is released when the client leaves, when
 * `stop` fires, and for `HEAD` as soon as the content type is known. A source that fails before its
 * first chunk leaves the response untouched.
 */
export async function pipeBody<Chunk>(
  source: AsyncIterable<Chunk>,
  request: HttpRequest,
  response: HttpResponse,
  encode: (chunk: Chunk) => string | Uint8Array,
  stop: AbortSignal = response.signal,
): Promise<void> {
  const reader = (source as Partial<ReadableStream<Chunk>>).getReader?.();
  const iterator = reader ? undefined : source[Symbol.asyncIterator]();
  // A source that is waiting for its next chunk must not keep the request alive.
  let interrupt = (): void => {};
  const onStop = (): void => interrupt();
  const next = (): Promise<{ done?: boolean; value?: Chunk }> =>
    new Promise((resolve, reject) => {
      interrupt = () => resolve({ done: true });
      Promise.resolve(reader?.read() ?? iterator?.next()).then((step) => resolve(step ?? { done: true }), reject);
    });
  stop.addEventListener('abort', onStop);
  try {
    const isHead = request.raw.method === 'HEAD';
    while (!stop.aborted && !(isHead && response.getHeader('content-type'))) {
      const { done, value } = await next();
      if (done || stop.aborted) break;
      await response.write(encode(value as Chunk));
    }
  } finally {
    stop.removeEventListener('abort', onStop);
    (source as Partial<Readable>).on?.('error', () => {}).destroy();
    Promise.resolve(reader?.cancel() ?? iterator?.return?.()).catch((err: unknown) => {
      request.logger.debug({ err }, 'Releasing the source of a response failed');
    });
  }
}
