import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';

// Over HTTP/2, Node gives objects that only look like those of HTTP/1. This file knows the difference.

/** The status that logs and metrics give a request whose client left before it had the whole response. */
export const CLIENT_LEFT = 499;
/** In milliseconds. */
const LAST_BYTES_TIME = 250;

export function http2StreamOf(raw: IncomingMessage | ServerResponse): ServerHttp2Stream | undefined {
  return (raw as { stream?: ServerHttp2Stream }).stream;
}

/** Whether nothing more can be sent. */
export function isClosed(response: ServerResponse): boolean {
  const stream = http2StreamOf(response);
  return stream ? stream.destroyed || stream.closed : response.destroyed;
}

/** Whether all of the response has left. Node also calls a response finished when its connection was reset. */
export function isDelivered(response: ServerResponse): boolean {
  const stream = http2StreamOf(response);
  return stream
    ? !stream.aborted && !stream.rstCode && stream.writableEnded
    : response.writableFinished && !response.req.socket?.errored;
}

export function isAborted(response: ServerResponse): boolean {
  return isClosed(response) && !isDelivered(response);
}

/** Ends a response so that the client cannot take it for a whole one. Without an error, HTTP/2 would say that all is well. */
export function abortResponse(response: ServerResponse): void {
  response.destroy(http2StreamOf(response) && new Error('The response was cut.'));
}

/** For an endless stream that is told to end. A reader that has stalled would never take its last bytes. */
export function abortUnlessReadSoon(response: ServerResponse): void {
  setTimeout(() => isClosed(response) || !response.headersSent || abortResponse(response), LAST_BYTES_TIME).unref();
}

/** An HTTP/2 request that its client resets just ends, and half a body would look whole. */
export function failWhenCutShort(request: IncomingMessage): void {
  const stream = http2StreamOf(request);
  if (!stream) return;
  const fail = (): void => void request.on('error', () => {}).destroy(new Error('The request was reset.'));
  if (stream.aborted) fail();
  else stream.once('aborted', fail);
}
