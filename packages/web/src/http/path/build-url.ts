import { PathPattern } from './path-pattern.js';
import type { UrlValues } from './url-values.js';

/**
 * Fills a pattern's variables with URL-encoded values. The other values become the query.
 *
 * @example
 * ```ts
 * buildUrl('/books/{id}', { id: 7, tab: 'reviews' }); // '/books/7?tab=reviews'
 * ```
 */
export function buildUrl(pattern: string, values: UrlValues = {}): string {
  return new PathPattern(pattern).toUrl(values);
}
