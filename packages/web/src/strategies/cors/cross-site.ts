import { ErrorResponseException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { CorsOptions } from './cors-options.js';
import { allowOrigin } from './cors-processor.js';
import { withCause } from './refusal-causes.js';

/** Whether a browser sent this with an unsafe method, or to open a socket, from a page of another origin that CORS does not vouch for. */
export function isForgeable(request: HttpRequest, cors: CorsOptions | undefined): boolean {
  const { method, headers } = request;
  if (method === 'GET' ? request.upgrade === undefined : method === 'HEAD' || method === 'OPTIONS') return false;
  const { origin, 'sec-fetch-site': site } = headers;
  const isOwn =
    site === undefined
      ? origin === undefined || hasHost(origin, request.host)
      : site === 'same-origin' || site === 'none';
  if (isOwn) return false;
  const allowed = cors && origin !== undefined ? allowOrigin(cors, origin) : undefined;
  // A socket also reads, and a browser sends the password of HTTP Basic with it unasked.
  const credentials = headers.cookie ?? (request.upgrade && headers.authorization);
  return allowed === undefined || (allowed === '*' && credentials !== undefined);
}

export function crossSiteRefusal(request: HttpRequest): ErrorResponseException {
  const detail = withCause(
    `A request from another site may not ${request.upgrade ? 'open a socket' : 'use this method'}.`,
    request,
  );
  return new ErrorResponseException(403, { code: 'MVC_CROSS_SITE', problem: { detail } });
}

function hasHost(origin: string, host: string): boolean {
  return URL.canParse(origin) && new URL(origin).host === host.toLowerCase().replace(/:(80|443)$/, '');
}
