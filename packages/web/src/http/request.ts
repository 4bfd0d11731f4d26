import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { type Awaitable, Int, type Logger } from '@mvc/core';
import { parse as parseCookies } from 'cookie';
import type { ContainerSide, RequestSource } from './container-contracts.js';
import { HttpMediaTypeNotSupportedException } from './exceptions.js';
import type { HttpSession } from './http-session.js';
import type { Limits } from './limits.js';
import { MediaType } from './media-type.js';
import { printSegments } from './path/request-path.js';
import { bodyTooLarge, readBody } from './read-body.js';
import { newLocals, RequestLocal } from './request-local.js';
import type { DispatcherType, HandlerMatch, RequestTarget } from './request-target.js';
import { addParameter, type Parameters, parseUrlEncoded } from './url-encoded.js';

/** Who made the request. A filter or an interceptor sets `request.principal`. */
export abstract class Principal {
  abstract readonly name: string;
}

/** What gives `request.locale`, once a dispatcher has the request. */
export const LOCALE_SOURCE = new RequestLocal<{ resolveLocale(request: HttpRequest): string }>();

const NO_VALUES: readonly string[] = Object.freeze([]);

/** A request. Its parameters, cookies, body and attributes are built on first use. */
export class HttpRequest {
  readonly raw: IncomingMessage;
  principal: Principal | undefined;
  /** Set by the mapping that found the handler. */
  match: HandlerMatch | undefined;
  /** @internal */
  target: RequestTarget;
  /** @internal The values of each `RequestLocal`. */
  readonly locals = newLocals();

  readonly #container: ContainerSide;
  readonly #source: RequestSource;
  #bodyParameters: Parameters | undefined;
  #parameters: Parameters | undefined;
  #cookies: Readonly<Record<string, string | undefined>> | undefined;
  #attributes: Map<string | symbol, unknown> | undefined;
  #body: Promise<Buffer> | undefined;

  /** @internal */
  constructor(source: RequestSource, target: RequestTarget, container: ContainerSide) {
    this.raw = source.raw;
    this.#source = source;
    this.target = target;
    this.#container = container;
  }

  get id(): string {
    return this.#source.id;
  }

  get method(): string {
    return this.target.method;
  }

  /** The client's address. This, `host` and `protocol` heed forwarded headers only with `trustProxy`. */
  get ip(): string {
    return this.#source.ip;
  }

  get host(): string {
    return this.#source.host;
  }

  get protocol(): string {
    return this.#source.protocol;
  }

  /** The path as it was sent, undecoded. */
  get requestURI(): string {
    return this.#visibleTarget().requestURI;
  }

  get queryString(): string | undefined {
    return this.#visibleTarget().queryString;
  }

  /** The whole path, decoded, without `;` parameters. An encoded slash stays `%2F`. */
  get path(): string {
    return printSegments(this.#visibleTarget().path.segments);
  }

  get contextPath(): string {
    return printSegments(this.target.path.segments.slice(0, this.target.contextDepth));
  }

  get servletPath(): string {
    const { path, contextDepth, prefixDepth } = this.#visibleTarget();
    return printSegments(path.segments.slice(contextDepth, prefixDepth));
  }

  get pathInfo(): string | undefined {
    const { path, prefixDepth } = this.#visibleTarget();
    return prefixDepth === undefined ? undefined : printSegments(path.segments.slice(prefixDepth)) || undefined;
  }

  /** What handlers are matched against: the path without the context path and a servlet's prefix. */
  get lookupPath(): string {
    return printSegments(this.lookupSegments);
  }

  get lookupSegments(): readonly string[] {
    const { path, contextDepth, prefixDepth = contextDepth } = this.target;
    return prefixDepth === 0 ? path.segments : path.segments.slice(prefixDepth);
  }

  get servletName(): string {
    return this.target.servletName;
  }

  get dispatcherType(): DispatcherType {
    return this.target.type;
  }

  /** After a forward, or on an error page, the `requestURI` that the client asked for. */
  get forwardedFrom(): string | undefined {
    let first = this.#visibleTarget();
    if (!first.previous) return undefined;
    while (first.previous) first = first.previous;
    return first.requestURI;
  }

  /** A BCP 47 tag, from the servlet's `LocaleResolver`. */
  get locale(): string {
    return LOCALE_SOURCE.get(this)?.resolveLocale(this) ?? 'en';
  }

  get limits(): Limits {
    return this.#container.limits;
  }

  get headers(): IncomingHttpHeaders {
    return this.raw.headers;
  }

  /** Values that filters, interceptors and handlers pass to one another. */
  get attributes(): Map<string | symbol, unknown> {
    return (this.#attributes ??= new Map());
  }

  /** Those of the query, then those of a form. */
  get parameters(): ReadonlyMap<string, readonly string[]> {
    return (this.#parameters ??= this.#collectParameters());
  }

  get hasBody(): boolean {
    return this.raw.headers['transfer-encoding'] !== undefined || this.declaredLength() > 0;
  }

  /** Throws a 415 when the header is malformed. */
  get contentType(): MediaType | undefined {
    const header = this.raw.headers['content-type'];
    const type = header ? MediaType.parse(header) : undefined;
    if (header && !type?.isConcrete) throw new HttpMediaTypeNotSupportedException('The Content-Type is malformed.');
    return type;
  }

  header(name: string): string | undefined {
    const value = this.raw.headers[name.toLowerCase()];
    if (typeof value === 'string') return value;
    if (Array.isArray(value)) return value.join(', ');
    return undefined;
  }

  /** The first value. */
  parameter(name: string): string | undefined {
    return this.parameters.get(name)?.[0];
  }

  parameterValues(name: string): readonly string[] {
    return this.parameters.get(name) ?? NO_VALUES;
  }

  cookie(name: string): string | undefined {
    const header = this.raw.headers.cookie;
    return header === undefined ? undefined : (this.#cookies ??= parseCookies(header))[name];
  }

  /** The whole body, up to `limits.bodySize`. It is read once, however often this is called. */
  readBody(): Promise<Buffer> {
    const { bodySize } = this.limits;
    const isTooLarge = this.declaredLength() > bodySize;
    return (this.#body ??= isTooLarge ? Promise.reject(bodyTooLarge(bodySize)) : readBody(this.bodyStream(), bodySize));
  }

  /** The body as it arrives, with no limit on its size. */
  bodyStream(): Readable {
    const read = this.#body;
    if (!read) {
      const parsed = this.#source.body as Readable | undefined;
      return typeof parsed?.pipe === 'function' ? parsed : this.raw;
    }
    const replay = async function* (): AsyncIterable<Buffer> {
      yield await read;
    };
    return Readable.from(replay(), { objectMode: false });
  }

  /** With `false`, gives `undefined` instead of starting a session. */
  getSession(create?: true): HttpSession;
  getSession(create: boolean): HttpSession | undefined;
  getSession(create = true): HttpSession | undefined {
    return this.#container.getSession(create);
  }

  /** Lets whatever serves `path` answer instead. A path that starts with `/` is inside the context path. */
  forward(path: string): Awaitable<void> {
    return this.#container.dispatch(path, 'FORWARD');
  }

  /** Writes the body that `path` produces into this response. Its status, headers and attributes are dropped. */
  include(path: string): Awaitable<void> {
    return this.#container.dispatch(path, 'INCLUDE');
  }

  /** Runs once when the request is over, however it ended. Later callbacks run first. */
  onCompletion(callback: () => unknown): void {
    this.#container.onCompletion(callback);
  }

  /** @internal */
  get logger(): Logger {
    return this.#container.logger;
  }

  /** @internal */
  get bodyParameters(): Parameters | undefined {
    return this.#bodyParameters;
  }

  /** @internal What `Content-Length` says, or 0 without one. */
  declaredLength(): number {
    const header = this.raw.headers['content-length'];
    return header === undefined ? 0 : (Int.parse(header) ?? Number(header));
  }

  /** @internal */
  setBodyParameters(parameters: Parameters): void {
    this.#bodyParameters = parameters;
    this.#parameters = undefined;
  }

  /** @internal */
  retarget(target: RequestTarget): void {
    this.target = target;
    this.#parameters = undefined;
  }

  /** An included servlet is matched by its own path, but sees that of the page around it. */
  #visibleTarget(): RequestTarget {
    let { target } = this;
    while (target.type === 'INCLUDE' && target.previous) target = target.previous;
    return target;
  }

  #collectParameters(): Parameters {
    const parameters: Parameters = new Map();
    for (let target: RequestTarget | undefined = this.target; target; target = target.previous) {
      if (target.queryString && target.queryString !== target.previous?.queryString) {
        parseUrlEncoded(target.queryString, parameters, this.limits.parameterCount);
      }
      if (target.type === 'ERROR') return parameters;
    }
    if (!this.#bodyParameters) return parameters;
    for (const [name, values] of this.#bodyParameters) {
      for (const value of values) addParameter(parameters, name, value);
    }
    return parameters;
  }
}
