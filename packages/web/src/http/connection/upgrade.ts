import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type Duplex, Writable } from 'node:stream';
import { ServerResponse as NodeResponse } from './node-http.js';

/**
 * Why a connection is to end. `shutdown` also stands for a live refresh. `login-unknown` means that the session store has
 * not been able to tell whether the login still holds.
 */
export type StopReason = 'shutdown' | 'login-ended' | 'login-unknown';

/** Speaks another protocol than HTTP on a connection. Give one to `response.upgrade`. */
export interface HttpUpgradeHandler {
  /**
   * Gets the connection once the filters and interceptors have ended, unless one of them has failed. It must write the
   * 101 itself, with these lines among its headers. The request and its beans last until the promise settles. Then the
   * connection is destroyed.
   */
  serve(connection: Duplex, headers: readonly string[]): Promise<void>;
  /** Says goodbye to the client. The connection is destroyed a second later in any case. */
  stop(reason: StopReason): void;
}

/** The protocol of each request that asks for another, and that Node has taken its parser off. */
export const UPGRADES = new WeakMap<IncomingMessage, string>();

/**
 * Node gives such a request no response. This one is the last of its connection, and behaves as any other. It throws if
 * an earlier response is still on that connection. All that is used of `assignSocket` and `detachSocket` is in this file.
 */
export function responseToUpgrade(request: IncomingMessage): ServerResponse {
  const response = new NodeResponse(request);
  response.assignSocket(request.socket.on('end', destroy).on('drain', passOnDrain));
  responses.set(request.socket, response);
  return response.setHeader('connection', 'close').once('finish', () => response.socket?.once('finish', destroy).end());
}

/**
 * Frees the connection for the new protocol's handler. The response goes nowhere from now on, and so can end as usual:
 * the server's hooks, the access log and the metrics all see a 101.
 */
export function detachResponse(response: ServerResponse): void {
  const { socket } = response.req;
  response.detachSocket(socket.off('end', destroy).off('drain', passOnDrain));
  responses.delete(socket);
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() }) as Socket;
  response.assignSocket(nowhere);
  response.once('close', () => response.detachSocket(nowhere));
}

const responses = new WeakMap<Duplex, ServerResponse>();

function destroy(this: Duplex): void {
  this.destroy();
}

function passOnDrain(this: Duplex): void {
  responses.get(this)?.emit('drain');
}
