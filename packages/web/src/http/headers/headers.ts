import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';

/** Headers in any of the forms that the framework accepts. */
export type HeadersInit = HttpHeaders | Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** Header names, in lower case, with their values. A handler can return one to send headers and no body. */
export class HttpHeaders implements Iterable<[string, readonly string[]]> {
  readonly #values = new Map<string, readonly string[]>();

  constructor(init: HeadersInit = {}) {
    for (const [name, value] of init instanceof HttpHeaders ? init : Object.entries(init)) {
      if (value !== undefined) this.set(name, value);
    }
  }

  /** Returns the first value of a header. The case of the name does not matter. */
  get(name: string): string | undefined {
    return this.getAll(name)[0];
  }

  /** Returns every value of a header, or an empty list. */
  getAll(name: string): readonly string[] {
    return this.#values.get(name.toLowerCase()) ?? [];
  }

  /** Replaces all values of a header. */
  set(name: string, value: string | number | readonly string[]): this {
    this.#values.set(name.toLowerCase(), [value].flat().map(String));
    return this;
  }

  /** Adds a value, and keeps those that the header already has. */
  add(name: string, value: string): this {
    return this.set(name, [...this.getAll(name), value]);
  }

  [Symbol.iterator](): Iterator<[string, readonly string[]]> {
    return this.#values.entries();
  }
}

/** A request's headers, with one value for each line. Node joins the lines, and a plugin or a filter may have changed the result. */
export function headersOf({ headers, rawHeaders }: IncomingMessage): HttpHeaders {
  const lines = new HttpHeaders();
  for (let index = 0; index < rawHeaders.length; index += 2) {
    lines.add(rawHeaders[index] ?? '', rawHeaders[index + 1] ?? '');
  }
  const all = new HttpHeaders();
  for (const [name, value] of joinedHeaders(headers)) {
    all.set(name, lines.getAll(name).join(', ') === value ? lines.getAll(name) : value);
  }
  return all;
}

/** Without HTTP/2's pseudo-headers, of which `:authority` is the `Host`. */
export function joinedHeaders({
  ':authority': authority,
  ...headers
}: IncomingHttpHeaders): [string, string | string[]][] {
  return Object.entries({ host: authority, ...headers }).flatMap(([name, value]) =>
    value === undefined || name.startsWith(':') ? [] : [[name, value]],
  );
}

/** A `Content-Disposition` that is safe for any file name. */
export function contentDisposition(type: 'attachment' | 'inline', filename: string): string {
  const plain = filename.replace(/[^\x20-\x7e]|["\\%]/gu, '_');
  if (plain === filename) return `${type}; filename="${plain}"`;
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  const encoded = filename.replace(/[^\w.-]+/gu, (run) => Array.from(Buffer.from(run), escape).join(''));
  return `${type}; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

/** The names in a header such as `Vary`. */
export function headerList(header: string | undefined): string[] {
  return header?.split(',').map((name) => name.trim()) ?? [];
}
