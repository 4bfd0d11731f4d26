import type { HttpRequest } from './request.js';
import type { HttpResponse } from './response.js';

/** What tells one version of a resource from another. */
export interface Validators {
  /** Quoted for you, unless it is already. */
  readonly etag?: string;
  readonly lastModified?: Date;
}

/**
 * Evaluates the request's preconditions, in RFC 9110's order. Gives true when it has answered
 * with 304 or 412, so that the handler should return nothing. On `GET` and `HEAD` it also sets the validators.
 */
export function checkNotModified(request: HttpRequest, response: HttpResponse, validators: Validators): boolean {
  const etag = validators.etag ? quoteEtag(validators.etag) : undefined;
  const modified = validators.lastModified && Math.floor(validators.lastModified.getTime() / 1000) * 1000;
  const isSafe = request.method === 'GET' || request.method === 'HEAD';
  if (isSafe && etag) response.header('etag', etag);
  if (isSafe && validators.lastModified) response.header('last-modified', validators.lastModified.toUTCString());
  const status = request.dispatcherType === 'INCLUDE' ? undefined : evaluate(request, isSafe, etag, modified ?? NaN);
  if (status) response.status(status).send();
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

  if (ifMatch && !isSafe) {
    if (!lists(ifMatch, (tag) => tag === etag && !tag.startsWith('W/'))) return 412;
  } else if (modified > Date.parse(headers['if-unmodified-since'] ?? '')) return 412;
  if (ifNoneMatch) {
    if (!lists(ifNoneMatch, (tag) => strong(tag) === strong(etag))) return undefined;
    return isSafe ? 304 : 412;
  }
  return isSafe && modified <= Date.parse(headers['if-modified-since']?.split(';')[0] ?? '') ? 304 : undefined;
}

function strong(etag: string | undefined): string | undefined {
  return etag?.replace(/^W\//, '');
}
