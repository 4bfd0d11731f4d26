import type { Logger } from '@mvc/core';
import { html, type HttpRequest, type HttpResponse, ResponseStatusException } from '@mvc/web';
import { Authentication } from '../authentication.js';
import type { AuthenticatorFactory } from '../authenticator.js';
import { Endpoint } from '../logins/endpoint.js';
import { Login, loginsOf, sendPage, type SharedLoginOptions } from '../logins/logins.js';
import { insideApp } from '../logins/paths.js';
import type { LoginOrigin } from '../logins/session-login.js';
import { badSetting } from '../options.js';
import { keepAttempt, newAttempt, noteRefusal, takeAttempt, wasRefused } from './attempts.js';
import { OidcLoginException } from './login-failure.js';
import { checkOidcOptions, type OidcClaims, type OidcLoginOptions } from './oidc-options.js';
import { expiredLogin, Provider } from './provider.js';

/**
 * Logs users in at an OpenID provider, by the code flow with PKCE, and then knows them by their session. List one for
 * each provider.
 *
 * @example
 * ```ts
 * oidcLogin({ issuer: 'https://id.example', clientId: 'library', user: ({ sub }) => new Authentication(sub, ['reader']) });
 * ```
 */
export function oidcLogin(options: OidcLoginOptions): AuthenticatorFactory {
  return { create: ({ logger }) => new OidcLogin(options, logger) };
}

class OidcLogin extends Login {
  readonly owner = 'oidcLogin';
  readonly shared: SharedLoginOptions;
  readonly endpoints: Login['endpoints'];
  override readonly provider: NonNullable<Login['provider']>;
  readonly #options: OidcLoginOptions;
  readonly #remote: Provider;
  readonly #callbackUrl: string;

  constructor(
    options: OidcLoginOptions,
    private readonly logger: Logger,
  ) {
    super();
    checkOidcOptions(options);
    const { name = 'oidc', label = name, loginPage, logoutUrl } = options;
    const { authorizationUrl = `/oauth2/authorization/${name}`, callbackUrl = `/login/oauth2/code/${name}` } = options;
    this.shared = { loginPage, logoutUrl };
    this.provider = { name, label, path: authorizationUrl };
    this.#options = options;
    this.#remote = new Provider(options);
    this.#callbackUrl = callbackUrl;
    this.endpoints = [
      [`GET ${authorizationUrl}`, new Endpoint('the start of oidcLogin', (...exchange) => this.#start(...exchange))],
      [`GET ${callbackUrl}`, new Endpoint('the callback of oidcLogin', (...exchange) => this.#finish(...exchange))],
    ];
  }

  override checkForTenants(): void {
    if (this.#options.user) return;
    throw badSetting("Under tenantOf, oidcLogin needs the option user, to decide who belongs to the request's tenant.");
  }

  async afterLogout(request: HttpRequest, response: HttpResponse, origin: LoginOrigin | undefined): Promise<undefined> {
    const { logoutSuccessUrl = '/' } = this.#options;
    let url: URL | undefined;
    try {
      url = origin && (await this.#remote.logoutUrl(origin.idToken, absolute(logoutSuccessUrl, request).href));
    } catch (cause) {
      const detail =
        'You are logged out here. The login provider cannot be reached, so you may still be logged in there.';
      throw new OidcLoginException('unavailable', detail, cause);
    }
    if (url) return void response.redirect(url.href);
    // A redirect to a guarded page would have the provider log the user in again, without a word.
    const link = html`<a href="${encodeURI(request.contextPath + logoutSuccessUrl)}">Continue</a>`;
    return sendPage(response, 'You are logged out', html`<p>You may still be logged in at your provider. ${link}</p>`);
  }

  async #start(request: HttpRequest, response: HttpResponse): Promise<undefined> {
    const page = insideApp(request.parameter('continue'), request) ?? loginsOf(request).session.savedUrl(request);
    const attempt = newAttempt(page);
    const url = await this.#remote.authorizationUrl(
      attempt,
      absolute(this.#callbackUrl, request).href,
      wasRefused(request),
    );
    keepAttempt(attempt, this.#placeOf(request), request, response);
    response.header('cache-control', 'no-store').redirect(url.href);
  }

  async #finish(request: HttpRequest, response: HttpResponse): Promise<undefined> {
    const attempt = takeAttempt(this.#placeOf(request), request, response);
    if (!attempt) throw expiredLogin();
    const url = Object.assign(absolute(this.#callbackUrl, request), { search: request.queryString ?? '' });
    const { claims, idToken } = await this.#remote.finish(attempt, url);
    const { user: userOf = (given) => this.#defaultUser(given), defaultSuccessUrl = '/' } = this.#options;
    const user = await userOf(claims, request);
    if (!user || (request.tenant !== undefined && (user.tenant ?? request.tenant) !== request.tenant)) {
      this.logger.warn(
        { iss: claims.iss, sub: claims.sub, tenant: request.tenant },
        "oidcLogin's user has refused a login",
      );
      noteRefusal(true, request, response);
      throw new OidcLoginException('refused', 'Your account has no access to this site. Open it again to use another.');
    }
    if (wasRefused(request)) noteRefusal(false, request, response);
    loginsOf(request).session.logIn(request, user, { provider: this.provider.name, idToken });
    response.header('cache-control', 'no-store');
    response.redirect(insideApp(attempt.page, request) ?? request.contextPath + defaultSuccessUrl);
  }

  /** Two providers may give one `sub` to different people. */
  #defaultUser(claims: OidcClaims): Authentication {
    const { name } = this.#options;
    return new Authentication(name ? `${name}:${claims.sub}` : claims.sub, [], claims);
  }

  #placeOf({ tenant = '' }: HttpRequest): string {
    return `${this.provider.name} ${tenant}`;
  }
}

/** The host is the client's word, but a provider sends browsers only to the URLs that are registered with it. */
function absolute(path: string, { protocol, host, contextPath }: HttpRequest): URL {
  const origin = `${protocol}://${host}`;
  if (!URL.canParse(origin)) throw new ResponseStatusException(400, 'The Host header is malformed.');
  return new URL(new URL(origin).origin + encodeURI(contextPath + path));
}
