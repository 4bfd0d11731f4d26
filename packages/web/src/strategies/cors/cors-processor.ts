import { ErrorResponseException } from '../../http/errors/exceptions.js';
import { headerList } from '../../http/headers/headers.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { matchesWildcard } from '../../http/text/wildcard.js';
import { allowsAnyOrigin, type CorsOptions, credentialsForAll } from './cors-options.js';
import { withCause } from './refusal-causes.js';

const SIMPLE_METHODS = ['GET', 'HEAD', 'POST'];
const VARIES_BY = ['Origin', 'Access-Control-Request-Method', 'Access-Control-Request-Headers'];
const DEFAULT_MAX_AGE = 1800;

export function isPreflight(request: HttpRequest): boolean {
  if (request.method !== 'OPTIONS') return false;
  return request.headers.origin !== undefined && request.headers['access-control-request-method'] !== undefined;
}

export function isCrossOrigin(request: HttpRequest): boolean {
  const { origin } = request.headers;
  return origin !== undefined && !isSameOrigin(origin, request);
}

/** Adds the CORS headers. Gives false when it has answered: a preflight, or a refusal. */
export function processCors(options: CorsOptions | undefined, request: HttpRequest, response: HttpResponse): boolean {
  response.vary(...VARIES_BY);
  const {
    origin,
    'access-control-request-method': askedMethod,
    'access-control-request-headers': asked,
  } = request.headers;
  const preflight = isPreflight(request);
  if (origin === undefined || (!preflight && isSameOrigin(origin, request))) return true;

  const method = preflight ? (askedMethod ?? '') : request.method;
  const methods = options?.methods?.includes('*') ? [method] : (options?.methods ?? SIMPLE_METHODS);
  const askedHeaders = preflight ? headerList(asked).filter(Boolean) : [];
  const headers = askedHeaders.filter((name) => {
    return options?.allowedHeaders?.some((each) => each === '*' || each.toLowerCase() === name.toLowerCase()) ?? true;
  });
  const allowedOrigin = options && allowOrigin(options, origin);
  if (!allowedOrigin || !methods.includes(method) || (askedHeaders.length > 0 && headers.length === 0)) {
    response.fail(
      new ErrorResponseException(403, {
        code: 'MVC_CORS_REFUSED',
        problem: { detail: withCause('CORS does not allow this request.', request) },
      }),
    );
    return false;
  }

  addAllowHeaders(options, allowedOrigin, response);
  if (!preflight) return true;
  if (headers.length > 0) response.header('access-control-allow-headers', headers.join(', '));
  response.header('access-control-allow-methods', methods.join(', '));
  response.header('access-control-max-age', options.maxAge ?? DEFAULT_MAX_AGE).send();
  return false;
}

/** Lets an allowed origin read a response, whatever the method was. It refuses nothing. */
export function letOriginRead(options: CorsOptions, request: HttpRequest, response: HttpResponse): void {
  response.vary(...VARIES_BY);
  const { origin } = request.headers;
  if (origin === undefined || isSameOrigin(origin, request) || response.getHeader('access-control-allow-origin')) {
    return;
  }
  const allowedOrigin = options.allowCredentials && allowsAnyOrigin(options) ? undefined : allowOrigin(options, origin);
  if (allowedOrigin) addAllowHeaders(options, allowedOrigin, response);
}

function addAllowHeaders(options: CorsOptions, allowedOrigin: string, response: HttpResponse): void {
  response.header('access-control-allow-origin', allowedOrigin);
  if (options.allowCredentials) response.header('access-control-allow-credentials', 'true');
  if (options.exposedHeaders?.length) {
    response.header('access-control-expose-headers', options.exposedHeaders.join(', '));
  }
}

/** The value for `Access-Control-Allow-Origin`, when the origin is allowed. */
export function allowOrigin(options: CorsOptions, origin: string): string | undefined {
  const wanted = normal(origin);
  const isNamed =
    options.origins?.some((each) => normal(each) === wanted) ||
    options.originPatterns?.some((each) => fits(each, wanted));
  if (!allowsAnyOrigin(options)) return isNamed ? origin : undefined;
  if (options.allowCredentials) throw credentialsForAll('The CORS configuration');
  return '*';
}

function isSameOrigin(origin: string, request: HttpRequest): boolean {
  // Behind a proxy that ends TLS and is not trusted, only the browser knows the scheme.
  if (request.headers['sec-fetch-site'] === 'same-origin') return true;
  return normal(origin) === normal(`${request.protocol}://${request.host}`);
}

function fits(pattern: string, origin: string): boolean {
  const [, base = pattern, ports] = /^(.*):\[([\d, *]+)\]$/.exec(pattern) ?? [];
  if (!ports) return matchesWildcard(normal(base), origin);
  const port = /:(\d+)$/.exec(origin);
  const isPortAllowed = ports === '*' || ports.split(',').some((each) => each.trim() === port?.[1]);
  return isPortAllowed && matchesWildcard(normal(base), origin.slice(0, port?.index));
}

function normal(origin: string): string {
  const text = origin.toLowerCase().replace(/\/$/, '');
  return text.replace(text.startsWith('https:') ? /:443$/ : /:80$/, '');
}
