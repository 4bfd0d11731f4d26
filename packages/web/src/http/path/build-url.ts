import { PathPattern } from './path-pattern.js';
import type { UrlValues } from './url-values.js';

/** Fills a pattern's variables, encoded. Values that it has no variable for become the query. */
export function buildUrl(pattern: string, values: UrlValues = {}): string {
  return new PathPattern(pattern).toUrl(values);
}
