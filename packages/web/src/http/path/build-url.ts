import { MvcError } from '@mvc/core';
import { compile, type Token } from 'path-to-regexp';
import { PathPattern } from './path-pattern.js';
import type { Part } from './pattern-syntax.js';

/** Values for a URL. A list repeats its query parameter; `undefined` and `null` are left out. */
export type UrlValues = Readonly<Record<string, unknown>>;

/** Fills a pattern's variables, encoded. Values that it has no variable for become the query. */
export function buildUrl(pattern: string, values: UrlValues = {}): string {
  const { parsed, variables } = new PathPattern(pattern);
  const refuse = (why: string): never => {
    throw new MvcError('MVC_BAD_URL', `No URL can be built from "${pattern}": ${why}.`);
  };
  const tokenOf = (part: Part): Token => {
    if (part.kind === 'variable') return { type: 'param', name: part.name };
    return part.kind === 'text' ? { type: 'text', value: encodeURI(part.text) } : refuse('it has a wildcard');
  };
  const tokens = parsed.segments.flatMap((parts): Token[] => [{ type: 'text', value: '/' }, ...parts.map(tokenOf)]);
  const params: Record<string, string | string[]> = {};
  for (const name of variables) {
    const text = urlText(values[name] ?? refuse(`"${name}" has no value`));
    const segments = name === parsed.rest?.name ? text.replace(/^\//, '').split('/') : [text];
    // Browsers would resolve these, and take a leading `//` for another host.
    if (segments.some((segment) => segment === '.' || segment === '..')) refuse(`"${name}" is a dot segment`);
    if (name !== parsed.rest?.name) params[name] = text || refuse(`"${name}" is empty`);
    else if (text === '/') tokens.push({ type: 'text', value: '/' });
    else if (text !== '') {
      params[name] = segments;
      tokens.push({ type: 'text', value: '/' }, { type: 'wildcard', name });
    }
  }
  const path = compile({ tokens })(params).replace(/^\/+/, '/') || '/';
  return withQuery(
    path,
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

function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\uFFFD');
}
