import { parseHttpDate } from '../headers/http-date.js';
import type { HttpRequest } from '../request/request.js';
import type { HttpResponse } from './response.js';

/** The values that identify the current version of a resource, for conditional requests. */
export interface Validators {
  /** The value of the `ETag` header. Quotes are added if it has none. */
  readonly etag?: string;
  /** When the resource last changed. It is compared in whole seconds. */
  readonly lastModified?: Date;
}

/**
 * Checks the request's conditional headers, such as `If-None-Match`, in the order of RFC 9110. It returns true when it
 * has answered with 304 or 412, and the handler should then return nothing. For `GET` and `HEAD` it also sets `ETag`
 * and `Last-Modified`. The headers are ignored when the response already has a status other than 2xx or 412.
 */
export function checkNotModified(request: HttpRequest, response: HttpResponse, validators: Validators): boolean {
  const etag = validators.etag ? quoteEtag(validators.etag) : undefined;
  const modified = Math.floor((validators.lastModified?.getTime() ?? NaN) / 1000) * 1000;
  const isSafe = request.method === 'GET' || request.method === 'HEAD';
  if (isSafe && etag) response.header('etag', etag);
  if (isSafe && !Number.isNaN(modified)) response.header('last-modified', new Date(modified).toUTCString());
  const applies = request.dispatcherType !== 'INCLUDE' && (response.statusCode < 300 || response.statusCode === 412);
  const status = applies ? evaluate(request, isSafe, etag, modified) : undefined;
  if (status) response.status(status).sendAs(undefined, undefined);
  return status !== undefined;
}

export function quoteEtag(etag: string): string {
  return /^(W\/)?".*"$/s.test(etag) ? etag : `"${etag}"`;
}

// A comparison with a missing or malformed date is one with NaN, and so is false.
function evaluate(
  { headers }: HttpRequest,
  isSafe: boolean,
  etag: string | undefined,
  modified: number,
): number | undefined {
  const exists = isSafe || etag !== undefined || !Number.isNaN(modified);
  const lists = (header: string, same: (tag: string) => boolean): boolean =>
    header.trim() === '*' ? exists : (header.match(/(?:W\/)?"[^"]*"/g) ?? []).some(same);
  const ifMatch = headers['if-match'];
  const ifNoneMatch = headers['if-none-match'];

  if (ifMatch) {
    if (!isSafe && !lists(ifMatch, (tag) => tag === etag && !tag.startsWith('W/'))) return 412;
  } else if (modified > parseHttpDate(headers['if-unmodified-since'])) return 412;
  if (ifNoneMatch) {
    if (!lists(ifNoneMatch, (tag) => strong(tag) === strong(etag))) return undefined;
    return isSafe ? 304 : 412;
  }
  return isSafe && modified <= parseHttpDate(headers['if-modified-since']?.split(';')[0]) ? 304 : undefined;
}

function strong(etag: string | undefined): string | undefined {
  return etag?.replace(/^W\//, '');
}
