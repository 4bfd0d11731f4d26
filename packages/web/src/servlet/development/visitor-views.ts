import { randomUUID } from 'node:crypto';
import type { ErrorResponseException } from '../../http/errors/exceptions.js';
import { BoundedCache } from '../../http/memory/bounded-cache.js';
import { linkToPath } from '../../http/path/url-values.js';
import type { HttpRequest } from '../../http/request/request.js';

const PREFIX = 'mvc-visitor-view=';
const KEPT = 20;

/** Keeps the latest failures, so that a link can show the error page of one without making its request again. */
export class VisitorViews {
  readonly #failures = new BoundedCache<string, ErrorResponseException | undefined>(KEPT);

  urlFor(failure: ErrorResponseException, { requestURI }: HttpRequest): string {
    const query = PREFIX + randomUUID();
    this.#failures.get(query, () => failure);
    return `${linkToPath(requestURI)}?${query}`;
  }

  askedFor({ queryString, dispatcherType }: HttpRequest): ErrorResponseException | undefined {
    const isAsking = dispatcherType === 'REQUEST' && queryString?.startsWith(PREFIX);
    return isAsking ? this.#failures.get(queryString as string, () => undefined) : undefined;
  }
}
