import { isNativeError } from 'node:util/types';
import { MvcError } from '@mvc/core';

/** Values for a URL. A list repeats its query parameter; `undefined` and `null` are left out. */
export type UrlValues = Readonly<Record<string, unknown>>;

export function badUrl(pattern: string, why: string): MvcError {
  return new MvcError('MVC_BAD_URL', `No URL can be built from "${pattern}": ${why}.`);
}

/** Browsers would resolve these. */
export function refuseDotSegments(pattern: string, name: string, segments: readonly string[]): void {
  if (segments.some((segment) => segment === '.' || segment === '..')) {
    throw badUrl(pattern, `"${name}" is a dot segment`);
  }
}

/** Adds the values that are no variables as the query. Browsers would take a leading `//` for another host. */
export function finishUrl(path: string, values: UrlValues, variables: readonly string[]): string {
  return withQuery(
    path.replace(/^\/+/, '/') || '/',
    Object.entries(values).filter(([name]) => !variables.includes(name)),
  );
}

/** Adds parameters to a URL, before its fragment. */
export function withQuery(url: string, parameters: Iterable<readonly [string, unknown]>): string {
  const query = new URLSearchParams();
  for (const [name, values] of parameters) {
    for (const value of [values].flat()) if (value !== undefined && value !== null) query.append(name, urlText(value));
  }
  if (query.size === 0) return url;
  const end = url.includes('#') ? url.indexOf('#') : url.length;
  return `${url.slice(0, end)}${url.slice(0, end).includes('?') ? '&' : '?'}${query.toString()}${url.slice(end)}`;
}

/** Escapes what a URL may not hold, and leaves existing escapes alone. */
export function encodeUrl(url: string): string {
  return wellFormed(url).replace(/%(?![\da-f]{2})|[^\w!#$%&'()*+,./:;=?@[\]~-]+/gi, encodeURIComponent);
}

export function urlText(value: unknown): string {
  return wellFormed(value instanceof Date ? value.toISOString() : String(value));
}

/** Whether an object, such as an id, says by its own `toString` what its text is. */
export function hasOwnText(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || isNativeError(value)) return false;
  // The last prototype of the chain is `Object.prototype`, in whichever realm the object was made.
  for (let holder: object | null = value; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    if (Object.hasOwn(holder, 'toString')) {
      const isRoot = holder !== value && Object.getPrototypeOf(holder) === null;
      return !isRoot && typeof Reflect.get(holder, 'toString') === 'function';
    }
  }
  return false;
}

function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\uFFFD');
}

/** A path that a client has sent, for a link. With two slashes in front, a browser would take it for another host. */
export function linkToPath(path: string): string {
  return encodeUrl(path).replace(/^\/+/, '/');
}
