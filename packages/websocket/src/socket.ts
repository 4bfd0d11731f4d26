import { annotate, type Argument, MvcError, requireKnownOptions, type ValueOf, type ValueType } from '@mvc/core';
import { resolvedBy, type Sendable } from '@mvc/web';
import { SocketParameter, SOCKETS } from './socket-kind.js';

/**
 * An open WebSocket. `for await` gives its messages, and ends when it closes. `In` and `Out` are what it receives and sends.
 */
export interface Socket<out In = string | Uint8Array, in Out = string | Uint8Array> extends AsyncIterable<In> {
  /** Fires when the socket closes, for whatever reason. */
  readonly signal: AbortSignal;
  /** The subprotocol that was agreed on, if any. */
  readonly protocol: string | undefined;
  /**
   * Sends a message. Await it to go at the client's pace. On a socket that has closed, it sends nothing, and from a second
   * later it also rejects. A rejection that nobody awaits does no harm.
   */
  readonly send: (message: Out) => Promise<void>;
  /** Closes the socket after what has been sent. The code defaults to 1000, and the reason is cut to 123 bytes. */
  close(code?: number, reason?: string): void;
}

/** What a socket's messages are. */
export interface SocketOptions<Receives extends ValueType = ValueType, Sends extends ValueType = ValueType> {
  /** The type of the client's messages, which are then JSON and are checked as a body is. Default: text and bytes. */
  readonly receives?: Receives;
  /** The type of the handler's messages, which are then JSON with only the fields that it declares. Default: text and bytes. */
  readonly sends?: Sends;
  /** The subprotocols that it speaks, the preferred one first. Default: none. */
  readonly protocols?: readonly string[];
}

/**
 * Gives a `@WebSocketMapping` method its socket.
 *
 * @example
 * ```ts
 * class Echo {
 *   ;@WebSocketMapping({ path: '/echo', args: [Socket()] })
 *   async echo(socket: Socket) {
 *     for await (const message of socket) await socket.send(message);
 *   }
 * }
 * ```
 */
export const Socket = <const Receives extends ValueType = never, const Sends extends ValueType = never>(
  options: SocketOptions<Receives, Sends> = {},
): Argument<
  Socket<
    [Receives] extends [never] ? string | Uint8Array : ValueOf<Receives>,
    [Sends] extends [never] ? string | Uint8Array : Sendable<ValueOf<Sends>>
  >
> => {
  requireKnownOptions('Socket', options, ['receives', 'sends', 'protocols']);
  // In silence, no message would be checked, or every field would be sent.
  const missing = (['receives', 'sends'] as const).find((name) => name in options && options[name] === undefined);
  if (missing) throw badOption(`${missing} is undefined. Look for files that import each other`);
  const { protocols = [] } = options;
  if (!Array.isArray(protocols) || protocols.some((each) => typeof each !== 'string')) {
    throw badOption('protocols must be a list of names');
  }

  // The socket is put in its place once the handshake is over.
  const resolve = resolvedBy(
    () => undefined,
    (parameter) => {
      if (SOCKETS.includes(parameter.handlerMethod)) return;
      throw new MvcError(
        'MVC_BAD_DEFINITION',
        `${parameter.toString()} is a Socket, which only a @WebSocketMapping method can take.`,
      );
    },
  );
  const mark = annotate(new SocketParameter(options.receives, options.sends, protocols));
  return (target, key, index) => {
    resolve(target, key, index);
    mark(target, key, index);
  };
};

function badOption(what: string): MvcError {
  return new MvcError('MVC_BAD_DEFINITION', `Socket's ${what}.`);
}
