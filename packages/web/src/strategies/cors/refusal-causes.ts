import type { HttpRequest } from '../../http/request/request.js';

const NULL_ORIGIN =
  'Its Origin is null. On plain HTTP, a browser sends that for the form of a page with Referrer-Policy: no-referrer. ' +
  'If the page is your own, use HTTPS or Referrer-Policy: same-origin.';
const OTHER_PORT =
  'Its Origin has a port that its Host lacks. X-Forwarded-Port is not read: ' +
  'have the proxy keep the port in Host, or in X-Forwarded-Host with server.trustProxy.';

/** Adds to a refusal the reason why a form of the app's own may have looked like another site's. */
export function withCause(refusal: string, { headers, host }: HttpRequest): string {
  const { origin, 'sec-fetch-site': site, 'x-forwarded-port': forwardedPort } = headers;
  // With this header the browser has said itself where the request is from.
  if (origin === undefined || site !== undefined) return refusal;
  if (origin === 'null') return `${refusal} ${NULL_ORIGIN}`;
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  const hasLostPort =
    url?.hostname === host.toLowerCase() ||
    (forwardedPort !== undefined && url?.hostname === host.toLowerCase().replace(/:\d+$/, ''));
  return url?.port && hasLostPort ? `${refusal} ${OTHER_PORT}` : refusal;
}
