import { AsyncResource } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import { type Awaitable, isPromise, MvcError } from '@mvc/core';
import { handled } from '@mvc/core/internal';
import { serialize, type SerializeOptions } from 'cookie';
import {
  abortResponse,
  abortUnlessReadSoon,
  CLIENT_LEFT,
  isAborted,
  isClosed,
  isDelivered,
} from '../connection/connection-state.js';
import type { ContainerSide, ReplySink } from '../connection/container-contracts.js';
import { validateHeaderName, validateHeaderValue } from '../connection/node-http.js';
import { closeWithConnection } from '../connection/pipelining.js';
import { detachResponse, type HttpUpgradeHandler } from '../connection/upgrade.js';
import { type ErrorResponseException, ResponseStatusException } from '../errors/exceptions.js';
import { headerList, type HttpHeaders } from '../headers/headers.js';
import { encodeUrl } from '../path/url-values.js';
import type { HttpRequest, Principal } from '../request/request.js';
import { discardUnreadBody } from '../request/unread-body.js';
import { encodingFor } from '../text/encode-text.js';
import { discard } from './discard.js';
import { applyRange } from './ranges.js';
import { ResponseStream } from './response-stream.js';

/** The attributes of a cookie. `maxAge` is in seconds. */
export interface CookieOptions {
  /**
   * The browser sends the cookie only for URLs under this path. Default `/`, or the context path for the session
   * cookie.
   */
  readonly path?: string;
  /** The browser sends the cookie to this domain and its subdomains. Default: only to the host that set it. */
  readonly domain?: string;
  /**
   * How long the browser keeps the cookie, in seconds. 0 deletes it. With neither this nor `expires`, it lasts until
   * the browser closes.
   */
  readonly maxAge?: number;
  /** When the browser deletes the cookie. If `maxAge` is given too, that wins. */
  readonly expires?: Date;
  /** Hides the cookie from scripts in the page. Default false, but true for the session cookie. */
  readonly httpOnly?: boolean;
  /**
   * The browser sends the cookie only over HTTPS. Default false. For the session, locale and theme cookies, the default
   * is true when the request came over HTTPS.
   */
  readonly secure?: boolean;
  /**
   * Whether the browser sends the cookie with requests from other sites: never (`strict`), only when the user navigates
   * with `GET` (`lax`), or always (`none`). Default: not set, but `lax` for the session, locale and theme cookies.
   */
  readonly sameSite?: 'lax' | 'strict' | 'none';
  /** The browser keeps a separate cookie for each site that embeds yours. It needs `secure`. Default false. */
  readonly partitioned?: boolean;
}

const BODY_HEADERS = [
  'content-type',
  'content-length',
  'content-disposition',
  'content-range',
  'accept-ranges',
  'etag',
  'last-modified',
];

const CONNECTION_HEADERS = ['connection', 'keep-alive', 'proxy-connection', 'transfer-encoding', 'upgrade'];

/** A response. What is given to `send` is held until the session is saved; `write` starts sending at once. */
export class HttpResponse {
  /** Node's own response object. */
  readonly raw: ServerResponse;
  /** @internal An error that the container is to render, once the filters have unwound. */
  pendingError: ErrorResponseException | undefined;
  /** @internal Why the connection was cut, when it was not the client that left. */
  cutBy: unknown;
  /** @internal What is to get the connection, once the 101 has been handed over. */
  upgradeHandler: HttpUpgradeHandler | undefined;
  /** @internal For whom a stream or an upgrade was begun. A filter may take the user off the request as it ends. */
  principal: Principal | undefined;
  readonly #request: HttpRequest;
  readonly #reply: ReplySink;
  readonly #container: ContainerSide;
  #status = 200;
  #outcome: number | undefined;
  #body: string | Uint8Array | undefined;
  #stream: ResponseStream | undefined;
  /** A stream or a later result that `send` was given. It stays here until `finishSending` has had its outcome. */
  #sending: { readonly done: Promise<void>; readonly interest: AbortController } | undefined;
  #hasBody = false;
  #isFlushed = false;
  #flushing: Promise<void> | undefined;
  #abort: AbortController | undefined;
  #headerCallbacks: (() => void)[] | undefined;

  /** @internal */
  constructor(request: HttpRequest, reply: ReplySink, container: ContainerSide) {
    this.raw = reply.raw;
    this.#request = request;
    this.#reply = reply;
    this.#container = container;
  }

  /** The status that has been set so far. It starts as 200. */
  get statusCode(): number {
    return this.#status;
  }

  /** Whether a body, a redirect or an error has been chosen. */
  get isCommitted(): boolean {
    return this.hasBody || this.#sending !== undefined;
  }

  /** Whether the status and headers have left, so that nothing can change them. */
  get headersSent(): boolean {
    return this.#isFlushed || this.raw.headersSent;
  }

  /**
   * Fires when the client leaves before the response is complete, after `handlerTimeout`, and when an event stream ends
   * with its login. After an `upgrade`, it fires when the connection closes.
   */
  get signal(): AbortSignal {
    if (!this.#abort) {
      const abort = new AbortController();
      this.#abort = abort;
      this.onClose(() => isDelivered(this.raw) || abort.abort());
    }
    return this.#abort.signal;
  }

  /** Sets the status, from 200 to 599. It has no effect once the headers are sent, or inside an include. */
  status(code: number): this {
    if (!isResponseStatus(code)) {
      throw new MvcError('MVC_BAD_RESPONSE', `${code} is not a status that a response can have.`);
    }
    if (this.#takesHeaders()) this.#status = code;
    return this;
  }

  /** Replaces the header, except that each `Set-Cookie` is added. A line break in a value is an error. */
  header(name: string, value: string | number | readonly string[]): this {
    validateHeaderName(name);
    validateHeaderValue(name, String(value));
    if (this.#takesHeaders()) this.#reply.header(name, typeof value === 'object' ? [...value] : value);
    return this;
  }

  /** Returns a header that has been set. Several values are joined with commas. */
  getHeader(name: string): string | undefined {
    const value = this.#reply.getHeader(name);
    return Array.isArray(value) ? value.join(', ') : value?.toString();
  }

  removeHeader(name: string): this {
    if (this.#takesHeaders()) this.#reply.removeHeader(name);
    return this;
  }

  /** Adds header names to `Vary`, unless they are there already. */
  vary(...names: string[]): this {
    const present = headerList(this.getHeader('vary'));
    const added = names.filter((name) => !present.some((other) => other.toLowerCase() === name.toLowerCase()));
    return this.header('vary', [...present, ...added].join(', '));
  }

  /** Calls back once, just before the headers leave, when the status is final. The callback can still change headers. */
  beforeHeaders(callback: () => void): void {
    (this.#headerCallbacks ??= []).push(callback);
  }

  /** Sets a cookie, with its value encoded. The path defaults to `/`. */
  cookie(name: string, value: string, options: CookieOptions = {}): this {
    return this.header('set-cookie', serialize(name, value, { path: '/', ...(options as SerializeOptions) }));
  }

  /**
   * Sets the whole body: text, bytes, data, a stream, a `Blob`, a `ResponseEntity`, or anything else that a
   * `@ResponseBody` method can return. Without a `Content-Type`, text is sent as plain text and data as JSON.
   */
  send(body?: string | Uint8Array | object): void {
    if (this.#sending || (this.hasBody && !this.#stream && !this.#isIncluded())) {
      discard(body);
      throw alreadySent();
    }
    if (body === undefined || typeof body === 'string' || body instanceof Uint8Array) {
      return this.sendAs(undefined, body);
    }
    const interest = new AbortController();
    const sending = this.#container.sendResult(body, interest);
    if (isPromise(sending)) this.#sending = { done: handled(sending), interest };
  }

  /**
   * Sends part of the body. Await it to go at the client's pace: once `limits.queuedBytes` are waiting, the
   * connection is cut. When the connection is gone, it does nothing.
   */
  write(chunk: string | Uint8Array): Awaitable<void> {
    if (!this.#stream) {
      if (this.hasBody && isClosed(this.raw)) return undefined;
      if (this.hasBody) throw alreadySent();
      closeWithConnection(this.#request.raw, this.raw);
      const contentType = this.getHeader('content-type');
      if (!contentType) this.#reply.header('content-type', 'text/plain; charset=utf-8');
      // By default, nginx holds a response back until its buffer is full.
      if (isEventStream(contentType) && !this.getHeader('x-accel-buffering')) {
        this.#reply.header('x-accel-buffering', 'no');
      }
      this.#stream = new ResponseStream(contentType, this.#request.limits.queuedBytes, (error) => this.cut(error));
      this.#hasBody = true;
      this.principal = this.#request.principal;
      void this.#flushOrCut();
    }
    return this.#stream.write(chunk);
  }

  /** Answers 302, or the given status, with the location encoded. */
  redirect(location: string, status = 302): void {
    this.status(status).header('location', encodeUrl(location)).send();
  }

  /** Answers with the app's error page, or a problem, for this status. The detail is shown to the client. */
  sendError(status: number, detail?: string): void {
    this.fail(new ResponseStatusException(status, detail));
  }

  /** Answers 101, and gives the connection to the handler. It throws unless `request.upgrade` has a value. */
  upgrade(handler: HttpUpgradeHandler): void {
    if (this.#request.upgrade === undefined) {
      throw new MvcError(
        'MVC_BAD_RESPONSE',
        'The request does not ask for a protocol that a route of its servlet has.',
      );
    }
    this.send();
    this.#status = 101;
    this.upgradeHandler = handler;
    this.principal = this.#request.principal;
  }

  /** @internal Those that the app and the server's plugins have set, as lines, for an upgrade's own 101. */
  get headerLines(): string[] {
    return Object.entries(this.#reply.getHeaders())
      .filter(([name]) => !CONNECTION_HEADERS.includes(name) && !BODY_HEADERS.includes(name))
      .flatMap(([name, values]) => [values ?? []].flat().map((value) => `${name}: ${value}`));
  }

  /** @internal Like `isCommitted`, but false while what `send` was given has produced nothing. */
  get hasBody(): boolean {
    return this.#hasBody || this.raw.headersSent;
  }

  /** @internal Waits for the stream or the later result that `send` was given. Gives nothing when there is none. */
  finishSending(): Promise<void> | undefined {
    return this.#sending?.done.finally(() => (this.#sending = undefined));
  }

  /** @internal For logs and metrics, once it is closed: 499 when the client left too early, and 500 when the response failed midway. */
  get outcome(): number {
    // It is kept, since a connection that fails later says nothing of this response.
    if (this.cutBy !== undefined) this.#outcome ??= 500;
    return (this.#outcome ??= isAborted(this.raw) ? CLIENT_LEFT : this.raw.statusCode);
  }

  /** @internal Calls back once the response has left or its connection has closed. */
  onClose(callback: () => void): void {
    closeWithConnection(this.#request.raw, this.raw);
    if (isClosed(this.raw)) callback();
    else this.raw.once('close', callback);
  }

  /** @internal Fires the signal of a handler whose work is no longer wanted. */
  abortWork(reason: unknown): void {
    (this.#abort ??= new AbortController()).abort(reason);
  }

  /** @internal The first byte of a page may come from an include, whose own headers are dropped. */
  sessionCookie(name: string, value: string, options: CookieOptions): void {
    if (!this.headersSent) this.#reply.header('set-cookie', serialize(name, value, options));
  }

  /** @internal `contentType` is trusted. */
  sendAs(contentType: string | undefined, body: string | Uint8Array | undefined): void {
    if (this.#stream || this.#isIncluded()) {
      if (body !== undefined) void this.write(body);
      return;
    }
    if (this.hasBody) throw alreadySent();
    this.#body =
      typeof body === 'string' ? (encodingFor(contentType ?? this.getHeader('content-type'))?.(body) ?? body) : body;
    if (contentType) this.#reply.header('content-type', contentType);
    this.#hasBody = true;
  }

  /** @internal */
  addHeaders(headers: HttpHeaders): void {
    for (const [name, values] of headers) {
      if (name === 'vary') this.vary(...values.flatMap(headerList));
      else this.header(name, values.length === 1 ? (values[0] as string) : values);
    }
  }

  /** @internal */
  fail(error: ErrorResponseException): void {
    if (this.#isIncluded() || !this.reset()) throw error;
    this.status(error.status).addHeaders(error.headers);
    this.pendingError = error;
    this.#hasBody = true;
  }

  /** @internal Drops the body and the headers that describe it. Gives false when it is too late for that. */
  reset(): boolean {
    if (this.headersSent || this.#stream) return false;
    this.#sending?.interest.abort();
    this.#sending = undefined;
    for (const name of BODY_HEADERS) this.#reply.removeHeader(name);
    // An error must not be cached for as long as the body that it replaces.
    if (/max-?age=[1-9]/.test(this.getHeader('cache-control') ?? '')) this.#reply.removeHeader('cache-control');
    if (this.upgradeHandler) this.#status = 200;
    this.#body = this.upgradeHandler = undefined;
    this.pendingError = undefined;
    this.#flushing = undefined;
    this.#hasBody = false;
    return true;
  }

  /** @internal Saves the session, then hands the response to the server. An upgrade waits for `end`, as a filter may yet fail. */
  flush(): Promise<void> | undefined {
    return this.upgradeHandler ? undefined : this.#flush();
  }

  /** @internal */
  end(): Promise<void> | undefined {
    const { raw } = this.#request;
    // The headers of a stream may have left before the shutdown began, without `Connection: close`.
    if (this.#stream && this.#container.isDraining && raw.httpVersionMajor === 1) {
      this.raw.once('finish', () => raw.socket.destroySoon?.());
    }
    this.#stream?.end();
    return this.#flush();
  }

  /** @internal Leaves the answer to the server's own not-found handler. */
  decline(): void {
    this.#isFlushed = true;
    this.#reply.callNotFound();
  }

  /** @internal Closes the socket, so that the client cannot take half a response for a whole one. */
  cut(err: unknown): void {
    const hasClientLeft = isAborted(this.raw);
    if (!hasClientLeft) {
      this.#container.logger.error({ err, reqId: this.#request.id }, 'A response failed midway');
    }
    if (this.#isFlushed && !this.#stream) return;
    this.#isFlushed = true;
    if (!hasClientLeft) this.cutBy ??= err;
    abortResponse(this.raw);
    this.#stream?.readable.destroy();
    // A producer that writes in a loop would not let the socket's own event through.
    this.#abort?.abort();
  }

  #isIncluded(): boolean {
    return this.#request.target.type === 'INCLUDE';
  }

  #takesHeaders(): boolean {
    return !this.#isFlushed && !this.#isIncluded();
  }

  #flush(): Promise<void> | undefined {
    if (this.#isFlushed) return undefined;
    this.#flushing ??= this.#container.beforeSending()?.then(() => this.#handOver());
    if (!this.#flushing) this.#handOver();
    return this.#flushing;
  }

  async #flushOrCut(): Promise<void> {
    try {
      await this.flush();
    } catch (err) {
      this.cut(err);
    }
  }

  #handOver(): void {
    if (this.#isFlushed) return;
    if (typeof this.#body === 'object') this.#body = this.#partAskedFor(this.#body);
    if (this.#headerCallbacks) for (const callback of this.#headerCallbacks.splice(0)) callback();
    this.#isFlushed = true;
    const reply = this.#reply;
    const status = this.#status;
    const stream = this.#stream?.readable;
    const isTooLate = this.raw.headersSent || isClosed(this.raw);
    if (isTooLate || status !== 101) this.upgradeHandler = undefined;
    if (isTooLate) {
      stream?.destroy();
      return;
    }
    reply.code(status);
    if (this.upgradeHandler) detachResponse(this.raw);
    if (this.#request.raw.httpVersionMajor === 2) for (const name of CONNECTION_HEADERS) reply.removeHeader(name);
    if (status >= 400 || this.#container.isDraining) this.#settleConnection();
    const isEmpty = status === 204 || status === 205 || status === 304;
    if (isEmpty || this.#request.raw.method === 'HEAD') return this.#sendHeadersAlone(isEmpty);
    // An event stream may stay silent for long, and its client is waiting for the headers.
    if (stream) this.raw.once('pipe', this.raw.flushHeaders);
    if (stream && isEventStream(this.getHeader('content-type'))) this.#endWithLogin();
    reply.send(stream ?? this.#body);
  }

  /** What is written afterwards is dropped, whether or not the writer looks at the signal. */
  #endWithLogin(): void {
    // The listeners of the signal must not run as the user whose request has caused the end.
    const end = AsyncResource.bind(() => {
      this.#stream?.end();
      this.abortWork(new DOMException('The login of the event stream has ended.', 'AbortError'));
      abortUnlessReadSoon(this.raw);
    });
    const forget = this.#container.whenLoginEnds(this.principal, end);
    if (forget) this.onClose(forget);
  }

  #partAskedFor(bytes: Uint8Array): Uint8Array {
    const range = applyRange(this.#request, this, bytes.length);
    return range ? bytes.subarray(range.start, range.end) : bytes;
  }

  #sendHeadersAlone(isEmpty: boolean): void {
    this.#stream?.readable.destroy();
    if (isEmpty) {
      this.#reply.removeHeader('content-type');
      this.#reply.removeHeader('content-length');
    } else if (this.#body !== undefined) {
      this.#reply.header('content-length', Buffer.byteLength(this.#body));
    }
    this.#reply.send();
  }

  #settleConnection(): void {
    const { raw, hasBody } = this.#request;
    const isLast = raw.httpVersionMajor === 1 && (this.#container.isDraining || this.#status === 413);
    if (isLast) this.#reply.header('connection', 'close');
    if (this.#status >= 400 && hasBody && raw.complete === false) discardUnreadBody(raw, this.raw, isLast);
  }
}

export function isResponseStatus(code: number): boolean {
  return Number.isInteger(code) && code >= 200 && code <= 599;
}

function alreadySent(): MvcError {
  return new MvcError('MVC_BAD_RESPONSE', 'The response has been sent already.');
}

function isEventStream(contentType: string | undefined): boolean {
  return /^\s*text\/event-stream/i.test(contentType ?? '');
}
