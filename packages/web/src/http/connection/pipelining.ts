import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const queues = new WeakMap<Socket, Set<ServerResponse>>();

/**
 * Node closes only the response whose turn it is when a connection ends. One that is queued behind
 * it would never learn that its client has left, and a stream would run for ever.
 */
export function closeWithConnection({ socket }: IncomingMessage, response: ServerResponse): void {
  if (response.socket !== null || response.writableEnded || response.destroyed) return;
  if (socket.destroyed) return close(response);
  const queue = queues.get(socket) ?? newQueue(socket);
  queue.add(response.once('socket', () => queue.delete(response)));
}

function newQueue(socket: Socket): Set<ServerResponse> {
  const queue = new Set<ServerResponse>();
  queues.set(socket, queue);
  socket.once('close', () => queue.forEach(close));
  return queue;
}

function close(response: ServerResponse): void {
  response.destroy().emit('close');
}
