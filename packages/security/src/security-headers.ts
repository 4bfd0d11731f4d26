import { randomBytes } from 'node:crypto';
import { type Awaitable, bean, type BeanSource, feature, MvcError, requireKnownOptions, token } from '@mvc/core';
import { Filter, type HttpRequest, type HttpResponse, ViewHelper, type ViewHelperCall } from '@mvc/web';
import { badSetting } from './options.js';

/** Changes to the headers of {@link securityHeaders}. */
export interface SecurityHeadersOptions {
  /**
   * The policy, in which `{nonce}` stands for the response's nonce, or `false` for none. Default: only the app's own
   * files, images in `data:` URLs, and scripts and styles that have the nonce.
   */
  readonly contentSecurityPolicy?: string | false;
  /** Other headers by name. Each replaces the default of that name, and `false` leaves it out. Default: none. */
  readonly headers?: Readonly<Record<string, string | false>>;
}

const POLICY = 'content-security-policy';
const DEFAULTS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'x-xss-protection': '0',
  'strict-transport-security': 'max-age=31536000 ; includeSubDomains',
  'cache-control': 'no-cache, no-store, max-age=0, must-revalidate',
  pragma: 'no-cache',
  expires: '0',
  // It has no form-action, which browsers also apply to the redirect from a logout to its provider.
  [POLICY]:
    "default-src 'self'; script-src 'self' 'nonce-{nonce}'; style-src 'self' 'nonce-{nonce}'; img-src 'self' data:; " +
    "object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
};
const OF_CACHING = ['cache-control', 'pragma', 'expires'];
const NONCE = Symbol('nonce');

const Options = token<SecurityHeadersOptions>('Options');

class SecurityHeadersFilter extends Filter {
  /** Ahead of a filter that answers by itself. */
  readonly order = Number.MIN_SAFE_INTEGER;
  readonly #atOnce: [string, string][];
  readonly #ofCaching: [string, string][];

  constructor({ contentSecurityPolicy, headers = {} }: SecurityHeadersOptions) {
    super();
    const given = Object.entries({
      ...headers,
      ...(contentSecurityPolicy !== undefined && { [POLICY]: contentSecurityPolicy }),
    });
    const all = new Map<string, string | false>(Object.entries(DEFAULTS));
    for (const [name, value] of given) {
      if (!/^[\w-]+$/.test(name) || (value !== false && (typeof value !== 'string' || !/^[ -~]+$/.test(value)))) {
        throw badSetting(
          `In securityHeaders, the header "${name}" needs a plain name, and one line of ASCII or false.`,
        );
      }
      all.set(name.toLowerCase(), value);
    }
    // The other two only repeat the default to old caches.
    if (all.get('cache-control') !== DEFAULTS['cache-control']) {
      for (const name of ['pragma', 'expires']) all.delete(name);
    }
    const sent = [...all].filter((header): header is [string, string] => header[1] !== false);
    this.#atOnce = sent.filter(([name]) => !OF_CACHING.includes(name));
    this.#ofCaching = sent.filter(([name]) => OF_CACHING.includes(name));
  }

  doFilter(request: HttpRequest, response: HttpResponse, next: () => Awaitable<void>): Awaitable<void> {
    const nonce = randomBytes(16).toString('base64url');
    request.attributes.set(NONCE, nonce);
    for (const [name, value] of this.#atOnce) {
      if (name === 'strict-transport-security' && request.protocol !== 'https') continue;
      response.header(name, value.replaceAll('{nonce}', nonce));
    }
    response.beforeHeaders(() => this.#complete(response, nonce));
    return next();
  }

  #complete(response: HttpResponse, nonce: string): void {
    if (response.statusCode === 304) {
      // The browser would put a new policy on its stored page, which has the old nonce.
      for (const [name] of this.#atOnce) if (response.getHeader(name)?.includes(nonce)) response.removeHeader(name);
    } else if (OF_CACHING.every((name) => response.getHeader(name) === undefined)) {
      for (const [name, value] of this.#ofCaching) response.header(name, value);
    }
  }
}

class NonceHelper extends ViewHelper {
  readonly name = 'cspNonce';

  invoke(_args: readonly unknown[], { request }: ViewHelperCall): string {
    return request.attributes.has(NONCE) ? cspNonce(request) : '';
  }
}

/** Returns the nonce of this response's Content-Security-Policy. In a view, write `<script nonce="{{cspNonce}}">`. */
export function cspNonce(request: HttpRequest): string {
  const nonce = request.attributes.get(NONCE) as string | undefined;
  if (nonce) return nonce;
  throw new MvcError('MVC_ILLEGAL_STATE', "The request has no nonce. List securityHeaders() in the root's beans.");
}

/**
 * The feature that gives every response Spring Security's default headers, and a Content-Security-Policy with a nonce.
 * List it in the root's `beans`. It needs no `security()`.
 *
 * @example
 * ```ts
 * const beans = [securityHeaders({ headers: { 'referrer-policy': 'same-origin' } })];
 * ```
 */
export function securityHeaders(options: SecurityHeadersOptions = {}): BeanSource {
  requireKnownOptions('securityHeaders', options, ['contentSecurityPolicy', 'headers']);
  return feature('security-headers', {
    beans: [bean(SecurityHeadersFilter, { inject: [Options] }), NonceHelper],
    internal: [bean(Options, { value: options })],
  });
}
