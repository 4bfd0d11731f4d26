import type { PathMatching } from '../../http/path/path-matching.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';

/** Whether a request that comes in by this mapping of a servlet can match this pattern of one of its routes. */
export function reaches({ kind, text, segments }: UrlPattern, route: string, matching: PathMatching): boolean {
  if (kind === 'prefix' || kind === 'default') return true;
  // A mapping may ignore a trailing slash.
  const paths = [segments, segments.at(-1) === '' ? segments.slice(0, -1) : segments];
  return matching.selection(route).some((pattern) => {
    if (kind === 'exact') return paths.some((path) => pattern.match(path));
    return pattern.isOpen || (pattern.literals.at(-1)?.endsWith(text.slice(1)) ?? route !== '');
  });
}
