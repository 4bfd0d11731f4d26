/** The directives of a `Cache-Control` header. Times are in seconds. A directive that you leave out is not sent. */
export interface CacheDirectives {
  /** How long a cache may use the response without asking the server again, in seconds. */
  readonly maxAge?: number;
  /** A cache may store the response, but must ask the server before each use. */
  readonly noCache?: boolean;
  /** No cache may store the response. */
  readonly noStore?: boolean;
  /** Once the response has expired, a cache must ask the server before it uses it. */
  readonly mustRevalidate?: boolean;
  /** Proxies must not change the body, such as by compressing an image. */
  readonly noTransform?: boolean;
  /** Shared caches, such as a CDN, may store the response, even if the request had `Authorization`. */
  readonly public?: boolean;
  /** Only the user's own browser may store the response. */
  readonly private?: boolean;
  /** Like `mustRevalidate`, for shared caches only. */
  readonly proxyRevalidate?: boolean;
  /** Replaces `maxAge` for shared caches, in seconds. */
  readonly sMaxAge?: number;
  /** How long after its expiry a cache may use the response when the server fails, in seconds. */
  readonly staleIfError?: number;
  /** How long after its expiry a cache may use the response while it fetches a new one, in seconds. */
  readonly staleWhileRevalidate?: number;
  /** The response never changes, so a browser need not check it before it expires, even on a reload. */
  readonly immutable?: boolean;
}

/** A `Cache-Control` header: `new CacheControl({ maxAge: 600, public: true })`. */
export class CacheControl {
  readonly #text: string;

  constructor(directives: CacheDirectives = {}) {
    const spell = (name: string): string =>
      name === 'sMaxAge' ? 's-maxage' : name.replace(/[A-Z]/g, '-$&').toLowerCase();
    this.#text = Object.entries(directives)
      .filter(([, value]) => value !== undefined && value !== false)
      .map(([name, value]) => (value === true ? spell(name) : `${spell(name)}=${Math.floor(value as number)}`))
      .join(', ');
  }

  /** The value of the header, such as `max-age=600, public`. */
  toString(): string {
    return this.#text;
  }
}
