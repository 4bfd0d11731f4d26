import { CacheControl, type CacheDirectives } from './cache-control.js';
import { quoteEtag } from './conditional.js';
import { contentDisposition, type HeadersInit, HttpHeaders } from './headers.js';
import { encodeUrl } from './path/url-values.js';

/** A body with its headers. As a parameter it is the request's; as a result, the response's. */
export class HttpEntity<T = unknown> {
  readonly headers: HttpHeaders;

  constructor(
    readonly body: T,
    headers?: HeadersInit,
  ) {
    this.headers = new HttpHeaders(headers);
  }
}

/** A whole response: `ResponseEntity.ok(book)`, or `ResponseEntity.created(url).body(book)`. */
export class ResponseEntity<T = unknown> extends HttpEntity<T> {
  constructor(
    body: T,
    readonly status = 200,
    headers?: HeadersInit,
  ) {
    super(body, headers);
  }

  static status(status: number): ResponseBuilder {
    return new ResponseBuilder(status);
  }

  static ok(): ResponseBuilder;
  static ok<T>(body: T): ResponseEntity<T>;
  static ok(...body: unknown[]): ResponseBuilder | ResponseEntity {
    return body.length === 0 ? new ResponseBuilder(200) : new ResponseEntity(body[0]);
  }

  /** 200 with the body, or 404 when there is none. */
  static of<T>(body: T | undefined | null): ResponseEntity<T | undefined> {
    return new ResponseEntity(body ?? undefined, body === undefined || body === null ? 404 : 200);
  }

  static created(location: string): ResponseBuilder {
    return new ResponseBuilder(201).location(location);
  }

  static accepted(): ResponseBuilder {
    return new ResponseBuilder(202);
  }

  static noContent(): ResponseBuilder {
    return new ResponseBuilder(204);
  }

  static badRequest(): ResponseBuilder {
    return new ResponseBuilder(400);
  }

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

  location(url: string): this {
    return this.#set('location', encodeUrl(url));
  }

  /** With this or `lastModified`, a conditional `GET` is answered with 304. */
  eTag(etag: string): this {
    return this.#set('etag', quoteEtag(etag));
  }

  lastModified(date: Date): this {
    return this.#set('last-modified', date.toUTCString());
  }

  cacheControl(control: CacheControl | CacheDirectives): this {
    const text = (control instanceof CacheControl ? control : new CacheControl(control)).toString();
    return text ? this.#set('cache-control', text) : this;
  }

  varyBy(...names: string[]): this {
    return this.header('vary', ...names);
  }

  /** Has the browser save the body under this name. */
  attachment(filename: string): this {
    return this.#set('content-disposition', contentDisposition('attachment', filename));
  }

  body<T>(body: T): ResponseEntity<T> {
    return new ResponseEntity(body, this.#status, this.#headers);
  }

  build(): ResponseEntity<undefined> {
    return this.body(undefined);
  }

  #set(name: string, value: string): this {
    this.#headers.set(name, value);
    return this;
  }
}
