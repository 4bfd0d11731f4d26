import type { IncomingHttpHeaders, IncomingMessage, Server } from 'node:http';
import { type Duplex, duplexPair } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Server as TlsServer } from 'node:tls';
import { MvcError } from '@mvc/core';
import { request } from '../http/connection/node-http.js';
import { type TestUser, USERS } from './recording.js';

export interface Outgoing {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer | undefined;
}

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
  /** The end of the connection that the server saw. */
  readonly socket: object;
}

/** The two ends of a connection to a server. */
export interface Line {
  readonly ours: Duplex;
  readonly theirs: Duplex;
}

/**
 * Reaches a server over a pair of streams, so that real HTTP is spoken. Fastify's `inject` would skip Node's parser
 * and its limits, and needs a module that Jest cannot load on Node 20.
 */
export function connectTo(server: Server, user: TestUser | undefined): Line {
  const isSecure = server instanceof TlsServer;
  const [ours, theirs] = duplexPair();
  Object.assign(theirs, { remoteAddress: '127.0.0.1', encrypted: isSecure });
  if (user) USERS.set(theirs, user);
  // A server that hangs up may have written its last bytes just before.
  theirs.once('close', () => ours.push(null));
  server.emit(isSecure ? 'secureConnection' : 'connection', theirs);
  return { ours, theirs };
}

/** Resolves when the head of the response has come. */
export function sendOn(connection: Duplex, { method, url, headers, body }: Outgoing): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const sent = { ...(body && !headers['transfer-encoding'] && { 'content-length': body.length }), ...headers };
    // Node refuses what a browser would escape.
    const path = url.replace(/[^!-~]+/g, encodeURI);
    request({ method, path, headers: { host: 'localhost', ...sent }, createConnection: () => connection }, resolve)
      .on('error', reject)
      .on('upgrade', () =>
        reject(new MvcError('MVC_BAD_RESPONSE', `${url} has switched protocols. Use openSocket or connect.`)),
      )
      .end(body);
  });
}

export async function exchange(server: Server, outgoing: Outgoing, user?: TestUser): Promise<Answer> {
  const { ours, theirs } = connectTo(server, user);
  try {
    const incoming = await sendOn(ours, outgoing);
    return {
      status: incoming.statusCode ?? 0,
      headers: incoming.headers,
      body: await buffer(incoming),
      socket: theirs,
    };
  } finally {
    ours.destroy();
    theirs.destroy();
  }
}
