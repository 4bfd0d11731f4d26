import { isPromise } from '@mvc/core';
import { handled, LATER_WORK } from '@mvc/core/internal';
import { CacheControl, type CacheDirectives } from '../headers/cache-control.js';
import { contentDisposition, type HeadersInit, HttpHeaders } from '../headers/headers.js';
import { encodeUrl } from '../path/url-values.js';
import { quoteEtag } from './conditional.js';

/** A body with its headers. As a parameter it is the request's; as a result, the response's. */
export class HttpEntity<T = unknown> {
  readonly headers: HttpHeaders;

  constructor(
    readonly body: T,
    headers?: HeadersInit,
  ) {
    this.headers = new HttpHeaders(headers);
    handled(body);
  }

  /** @internal */
  [LATER_WORK](wrap: <Part>(part: Part) => Part): void {
    Reflect.set(this, 'body', wrap(this.body));
  }
}

/**
 * A whole response for a handler to return: a status, headers and a body.
 *
 * @example
 * ```ts
 * ResponseEntity.ok(book);
 * ResponseEntity.created('/books/7').body(book);
 * ResponseEntity.status(429).header('retry-after', '60').build();
 * ```
 */
export class ResponseEntity<T = unknown> extends HttpEntity<T> {
  constructor(
    body: T,
    readonly status = 200,
    headers?: HeadersInit,
  ) {
    super(body, headers);
  }

  /** Starts a response with this status. Finish it with `body` or `build`. */
  static status(status: number): ResponseBuilder {
    return new ResponseBuilder(status);
  }

  /** Starts a 200 response. Add headers, and finish it with `body` or `build`. */
  static ok(): ResponseBuilder;
  /** A 200 response with this body. */
  static ok<T>(body: T): ResponseEntity<T>;
  static ok(...body: unknown[]): ResponseBuilder | ResponseEntity {
    return body.length === 0 ? new ResponseBuilder(200) : new ResponseEntity(body[0]);
  }

  /** A 200 response with this body, or a 404 when the body is `undefined` or `null`. A promise is awaited first. */
  static of<T>(body: T | undefined | null): ResponseEntity<T | undefined> {
    if (isPromise(body)) return new OptionalEntity(body);
    return new ResponseEntity(body ?? undefined, body === undefined || body === null ? 404 : 200);
  }

  /** Starts a 201 response with this `Location` header. */
  static created(location: string): ResponseBuilder {
    return new ResponseBuilder(201).location(location);
  }

  /** Starts a 202 response. */
  static accepted(): ResponseBuilder {
    return new ResponseBuilder(202);
  }

  /** Starts a 204 response. */
  static noContent(): ResponseBuilder {
    return new ResponseBuilder(204);
  }

  /** Starts a 400 response. */
  static badRequest(): ResponseBuilder {
    return new ResponseBuilder(400);
  }

  /** Starts a 404 response. */
  static notFound(): ResponseBuilder {
    return new ResponseBuilder(404);
  }
}

/** Collects the headers of a {@link ResponseEntity}. End with `body` or `build`. */
export class ResponseBuilder {
  readonly #status: number;
  readonly #headers = new HttpHeaders();

  /** @internal */
  constructor(status: number) {
    this.#status = status;
  }

  /** Adds to the values that the header has. */
  header(name: string, ...values: string[]): this {
    for (const value of values) this.#headers.add(name, value);
    return this;
  }

  contentType(type: string): this {
    return this.#set('content-type', type);
  }

  /** Sets the `Location` header. Characters that a URL may not contain are escaped. */
  location(url: string): this {
    return this.#set('location', encodeUrl(url));
  }

  /** Sets the `ETag` header, with quotes added if it has none. A `GET` whose `If-None-Match` matches gets 304. */
  eTag(etag: string): this {
    return this.#set('etag', quoteEtag(etag));
  }

  /** Sets the `Last-Modified` header. A `GET` whose `If-Modified-Since` is not earlier gets 304. */
  lastModified(date: Date): this {
    return this.#set('last-modified', date.toUTCString());
  }

  /** Sets the `Cache-Control` header: `{ maxAge: 600, public: true }`. Times are in seconds. */
  cacheControl(control: CacheControl | CacheDirectives): this {
    const text = (control instanceof CacheControl ? control : new CacheControl(control)).toString();
    return text ? this.#set('cache-control', text) : this;
  }

  /** Adds to `Vary` the names of request headers that the response depends on. */
  varyBy(...names: string[]): this {
    return this.header('vary', ...names);
  }

  /** Tells the browser to save the body as a file with this name. */
  attachment(filename: string): this {
    return this.#set('content-disposition', contentDisposition('attachment', filename));
  }

  /** Finishes the response with this body. */
  body<T>(body: T): ResponseEntity<T> {
    return new ResponseEntity(body, this.#status, this.#headers);
  }

  /** Finishes the response with no body. */
  build(): ResponseEntity<undefined> {
    return this.body(undefined);
  }

  #set(name: string, value: string): this {
    this.#headers.set(name, value);
    return this;
  }
}

/** What `ResponseEntity.of` makes of a promise. Its status is known once its body is. */
export class OptionalEntity<T> extends ResponseEntity<T> {}
