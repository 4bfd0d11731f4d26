import { PathPattern } from '../../http/path/path-pattern.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';

/** Whether a request that comes in by this mapping of a servlet can match this pattern of one of its routes. */
export function reaches({ kind, text, segments }: UrlPattern, route: string): boolean {
  if (kind === 'prefix' || kind === 'default') return true;
  const pattern = new PathPattern(route);
  if (kind === 'extension') {
    return pattern.parsed.rest !== undefined || (pattern.literals.at(-1)?.endsWith(text.slice(1)) ?? route !== '');
  }
  // A mapping may ignore a trailing slash.
  return [segments, segments.at(-1) === '' ? segments.slice(0, -1) : segments].some((path) => pattern.match(path));
}
