import type { IncomingMessage, ServerResponse } from 'node:http';
import { http2StreamOf } from '../connection/connection-state.js';

/** Milliseconds that a refused client gets to notice the refusal and stop sending. */
const LINGER_TIME = 2000;

/** Drops the rest of a refused request's body. Left half read, it would block the connection. */
export function discardUnreadBody(request: IncomingMessage, response: ServerResponse, isLast: boolean): void {
  const stream = http2StreamOf(request);
  if (stream) {
    request.unpipe().resume();
    const timer = setTimeout(() => stream.writableFinished && stream.close(), LINGER_TIME);
    stream.once('close', () => clearTimeout(timer));
    return;
  }
  response.once('finish', () => request.unpipe().resume());
  if (!isLast) return;

  // Closing a socket that has unread bytes resets it, and the client then loses the response.
  const { socket } = request;
  // A connection that is a plain stream, as the test client's is, has no `destroySoon`.
  const close: () => void = (socket.destroySoon ?? socket.end).bind(socket);
  socket.destroySoon = () => {
    if (request.complete || socket.destroyed) return close();
    const timer = setTimeout(() => socket.destroy(), LINGER_TIME);
    socket.once('close', () => clearTimeout(timer));
    request.once('end', close);
  };
}
