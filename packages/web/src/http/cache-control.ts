/** The directives of a `Cache-Control` header. Times are in seconds. */
export interface CacheDirectives {
  readonly maxAge?: number;
  readonly noCache?: boolean;
  readonly noStore?: boolean;
  readonly mustRevalidate?: boolean;
  readonly noTransform?: boolean;
  readonly public?: boolean;
  readonly private?: boolean;
  readonly proxyRevalidate?: boolean;
  readonly sMaxAge?: number;
  readonly staleIfError?: number;
  readonly staleWhileRevalidate?: number;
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

  toString(): string {
    return this.#text;
  }
}
