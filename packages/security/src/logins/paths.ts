import type { HttpRequest } from '@mvc/web';
import { badSetting } from '../options.js';

const MAX_SAVED_URL = 2048;
const PLAIN_PATH = /^(?=\/)(\/[^/\\{}*?#;%:\s]+)*\/?$/;
/** A browser resolves these before it asks, which could lead out of the context path. */
const WAY_UP = /^[^?#]*(\\|\/(\.|%2e){2}([/?#]|$))/i;

export function requirePlainPaths<Name extends string>(
  owner: string,
  options: Partial<Record<Name, string>>,
  names: readonly Name[],
): void {
  const bad = names.find((name) => !PLAIN_PATH.test(options[name] ?? '/'));
  if (bad) throw badSetting(`${owner}'s ${bad} must be a plain path that starts with "/".`);
}

/** Gives the URL if it is a page of the app. A browser reads `//host` and `/\host` as another site. */
export function insideApp(url: unknown, { contextPath }: HttpRequest): string | undefined {
  if (typeof url !== 'string' || url.length > MAX_SAVED_URL || !url.startsWith(`${encodeURI(contextPath)}/`)) {
    return undefined;
  }
  return /^\/(?![/\\])[!-~]*$/.test(url) && !WAY_UP.test(url) ? url : undefined;
}

/** The URL to come back to after a login, if the request is for a whole page. */
export function askedPage(request: HttpRequest): string | undefined {
  const isPage = request.method === 'GET' && (request.header('sec-fetch-dest') ?? 'document') === 'document';
  const query = /\?.*/s.exec(request.raw.url ?? '')?.[0] ?? '';
  return isPage ? insideApp((request.forwardedFrom ?? request.requestURI) + query, request) : undefined;
}

export function acceptsHtml({ headers }: HttpRequest): boolean {
  return /(^|,)\s*text\/html\b/i.test(headers.accept ?? '');
}
