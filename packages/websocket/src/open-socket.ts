import { AsyncResource } from 'node:async_hooks';
import type { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  ErrorResponseException,
  type HttpRequest,
  type JsonMessageReader,
  MethodArgumentNotValidException,
} from '@mvc/web';
import type { WebSocket } from 'ws';
import {
  type CloseFrame,
  FAILED,
  fitted,
  NOT_TEXT,
  requireCloseCode,
  SLOW_CLIENT,
  SLOW_HANDLER,
} from './close-frames.js';
import type { Endpoint } from './endpoint.js';
import { Inbox } from './inbox.js';
import { Outbox } from './outbox.js';
import type { Settings } from './settings.js';
import type { Socket } from './socket.js';

/** Milliseconds that a client which is turned out has to answer. */
const GOODBYE_TIME = 1000;
/** A sender cannot know that a socket is about to close. One that goes on for this many milliseconds would never stop. */
const LATE_SENDS = 1000;

/** One socket, from its 101 until its connection has closed. */
export class OpenSocket implements Socket<unknown, unknown> {
  readonly #inbox: Inbox;
  readonly #outbox: Outbox;
  readonly #socket: WebSocket;
  readonly #connection: Duplex;
  readonly #endpoint: Endpoint;
  readonly #request: HttpRequest;
  /** Whoever closes the socket, the listeners of its signal run in its own request, and so as its own user. */
  readonly #ownContext = new AsyncResource('WebSocket');
  #abort: AbortController | undefined;
  #closedAt: number | undefined;
  #hasBeenHeard = true;
  #isBeingCut = false;
  #logged: unknown;

  constructor(socket: WebSocket, connection: Duplex, endpoint: Endpoint, request: HttpRequest, settings: Settings) {
    this.#socket = socket;
    this.#connection = connection;
    this.#endpoint = endpoint;
    this.#request = request;
    this.#inbox = new Inbox(socket, settings, this);
    this.#outbox = new Outbox(socket, connection, settings, this);
    socket.on('message', (data, isBinary) => this.#inbox.add(data as Buffer, isBinary));
    // `ws` has sent the close frame for what it could not read.
    socket.on('error', () => this.#cutSoon());
    // A pong cannot overtake a long message, so any bytes are a sign of life.
    connection.on('data', () => (this.#hasBeenHeard = true));
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.#closedAt !== undefined && !this.#abort.signal.aborted) this.#abort.abort(closed());
    return this.#abort.signal;
  }

  get protocol(): string | undefined {
    return this.#socket.protocol || undefined;
  }

  /** Leaving a loop does not close the socket, so another loop may follow. */
  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    const { reader } = this.#endpoint;
    return { next: reader ? () => this.#nextJson(reader) : () => this.#inbox.next() };
  }

  readonly send = (message: unknown): Promise<void> => {
    if (this.#socket.readyState !== this.#socket.OPEN) {
      return performance.now() - this.#noteClose() < LATE_SENDS ? nextTurn() : rejection(this.signal.reason);
    }
    try {
      return this.#outbox.send(this.#endpoint.encode(message, this.#request));
    } catch (error) {
      // Nobody may be waiting, and a message must not vanish in silence.
      this.fail(error);
      return rejection(error);
    }
  };

  close(code = 1000, reason = ''): void {
    requireCloseCode(code);
    this.#inbox.discard();
    this.#sendClose([code, reason]);
  }

  /** For what the handler has thrown. What the close itself has caused is no failure. */
  fail(err: unknown): void {
    const isOfClose = this.#closedAt !== undefined && (err as Error | undefined)?.name === 'AbortError';
    if (!isOfClose && (this.#logged === undefined || err !== this.#logged)) {
      const { logger, method } = this.#endpoint;
      logger.error(
        { err, reqId: this.#request.id, path: this.#request.requestURI },
        `The socket of ${method.toString()} failed`,
      );
      this.#logged = err;
    }
    this.close(...FAILED);
  }

  /** The handler gets no more of this client's messages. */
  turnOut(frame: CloseFrame): void {
    this.#inbox.discard();
    this.#sendClose(frame);
    this.#cutSoon();
  }

  /** The handler can still read what has arrived. */
  goAway(frame: CloseFrame): void {
    this.#sendClose(frame);
    this.#inbox.end();
  }

  handlerIsSlow(): void {
    const { logger, method } = this.#endpoint;
    logger.warn(
      { reqId: this.#request.id },
      `${method.toString()} has stopped reading its socket, which is closed (websocket.slowTimeout).`,
    );
    this.turnOut(SLOW_HANDLER);
  }

  clientIsSlow(): void {
    this.#sendClose(SLOW_CLIENT);
    this.#cutSoon();
  }

  /** While the connection is not read, the client cannot be heard. */
  ping(): void {
    if (this.#closedAt !== undefined) return;
    if (!this.#hasBeenHeard && !this.#inbox.isFull) return this.#socket.terminate();
    this.#hasBeenHeard = this.#inbox.isFull;
    this.#socket.ping();
  }

  connectionClosed(): void {
    this.#noteClose();
    this.#inbox.end();
  }

  async #nextJson(reader: JsonMessageReader): Promise<IteratorResult<unknown>> {
    const next = await this.#inbox.next();
    if (next.done) return next;
    try {
      if (typeof next.value !== 'string') this.turnOut(NOT_TEXT);
      else {
        const value = await reader.read(next.value, this.#request);
        // The login may have ended while a schema was at work.
        if (!this.#inbox.isDiscarded) return { done: false, value };
      }
    } catch (error) {
      if (!(error instanceof ErrorResponseException)) throw error;
      this.turnOut([1007, reasonOf(error)]);
    }
    return { done: true, value: undefined };
  }

  #sendClose([code, reason]: CloseFrame): void {
    this.#socket.close(code, fitted(reason));
    this.#noteClose();
  }

  #noteClose(): number {
    if (this.#closedAt !== undefined) return this.#closedAt;
    this.#closedAt = performance.now();
    this.#outbox.end();
    this.#ownContext.runInAsyncScope(() => this.#abort?.abort(closed()));
    return this.#closedAt;
  }

  #cutSoon(): void {
    this.connectionClosed();
    if (this.#isBeingCut || this.#connection.destroyed) return;
    this.#isBeingCut = true;
    const timer = setTimeout(() => this.#connection.destroy(), GOODBYE_TIME).unref();
    this.#connection.once('close', () => clearTimeout(timer));
  }
}

function reasonOf(error: ErrorResponseException): string {
  if (!(error instanceof MethodArgumentNotValidException)) return error.message;
  const {
    fieldErrors: [field],
    globalErrors: [whole],
  } = error.bindingResult;
  return field ? `${field.field}: ${field.defaultMessage}` : (whole?.defaultMessage ?? error.message);
}

function closed(): DOMException {
  return new DOMException('The socket has closed.', 'AbortError');
}

/** One that nobody awaits does not end the process. */
function rejection(error: unknown): Promise<never> {
  const rejected = Promise.reject(error);
  rejected.catch(() => {});
  return rejected;
}
