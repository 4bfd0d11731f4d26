import { randomBytes } from 'node:crypto';
import type { HttpRequest, HttpResponse } from '@mvc/web';

/** One visit to a provider, from which the browser has not come back yet. */
export interface Attempt {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  /** The page to go on to. The browser could have changed it. */
  readonly page: string | undefined;
}

const VERSION = '1';
const REFUSED = 'LOGIN-REFUSED';
/** In seconds. */
const LIFETIME = 1800;
/** In bytes, for all of a browser's attempts. A proxy refuses a request whose cookies pass about twice that. */
const MAX_SIZE = 4000;

// Each attempt has a cookie of its own. In the session, two tabs that open together would each start one, and lose the
// other's. It also lets any process finish the login, and stores nothing for a visitor who never comes back.

export function newAttempt(page: string | undefined): Attempt {
  const [state = '', nonce = '', verifier = ''] = [16, 16, 32].map((size) => randomBytes(size).toString('base64url'));
  return { state, nonce, verifier, page };
}

/** `place` names the provider and the tenant, at which alone it can be finished. The oldest attempts make room. */
export function keepAttempt(attempt: Attempt, place: string, request: HttpRequest, response: HttpResponse): void {
  const { state, nonce, verifier, page = '' } = attempt;
  const prefix = prefixOf(request);
  const value = [VERSION, nonce, verifier, encode(place), encode(page)].join('.');
  let size = prefix.length + state.length + value.length;
  // A browser lists its cookies from the oldest.
  for (const pair of (request.header('cookie') ?? '').split(/;\s*/).reverse()) {
    const [name = ''] = pair.split('=');
    if (!name.startsWith(prefix) || !/^[\w.-]+$/.test(name)) continue;
    size += pair.length;
    if (size > MAX_SIZE) setCookie(name, '', request, response);
  }
  setCookie(prefix + state, value, request, response);
}

/** The attempt that a request from the provider names, which can be taken only once. */
export function takeAttempt(place: string, request: HttpRequest, response: HttpResponse): Attempt | undefined {
  const state = request.parameter('state') ?? '';
  const name = prefixOf(request) + state;
  const value = /^[\w-]{22}$/.test(state) ? request.cookie(name) : undefined;
  const [version, nonce, verifier, ownPlace, page = ''] = value?.split('.') ?? [];
  if (version !== VERSION || !nonce || !verifier || ownPlace !== encode(place)) return undefined;
  setCookie(name, '', request, response);
  return { state, nonce, verifier, page: Buffer.from(page, 'base64url').toString() };
}

/** Without this note, the provider would send a refused person back with the same account for ever. */
export function noteRefusal(isRefused: boolean, request: HttpRequest, response: HttpResponse): void {
  setCookie(REFUSED, isRefused ? VERSION : '', request, response);
}

export function wasRefused(request: HttpRequest): boolean {
  return request.cookie(REFUSED) !== undefined;
}

/** With `__Host-`, a browser takes the cookie from no other host of the domain, such as another tenant's. */
function prefixOf({ protocol }: HttpRequest): string {
  return protocol === 'https' ? '__Host-LOGIN.' : 'LOGIN.';
}

function setCookie(name: string, value: string, { protocol }: HttpRequest, response: HttpResponse): void {
  const maxAge = value ? LIFETIME : 0;
  response.cookie(name, value, { maxAge, httpOnly: true, sameSite: 'lax', secure: protocol === 'https' });
}

function encode(text: string): string {
  return Buffer.from(text).toString('base64url');
}
