import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { type Awaitable, Int, type Logger } from '@mvc/core';
import { parse as parseCookies } from 'cookie';
import type { FastifyRequest } from 'fastify';
import { failWhenCutShort, http2StreamOf } from '../connection/connection-state.js';
import type { ContainerSide, RequestSource } from '../connection/container-contracts.js';
import { UPGRADES } from '../connection/upgrade.js';
import { HttpMediaTypeNotSupportedException } from '../errors/exceptions.js';
import { MediaType } from '../headers/media-type.js';
import { printSegments } from '../path/request-path.js';
import type { HttpSession } from './http-session.js';
import { bodyAlreadyRead, IncomingBody } from './incoming-body.js';
import type { Limits } from './limits.js';
import { newLocals, RequestLocal } from './request-local.js';
import { type DispatcherType, firstTarget, type HandlerMatch, type RequestTarget } from './request-target.js';
import { addParameter, type Parameters, parseUrlEncoded } from './url-encoded.js';

/** Who made the request. A filter or an interceptor sets `request.principal`. */
export abstract class Principal {
  /** Tells it, in an `args` list, from other classes that have a name. */
  declare protected static readonly isPrincipal: true;
  /** What identifies the user, such as a login name. */
  abstract readonly name: string;
}

/** What gives `request.locale`, once a dispatcher has the request. */
export const LOCALE_SOURCE = new RequestLocal<{ resolveLocale(request: HttpRequest): string }>();

/** The fields of a form body, or why they could not be read. `names` are those that the form has, if that much is known. */
export type FormBody =
  { readonly fields: Parameters } | { readonly failure: unknown; readonly names?: ReadonlySet<string> | undefined };

const NO_VALUES: readonly string[] = Object.freeze([]);

/** A request. Its parameters, cookies, body and attributes are built on first use. */
export class HttpRequest {
  /** Node's own request object. */
  readonly raw: IncomingMessage;
  /** Who made the request. It is `undefined` until an access policy, a filter or an interceptor sets it. */
  principal: Principal | undefined;
  /** Whose data the request is about. An access policy sets it, as `security()` does with its `tenantOf`. */
  tenant: string | undefined;
  /** The pattern that matched, with its variables. The mapping that finds the handler sets it. */
  match: HandlerMatch | undefined;
  /** @internal */
  target: RequestTarget;
  /** @internal How often its parameters have been looked at. */
  parameterReads = 0;
  /** @internal The values of each `RequestLocal`. */
  readonly locals = newLocals();

  readonly #container: ContainerSide;
  readonly #source: RequestSource;
  #form: FormBody | undefined;
  #parameters: Parameters | undefined;
  #cookies: Readonly<Record<string, string | undefined>> | undefined;
  #attributes: Map<string | symbol, unknown> | undefined;
  #body: IncomingBody | undefined;

  /** @internal */
  constructor(source: RequestSource, target: RequestTarget, container: ContainerSide) {
    this.raw = source.raw;
    this.#source = source;
    this.target = target;
    this.#container = container;
  }

  /** The id that Fastify gave the request. Log lines have it as `reqId`. */
  get id(): string {
    return this.#source.id;
  }

  /** Fastify's own request, with what its plugins have put there, such as the `user` of `@fastify/jwt`. */
  get fastifyRequest(): FastifyRequest {
    return this.#source as FastifyRequest;
  }

  /** The HTTP method, in upper case. On an error page it is `GET`. */
  get method(): string {
    return this.target.method;
  }

  /** The client's IP address. `X-Forwarded-For` counts only when it comes from a proxy in `server.trustProxy`. */
  get ip(): string {
    return this.#source.ip;
  }

  /**
   * The host that the client asked for, with the port if it sent one. `X-Forwarded-Host` counts only when it comes from
   * a proxy in `server.trustProxy`.
   */
  get host(): string {
    return this.#source.host;
  }

  /** `http` or `https`. `X-Forwarded-Proto` counts only when it comes from a proxy in `server.trustProxy`. */
  get protocol(): string {
    return this.#source.protocol;
  }

  /** The path as it was sent, not decoded and without the query. */
  get requestURI(): string {
    return this.#visibleTarget().requestURI;
  }

  /** The query as it was sent, not decoded and without the `?`. */
  get queryString(): string | undefined {
    return this.#visibleTarget().queryString;
  }

  /** The whole path, decoded, without `;` parameters. An encoded slash stays `%2F`. */
  get path(): string {
    return printSegments(this.#visibleTarget().path.segments);
  }

  /** The path that the app lives under. With `server.forwardedPrefix`, that is what a trusted proxy says. */
  get contextPath(): string {
    return printSegments(this.target.path.segments.slice(0, this.target.contextDepth));
  }

  /**
   * The prefix of a servlet that is mapped to `/prefix/*`. For any other mapping, the whole path after the context
   * path.
   */
  get servletPath(): string {
    const { path, contextDepth, prefixDepth } = this.#visibleTarget();
    return printSegments(path.segments.slice(contextDepth, prefixDepth));
  }

  /**
   * The path after the prefix of a servlet that is mapped to `/prefix/*`. It is `undefined` for any other mapping, and
   * when nothing follows the prefix.
   */
  get pathInfo(): string | undefined {
    const { lookupSegments, prefixDepth } = this.#visibleTarget();
    return prefixDepth === undefined ? undefined : printSegments(lookupSegments) || undefined;
  }

  /** What handlers are matched against: the path without the context path and a servlet's prefix. */
  get lookupPath(): string {
    return printSegments(this.lookupSegments);
  }

  /** The decoded segments of `lookupPath`. A trailing slash gives an empty last segment. */
  get lookupSegments(): readonly string[] {
    return this.target.lookupSegments;
  }

  /** The name of the servlet that is handling the request. It changes when the request is forwarded to another. */
  get servletName(): string {
    return this.target.servletName;
  }

  /** `REQUEST` for the client's own request, or else `FORWARD`, `INCLUDE` or `ERROR`. */
  get dispatcherType(): DispatcherType {
    return this.target.type;
  }

  /** After a forward, or on an error page, the `requestURI` that the client asked for. */
  get forwardedFrom(): string | undefined {
    const { previous } = this.#visibleTarget();
    return previous && firstTarget(previous).requestURI;
  }

  /** A BCP 47 tag, from the servlet's `LocaleResolver`. */
  get locale(): string {
    return LOCALE_SOURCE.get(this)?.resolveLocale(this) ?? 'en';
  }

  /** The same as `response.signal`: it fires when the client leaves early, and after `handlerTimeout`. */
  get signal(): AbortSignal {
    return this.#container.signal;
  }

  /**
   * The protocol that the client asks to switch to, in lower case, such as `websocket`. It is `undefined` unless a route of
   * the servlet has that `upgrade`, and in a forward, an include or an error page.
   */
  get upgrade(): string | undefined {
    return this.target.type === 'REQUEST' ? UPGRADES.get(this.raw) : undefined;
  }

  /** The app's `limits`, with the defaults filled in. */
  get limits(): Limits {
    return this.#container.limits;
  }

  /** The headers by lower-case name, as Node parsed them. */
  get headers(): IncomingHttpHeaders {
    return this.raw.headers;
  }

  /** Values that filters, interceptors and handlers pass to one another. */
  get attributes(): Map<string | symbol, unknown> {
    return (this.#attributes ??= new Map());
  }

  /**
   * All parameters by name: first those of the query, then those of a form. Throws when the form is malformed or too
   * large.
   */
  get parameters(): ReadonlyMap<string, readonly string[]> {
    if (this.#form) this.#requireForm();
    return this.#readableParameters();
  }

  /** Whether the request announces a body. This does not read it. */
  get hasBody(): boolean {
    const { headers, httpVersionMajor } = this.raw;
    if (headers['content-length'] !== undefined && this.declaredLength() > 0) return true;
    // HTTP/2 needs no header to announce a body.
    if (httpVersionMajor === 2) {
      return headers['content-length'] === undefined && !http2StreamOf(this.raw)?.endAfterHeaders;
    }
    return headers['transfer-encoding'] !== undefined;
  }

  /** The parsed `Content-Type` header. When that is malformed, this throws an error that gives 415. */
  get contentType(): MediaType | undefined {
    const header = this.raw.headers['content-type'];
    const type = header ? MediaType.parse(header) : undefined;
    if (header && !type?.isConcrete) throw new HttpMediaTypeNotSupportedException('The Content-Type is malformed.');
    return type;
  }

  /** Returns a header. The case of the name does not matter. A list of values is joined with commas. */
  header(name: string): string | undefined {
    const { headers } = this.raw;
    const key = name.toLowerCase();
    const value = headers[key] ?? (key === 'host' ? headers[':authority'] : undefined);
    if (typeof value === 'string') return value;
    if (Array.isArray(value)) return value.join(', ');
    return undefined;
  }

  /** Returns the first value of a parameter of the query or of a form. */
  parameter(name: string): string | undefined {
    return this.parameterValues(name)[0];
  }

  /**
   * Returns every value of a parameter, or an empty list. A parameter of the query can be read even when the form is
   * malformed.
   */
  parameterValues(name: string): readonly string[] {
    const values = this.#readableParameters().get(name);
    if (!values && this.#form) this.#requireForm(name);
    return values ?? NO_VALUES;
  }

  /** Returns the decoded value of a cookie. */
  cookie(name: string): string | undefined {
    const header = this.raw.headers.cookie;
    return header === undefined ? undefined : (this.#cookies ??= parseCookies(header))[name];
  }

  /** The whole body, up to `limits.bodySize`. It is read once, however often this is called. */
  readBody(): Promise<Buffer> {
    return this.#incomingBody().read(this.declaredLength(), this.limits.bodySize);
  }

  /** The body as it arrives, with no limit on its size. */
  bodyStream(): Readable {
    const body = this.#incomingBody();
    if (this.#form && 'fields' in this.#form && !body.isKept) throw bodyAlreadyRead();
    return body.stream();
  }

  /** Returns the session, and starts one if there is none. */
  getSession(create?: true): HttpSession;
  /** Returns the session. With `false`, it returns `undefined` instead of starting one. */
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
  get form(): FormBody | undefined {
    return this.#form;
  }

  /** @internal */
  set form(form: FormBody | undefined) {
    this.#form = form;
    this.#parameters = undefined;
  }

  /** @internal Whether a plugin has put a stream of its own in the body's place, as one that inflates it does. */
  get isBodyFromPlugin(): boolean {
    const { body } = this.#source;
    return body !== this.raw && typeof (body as Readable | undefined)?.pipe === 'function';
  }

  /** @internal Among those that can be read. */
  hasParameter(name: string): boolean {
    return this.#readableParameters().has(name);
  }

  /** @internal What `Content-Length` says, or 0 without one. */
  declaredLength(): number {
    const header = this.raw.headers['content-length'];
    return header === undefined ? 0 : (Int.parse(header) ?? Number(header));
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

  #incomingBody(): IncomingBody {
    if (!this.#body) failWhenCutShort(this.raw);
    return (this.#body ??= new IncomingBody(this.isBodyFromPlugin ? (this.#source.body as Readable) : this.raw));
  }

  /** An error page must not fail on the body of the request that it reports. */
  #requireForm(name?: string): void {
    const form = this.#form;
    if (!form || 'fields' in form || (name !== undefined && form.names?.has(name) === false)) return;
    for (let target: RequestTarget | undefined = this.target; target; target = target.previous) {
      if (target.type === 'ERROR') return;
    }
    throw form.failure;
  }

  #readableParameters(): Parameters {
    this.parameterReads++;
    return (this.#parameters ??= this.#collectParameters());
  }

  #collectParameters(): Parameters {
    const parameters: Parameters = new Map();
    for (let target: RequestTarget | undefined = this.target; target; target = target.previous) {
      if (target.queryString && target.queryString !== target.previous?.queryString) {
        parseUrlEncoded(target.queryString, parameters, this.limits.parameterCount);
      }
      if (target.type === 'ERROR') return parameters;
    }
    if (!this.#form || !('fields' in this.#form)) return parameters;
    for (const [name, values] of this.#form.fields) {
      for (const value of values) addParameter(parameters, name, value);
    }
    return parameters;
  }
}
