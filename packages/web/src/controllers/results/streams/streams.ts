import type { Readable } from 'node:stream';
import { handled } from '@mvc/core/internal';
import { abortUnlessReadSoon } from '../../../http/connection/connection-state.js';
import { pipeBody } from '../../../http/response/pipe-body.js';
import { exchangeOf } from '../../../servlet/servlet-exchange.js';
import { dispatchOf, servletSettingsOf } from '../../../strategies/dispatch-state.js';
import type { Invocation } from '../../adapter/invocation.js';
import type { HandlerInvocation } from '../../arguments/argument-resolver.js';
import { ResponseBodyEmitter, SseEmitter, StreamingResponseBody } from './emitters.js';
import { fileStream, isWholeFile } from './sized-bodies.js';
import { EVENT_STREAM, JSON_LINES, StreamEncoder } from './stream-encoder.js';

export type Stream = ResponseBodyEmitter | StreamingResponseBody | AsyncIterable<unknown>;

const BODILESS = new Set([204, 205, 304]);

export function isStream(value: unknown): value is Stream {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Symbol.asyncIterator in value || value instanceof ResponseBodyEmitter || value instanceof StreamingResponseBody
  );
}

/** Resolves when the stream has ended, so that interceptors and scopes last as long as it does. */
export async function sendStream(given: Stream, invocation: Invocation): Promise<void> {
  invocation.isHandled = true;
  // The headers of a stream leave before its handler's work is wound up.
  invocation.passFlashOn();
  // A Node stream keeps its error for its reader, but with no listener the event would end the process first.
  (given as Partial<Readable>).on?.('error', () => {});
  let stream: Stream | undefined;
  try {
    if (BODILESS.has(invocation.response.statusCode)) return;
    // The stream goes on after its handler has returned, and must not hold up the visitor's other requests.
    const { session } = exchangeOf(invocation.request);
    if (session) await session.unlock();
    stream = isWholeFile(given) ? await fileStream(given, invocation) : given;
  } finally {
    if (!stream) await releaseStream(given, invocation);
  }
  await (invocation.interest?.signal.aborted ? releaseStream(stream, invocation) : writeStream(stream, invocation));
}

async function writeStream(stream: Stream, invocation: Invocation): Promise<void> {
  const { request, response } = invocation;
  const type = contentTypeOf(stream, invocation);
  if (type) response.header('content-type', type.startsWith(EVENT_STREAM) ? `${EVENT_STREAM}; charset=utf-8` : type);
  const encoder = new StreamEncoder(response, invocation.result !== undefined);
  const cacheControl = encoder.isEvents ? 'no-cache, no-transform' : invocation.controllerSettings?.cacheControl;
  if (cacheControl && !response.getHeader('cache-control')) response.header('cache-control', cacheControl);
  const declared = invocation.result?.items(response.statusCode, request) ?? ((item: unknown) => item);
  // An event stream may stay silent for long, and its client is waiting for the headers.
  const open = (): unknown => encoder.isEvents && response.write('');

  await untilStopped(invocation, encoder.isEvents || stream instanceof ResponseBodyEmitter, async (controller) => {
    const stop = controller.signal;
    await dispatchOf(request)?.run.startConcurrentHandling();
    if (invocation.interest?.signal.aborted) return releaseStream(stream, invocation);
    if (stream instanceof ResponseBodyEmitter) {
      return stream.emit(
        invocation,
        stop,
        (item, itemType) =>
          response.write(encoder.converted(declared(item), itemType, invocation.method.tools.settings.writer)),
        open,
      );
    }
    if (stream instanceof StreamingResponseBody) return runProducer(stream, invocation, encoder, controller);
    open();
    await pipeBody(stream, request, response, (item) => encoder.item(declared(item)), stop);
    if (encoder.ending && !stop.aborted) await response.write(encoder.ending);
  });
}

/** Lets go of a stream that the response has no use for. */
export async function releaseStream(stream: Stream, invocation: HandlerInvocation): Promise<void> {
  const stop = AbortSignal.abort();
  const ignore = (): void => {};
  if (stream instanceof ResponseBodyEmitter) return stream.emit(invocation, stop, ignore, ignore);
  if (stream instanceof StreamingResponseBody) return;
  return pipeBody(stream, invocation.request, invocation.response, String, stop);
}

function contentTypeOf(stream: Stream, { request, response, result }: Invocation): string | undefined {
  if (stream instanceof SseEmitter) return EVENT_STREAM;
  const { headers } = request;
  const declared = dispatchOf(request)?.producibleTypes?.filter(({ isConcrete }) => isConcrete);
  const type =
    response.getHeader('content-type') ??
    (declared && servletSettingsOf(request).negotiation.accepted(request).best(declared)?.toString());
  if (type || (headers.accept === EVENT_STREAM && !('pipe' in stream))) return type ?? EVENT_STREAM;
  // A declared list is the same to a client, whether it is streamed or not.
  const isArray =
    result?.isList(response.statusCode) && Symbol.asyncIterator in stream && headers.accept !== JSON_LINES;
  return isArray ? 'application/json' : undefined;
}

/** For `HEAD` it runs only as far as is needed to learn the content type. */
async function runProducer(
  producer: StreamingResponseBody,
  { request, response }: HandlerInvocation,
  encoder: StreamEncoder,
  controller: AbortController,
): Promise<void> {
  const isHead = request.raw.method === 'HEAD';
  if (isHead && response.getHeader('content-type')) return;
  const { signal } = controller;
  let failure: { readonly error: unknown } | undefined;
  let refusal: Promise<never> | undefined;
  // Writes that nobody awaits share their promises, so that only their bytes wait for a slow reader.
  const write = (chunk: string | Uint8Array): Promise<void> => {
    // Rejecting ends a producer that looks at nothing but its writes.
    if (signal.aborted) return (refusal ??= handled(Promise.reject(signal.reason)));
    try {
      const writing = Promise.resolve(response.write(encoder.raw(chunk)));
      if (isHead) controller.abort();
      return writing;
    } catch (error) {
      failure ??= { error };
      controller.abort();
      return handled(Promise.reject(error));
    }
  };
  try {
    await producer.writeTo(write, signal);
  } catch (error) {
    failure ??= { error };
  }
  if (failure) throw failure.error;
}

/** A stream with no end of its own also ends with the app or its context. Failures that this causes are no errors. */
async function untilStopped(
  { request, response, interest }: Invocation,
  isEndless: boolean,
  send: (controller: AbortController) => Promise<void>,
): Promise<void> {
  const { endlessStreams, isDraining } = exchangeOf(request).container;
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const endNow = (): void => {
    stop();
    abortUnlessReadSoon(response.raw);
  };
  if (response.signal.aborted || (isEndless && isDraining)) stop();
  for (const signal of [response.signal, interest?.signal]) signal?.addEventListener('abort', stop);
  const ofContext = dispatchOf(request)?.endlessStreams;
  if (isEndless) {
    endlessStreams.add(endNow);
    ofContext?.add(endNow);
  }
  try {
    await send(controller);
  } catch (error) {
    if (!controller.signal.aborted || (error as Error | undefined)?.name !== 'AbortError') throw error;
  } finally {
    endlessStreams.delete(endNow);
    ofContext?.delete(endNow);
  }
}
