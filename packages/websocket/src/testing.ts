import { on, once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Socket as NetSocket } from 'node:net';
import { text } from 'node:stream/consumers';
import { MvcError } from '@mvc/core';
import type { RequestOptions, TestClient } from '@mvc/web/testing';
import { WebSocket } from 'ws';

/** A test's end of a socket. */
export interface TestSocket extends AsyncDisposable {
  /** The subprotocol that was agreed on, if any. */
  readonly protocol: string | undefined;
  /** Resolves when the socket has closed. The code is 1006 if the connection was cut. */
  readonly closed: Promise<{
    /** That of the close frame. */
    code: number;
    /** It may be empty. */
    reason: string;
  }>;
  /** Sends text and bytes as they are, and anything else as JSON. */
  send(message: unknown): void;
  /** Gives the next message. It rejects when the socket has closed and none is left. */
  receive(): Promise<string | Buffer>;
  /** Gives the next message, parsed as JSON. The type `T` is not checked. */
  receiveJson<T = unknown>(): Promise<T>;
  /** Closes the socket. It resolves when the handler has returned and the request is over. */
  close(code?: number, reason?: string): Promise<void>;
}

/** The error of {@link openSocket} when the handshake gets an ordinary HTTP answer. */
export class HandshakeRefusedError extends MvcError {
  constructor(
    /** The status of the answer. */
    readonly status: number,
    /** Its body. */
    readonly text: string,
  ) {
    super('MVC_BAD_HANDSHAKE', `The handshake got ${status}: ${text.slice(0, 200)}`);
  }
}

/**
 * Opens a socket as the client's visitor, with its cookies, headers and user. No port is opened.
 *
 * @example
 * ```ts
 * await using socket = await openSocket(client, '/echo');
 * socket.send('Hello');
 * console.log(await socket.receive());
 * ```
 */
export async function openSocket(
  client: TestClient,
  path: string,
  options: Pick<RequestOptions, 'query' | 'headers'> & {
    /** The subprotocols to offer. Default: none. */
    readonly protocols?: readonly string[];
  } = {},
): Promise<TestSocket> {
  const link = await client.connect(path, options);
  const socket = new WebSocket(`ws://localhost${link.url}`, [...(options.protocols ?? [])], {
    headers: link.headers,
    createConnection: () => link.connection as NetSocket,
  });
  const messages = on(socket, 'message', { close: ['close'] });
  const closed = new Promise<{ code: number; reason: string }>((resolve) =>
    socket.on('close', (code, reason) => resolve({ code, reason: reason.toString() })),
  );
  const refused = new Promise<IncomingMessage>((resolve) =>
    socket.on('unexpected-response', (_, answer) => resolve(answer)),
  );
  socket.on('upgrade', ({ headers }) => link.acceptCookies(headers));
  const answer = await Promise.race([refused, once(socket, 'open').then(() => undefined)]);
  if (answer) {
    link.acceptCookies(answer.headers);
    // An event stream need never end.
    const body = answer.headers['content-type']?.startsWith('text/event-stream') ? '' : await text(answer);
    answer.on('error', () => {});
    await link.close();
    throw new HandshakeRefusedError(answer.statusCode ?? 0, body);
  }

  const receive = async (): Promise<string | Buffer> => {
    const { done, value } = (await messages.next()) as IteratorResult<[Buffer, boolean], undefined>;
    if (!done) return value[1] ? value[0] : value[0].toString();
    const { code, reason } = await closed;
    throw new MvcError('MVC_ILLEGAL_STATE', `The socket has closed with ${code}. ${reason}`.trim());
  };
  const close = async (code = 1000, reason = ''): Promise<void> => {
    socket.close(code, reason);
    await closed;
    await link.close();
  };
  return {
    protocol: socket.protocol || undefined,
    closed,
    send: (message) =>
      socket.send(typeof message === 'string' || ArrayBuffer.isView(message) ? message : JSON.stringify(message)),
    receive,
    receiveJson: async <T>() => JSON.parse((await receive()).toString()) as T,
    close,
    [Symbol.asyncDispose]: () => close(),
  };
}
