interface StoredCookie {
  readonly name: string;
  readonly value: string;
  readonly path: string;
  readonly expires: number;
}

/**
 * A test client's cookies. Like a browser, it follows `Path`, `Max-Age` and `Expires`. Unlike a browser, it also sends
 * `Secure` cookies without HTTPS.
 */
export class CookieJar {
  #cookies: StoredCookie[] = [];

  /** Returns a cookie's value as it is sent, not decoded. */
  get(name: string): string | undefined {
    return this.#current().find((cookie) => cookie.name === name)?.value;
  }

  /** Sets a cookie for every path. */
  set(name: string, value: string): void {
    this.#store({ name, value, path: '/', expires: Infinity });
  }

  /** Forgets every cookie, and with them the session. */
  clear(): void {
    this.#cookies = [];
  }

  /** @internal */
  headerFor(path: string): string {
    const applies = (scope: string): boolean => path === scope || path.startsWith(scope.replace(/\/?$/, '/'));
    return this.#current()
      .filter((cookie) => applies(cookie.path))
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ');
  }

  /** @internal */
  accept(header: string, requestPath: string): void {
    const [[name, value], ...rest] = header.split(';').map(splitPair) as [[string, string], ...[string, string][]];
    const attributes = new Map(rest.map(([key, text]) => [key.toLowerCase(), text]));
    const path = attributes.get('path');
    this.#store({
      name,
      value,
      path: path?.startsWith('/') ? path : requestPath.slice(0, requestPath.lastIndexOf('/')) || '/',
      expires: expiryOf(attributes),
    });
  }

  #store(cookie: StoredCookie): void {
    const others = this.#cookies.filter(({ name, path }) => name !== cookie.name || path !== cookie.path);
    this.#cookies = [...others, cookie].sort((left, right) => right.path.length - left.path.length);
  }

  #current(): StoredCookie[] {
    return this.#cookies.filter(({ expires }) => expires > Date.now());
  }
}

function splitPair(text: string): [string, string] {
  const [key = '', ...value] = text.split('=');
  return [key.trim(), value.join('=').trim()];
}

function expiryOf(attributes: ReadonlyMap<string, string>): number {
  const maxAge = attributes.get('max-age');
  if (maxAge) return Date.now() + Number(maxAge) * 1000;
  const expires = attributes.get('expires');
  return expires ? Date.parse(expires) : Infinity;
}
