import { messageOf, requireWholeNumber } from '@mvc/core';
import type { ClientAuth, Configuration, CustomFetch } from 'openid-client';
import type { Attempt } from './attempts.js';
import { OidcLoginException } from './login-failure.js';
import type { OidcClaims, OidcLoginOptions } from './oidc-options.js';

type Library = typeof import('openid-client');

/** Milliseconds for which a discovery document shows that the provider is up. Anyone can cause a fetch, but no more than that. */
const FRESH_FOR = 1000;
/** They describe the token and not the user. An `exp` among a user's claims would end their sockets. */
const OF_THE_TOKEN = ['exp', 'iat', 'nbf', 'jti', 'nonce', 'at_hash', 'c_hash', 's_hash'];

class NoAnswer extends Error {}

/** Speaks to one OpenID provider. Nothing is loaded or fetched until a first visitor logs in. */
export class Provider {
  readonly #options: OidcLoginOptions;
  readonly #scope: string;
  readonly #timeout: number;
  #discovery: { readonly configuration: Promise<Configuration>; until: number } | undefined;

  constructor(options: OidcLoginOptions) {
    this.#options = options;
    this.#scope = options.scope ?? 'openid profile email';
    this.#timeout = requireWholeNumber("oidcLogin's timeout", options.timeout ?? 5000, 1, 60_000);
  }

  /** With `asksAgain`, the provider does not take the account that it has a session for. */
  authorizationUrl({ state, nonce, verifier }: Attempt, redirectUri: string, asksAgain: boolean): Promise<URL> {
    return this.#ask(async (client, configuration) =>
      client.buildAuthorizationUrl(configuration, {
        ...(asksAgain && { prompt: 'login' }),
        ...this.#options.parameters,
        redirect_uri: redirectUri,
        scope: this.#scope,
        state,
        nonce,
        code_challenge: await client.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
      }),
    );
  }

  /** Trades the code in the URL that the browser came back with. */
  finish({ state, nonce, verifier }: Attempt, url: URL): Promise<{ claims: OidcClaims; idToken: string }> {
    const maxAge = this.#options.parameters?.max_age;
    return this.#ask(async (client, configuration) => {
      const tokens = await client.authorizationCodeGrant(configuration, url, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
        ...(maxAge !== undefined && { maxAge: Number(maxAge) }),
      });
      const own = tokens.claims() as OidcClaims;
      // With an audience of the app's, the access token may be of no use at that endpoint, so `openid` alone leaves it out.
      const hasMore = configuration.serverMetadata().userinfo_endpoint && this.#scope !== 'openid';
      const more = hasMore ? await client.fetchUserInfo(configuration, tokens.access_token, own.sub) : {};
      const entries = Object.entries({ ...more, ...own }).filter(([name]) => !OF_THE_TOKEN.includes(name));
      return { claims: Object.fromEntries(entries) as OidcClaims, idToken: tokens.id_token as string };
    });
  }

  /** Gives `undefined` for a provider that has no logout. */
  logoutUrl(idToken: string, returnUri: string): Promise<URL | undefined> {
    return this.#ask(async (client, configuration) =>
      configuration.serverMetadata().end_session_endpoint
        ? client.buildEndSessionUrl(configuration, { id_token_hint: idToken, post_logout_redirect_uri: returnUri })
        : undefined,
    );
  }

  async #ask<T>(step: (client: Library, configuration: Configuration) => Promise<T>): Promise<T> {
    const client = await import('openid-client');
    try {
      return await step(client, await this.#discover(client));
    } catch (error) {
      throw failureOf(error, client, this.#options.issuer);
    }
  }

  /** It is fetched for each step, since a browser that is sent to a provider which is down would show no page of ours. */
  #discover(client: Library): Promise<Configuration> {
    if (this.#discovery && performance.now() < this.#discovery.until) return this.#discovery.configuration;
    const { issuer, clientId } = this.#options;
    const url = new URL(issuer);
    const configuration = client
      .discovery(url, clientId, undefined, this.#authentication(client), {
        execute: [
          client.enableNonRepudiationChecks,
          ...(url.protocol === 'http:' ? [client.allowInsecureRequests] : []),
        ],
        [client.customFetch]: this.#fetch,
      })
      .finally(() => (discovery.until = performance.now() + FRESH_FOR));
    const discovery = (this.#discovery = { configuration, until: Infinity });
    return configuration;
  }

  /** The standard has `basic` encode the secret in a way that many providers do not undo. */
  #authentication(client: Library): ClientAuth {
    const { clientSecret, clientAuthentication } = this.#options;
    if (clientSecret === undefined) return client.None();
    return (server, ...others) => {
      const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
      const isPost = clientAuthentication ? clientAuthentication === 'post' : takesPost;
      return (isPost ? client.ClientSecretPost : client.ClientSecretBasic)(clientSecret)(server, ...others);
    };
  }

  /** Reads the body too, so that an outage can be told from an answer that fails a check. */
  readonly #fetch: CustomFetch = async (url, options) => {
    try {
      const response = await fetch(url, { ...(options as RequestInit), signal: AbortSignal.timeout(this.#timeout) });
      const body = await response.arrayBuffer();
      if (response.status >= 500 || response.status === 429) throw new Error(`The status is ${response.status}.`);
      return new Response(body.byteLength > 0 ? body : null, response);
    } catch (cause) {
      throw new NoAnswer(`${url} failed: ${messageOf((cause as Error).cause ?? cause)}`);
    }
  };
}

/** The library's errors hold tokens and claims, so only their messages go to the log. */
function failureOf(error: unknown, client: Library, issuer: string): OidcLoginException {
  const causes: Error[] = [];
  for (let each = error; each instanceof Error && causes.length < 5; each = each.cause) causes.push(each);
  const code = error instanceof client.AuthorizationResponseError || error instanceof client.ResponseBodyError;
  const said = code ? [error.error, error.error_description ?? ''] : [];
  const cause = new Error([issuer, ...causes.map(({ message }) => message), ...said].join(': ').slice(0, 1000));
  const isDown = said[0] === 'temporarily_unavailable' || said[0] === 'server_error';
  if (isDown || causes.some((each) => each instanceof NoAnswer)) {
    return new OidcLoginException('unavailable', 'The login provider cannot be reached. Try again later.', cause);
  }
  if (error instanceof client.AuthorizationResponseError) {
    const why = /^\w{1,50}$/.test(error.error) ? ` (${error.error})` : '';
    return new OidcLoginException('refused', `The provider has refused the login${why}.`, cause);
  }
  if (said[0] === 'invalid_grant') return expiredLogin(cause);
  return new OidcLoginException('invalid', 'The answer of the login provider cannot be accepted.', cause);
}

export function expiredLogin(cause?: Error): OidcLoginException {
  const detail = 'This login has expired, was used already, or was begun in another browser. Please log in again.';
  return new OidcLoginException('expired', detail, cause);
}
