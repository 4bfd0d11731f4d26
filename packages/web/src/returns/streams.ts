import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import type { BodyWriter } from '../converters/body-writer.js';
import { MediaType } from '../http/media-type.js';
import { pipeBody } from '../http/pipe-body.js';
import { toJson } from '../http/response.js';
import { ResponseBodyEmitter, SseEmitter, StreamingResponseBody } from './emitters.js';
import { formatEvent } from './server-sent-event.js';

export type Stream = ResponseBodyEmitter | StreamingResponseBody | AsyncIterable<unknown>;

const EVENT_STREAM = 'text/event-stream';

export function isStream(value: unknown): value is Stream {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Symbol.asyncIterator in value || value instanceof ResponseBodyEmitter || value instanceof StreamingResponseBody
  );
}

/** Resolves when the stream has ended, so that interceptors and scopes last as long as it does. */
export async function sendStream(stream: Stream, invocation: HandlerInvocation, writer: BodyWriter): Promise<void> {
  const { request, response } = invocation;
  const declared = request.dispatch?.producibleTypes?.filter(({ isConcrete }) => isConcrete) ?? [];
  const chosen = declared.find((type) => (request.dispatch?.negotiation.accepted(request).rankOf(type) ?? 0) >= 0);
  const type =
    response.getHeader('content-type') ??
    chosen?.toString() ??
    (request.headers.accept === EVENT_STREAM && !('pipe' in stream) ? EVENT_STREAM : undefined);
  const isEvents = stream instanceof SseEmitter || (type?.startsWith(EVENT_STREAM) ?? false);
  if (type || isEvents) response.header('content-type', isEvents ? `${EVENT_STREAM}; charset=utf-8` : (type as string));
  if (isEvents && !response.getHeader('cache-control')) response.header('cache-control', 'no-cache, no-transform');
  const open = (): unknown => isEvents && response.write('');
  const typed = <Chunk>(chunk: Chunk, fallback: string): Chunk => {
    if (!response.isCommitted && !response.getHeader('content-type')) response.header('content-type', fallback);
    return chunk;
  };
  const raw = (chunk: string | Uint8Array): string | Uint8Array =>
    typed(chunk, typeof chunk === 'string' ? 'text/plain; charset=utf-8' : 'application/octet-stream');

  await untilStopped(invocation, isEvents || stream instanceof ResponseBodyEmitter, async (stop) => {
    await request.dispatch?.startConcurrentHandling();
    if (stream instanceof ResponseBodyEmitter) {
      const encode = (item: unknown, contentType: string | undefined): string | Uint8Array => {
        const { converter, type: own } = writer.chooseFor(item, contentType ? MediaType.of(contentType) : undefined);
        return raw(converter.write?.(item, own) ?? '');
      };
      return stream.emit(
        invocation,
        stop,
        (item, contentType) => response.write(isEvents ? formatEvent(item) : encode(item, contentType)),
        open,
      );
    }
    if (stream instanceof StreamingResponseBody) {
      if (request.raw.method === 'HEAD') return;
      // Throwing ends a producer that looks at nothing but its writes.
      const write = async (chunk: string | Uint8Array): Promise<void> =>
        stop.aborted ? stop.throwIfAborted() : response.write(raw(chunk));
      return stream.writeTo(write, stop);
    }
    const encode = (chunk: unknown): string | Uint8Array => {
      if (isEvents && !ArrayBuffer.isView(chunk)) return formatEvent(chunk);
      if (typeof chunk === 'string' || ArrayBuffer.isView(chunk)) return raw(chunk as string | Uint8Array);
      return typed(`${toJson(chunk)}\n`, 'application/x-ndjson');
    };
    open();
    return pipeBody(stream, request, response, encode, stop);
  });
}

/** A stream with no end of its own is stopped by a shutdown, too. Failures that the stopping caused are no errors. */
async function untilStopped(
  { request, response }: HandlerInvocation,
  isEndless: boolean,
  send: (stop: AbortSignal) => Promise<void>,
): Promise<void> {
  const { endlessStreams, isDraining } = request.services;
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  if (response.signal.aborted || (isEndless && isDraining)) stop();
  response.signal.addEventListener('abort', stop);
  if (isEndless) endlessStreams.add(stop);
  try {
    await send(controller.signal);
  } catch (error) {
    if (!controller.signal.aborted || (error as Error | undefined)?.name !== 'AbortError') throw error;
  } finally {
    endlessStreams.delete(stop);
  }
}
