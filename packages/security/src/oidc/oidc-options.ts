import { type Awaitable, requireKnownOptions } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import type { Authentication } from '../authentication.js';
import { requirePlainPaths } from '../logins/paths.js';
import { badSetting, trustedUrl } from '../options.js';

/** What a provider says of a user, in the ID token and at its UserInfo endpoint. */
export interface OidcClaims {
  /** The provider. */
  readonly iss: string;
  /** The user's id at that provider. Unlike an email address, it never passes to another person. */
  readonly sub: string;
  readonly [claim: string]: unknown;
}

/** The options of {@link oidcLogin}. Its paths start below the context path. */
export interface OidcLoginOptions {
  /** The provider's URL, exactly as its discovery document has it. It must be `https`, or `http` on loopback. */
  readonly issuer: string;
  /** The id under which the app is registered there. */
  readonly clientId: string;
  /** Leave it out for a public client. */
  readonly clientSecret?: string;
  /** How the secret is sent. Default: `post` if the provider lists that, and otherwise `basic`. */
  readonly clientAuthentication?: 'basic' | 'post';
  /** Makes the app's user, or refuses with `undefined`. Default: anyone gets in, named by `sub`, with no roles. */
  readonly user?: (claims: OidcClaims, request: HttpRequest) => Awaitable<Authentication | undefined>;
  /** Tells several providers apart, in paths and in the default user's name: `google:1234`. Default `oidc`, and no prefix. */
  readonly name?: string;
  /** What the page that lists several providers calls it. Default: its `name`. */
  readonly label?: string;
  /** With spaces between them. It must have `openid`. Default `openid profile email`. */
  readonly scope?: string;
  /** More parameters for the provider, such as `prompt` or `audience`. Default: none. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** A `GET` here leads to the provider. Default `/oauth2/authorization/` and the name. */
  readonly authorizationUrl?: string;
  /** Where the provider sends the browser back to. Default `/login/oauth2/code/` and the name. */
  readonly callbackUrl?: string;
  /** Your page with links to each `authorizationUrl`. Default: that of `formLogin`, or a plain list if there are several. */
  readonly loginPage?: string;
  /** A `POST` here ends the session, and then the one at the provider. Default `/logout`. */
  readonly logoutUrl?: string;
  /** Where a login leads when no page was asked for before. Default `/`. */
  readonly defaultSuccessUrl?: string;
  /** Where the provider sends the browser after a logout. Default `/`. */
  readonly logoutSuccessUrl?: string;
  /** The time limit of each call to the provider, in milliseconds. Default 5,000. */
  readonly timeout?: number;
}

const PATHS = [
  'authorizationUrl',
  'callbackUrl',
  'loginPage',
  'logoutUrl',
  'defaultSuccessUrl',
  'logoutSuccessUrl',
] as const;
const OTHERS = ['issuer', 'clientId', 'clientSecret', 'clientAuthentication', 'user', 'name', 'label', 'scope'];
/** The flow depends on these. */
const OWN_PARAMETERS = /^(client_id|redirect_uri|response_(type|mode)|scope|state|nonce|code_challenge.*)$/;

export function checkOidcOptions(options: OidcLoginOptions): void {
  requireKnownOptions('oidcLogin', options, [...OTHERS, 'parameters', ...PATHS, 'timeout']);
  requirePlainPaths('oidcLogin', options, PATHS);
  const { issuer, name = 'oidc', scope = 'openid', parameters = {}, clientAuthentication = 'basic' } = options;
  const needed = ['issuer', 'clientId', ...('clientSecret' in options ? ['clientSecret'] : [])];
  const blank = needed.find((key) => typeof Reflect.get(options, key) !== 'string' || !Reflect.get(options, key));
  if (blank) {
    throw badSetting(`oidcLogin's ${blank} must be a text that is not empty. Look for a variable that is not set.`);
  }
  // The library would take such a URL for the document itself, and not compare the issuer.
  if (trustedUrl("oidcLogin's issuer", issuer).pathname.includes('/.well-known/')) {
    throw badSetting("oidcLogin's issuer is the provider's own URL, without /.well-known/openid-configuration.");
  }
  if ('user' in options && typeof options.user !== 'function') throw badSetting("oidcLogin's user must be a function.");
  if (!/^[\w-]{1,40}$/.test(name)) throw badSetting("oidcLogin's name is up to 40 letters, digits, - and _.");
  if (typeof scope !== 'string' || !scope.split(' ').includes('openid')) {
    throw badSetting("oidcLogin's scope is one text with spaces, and must have openid.");
  }
  if (!['basic', 'post'].includes(clientAuthentication)) {
    throw badSetting("oidcLogin's clientAuthentication is basic or post.");
  }
  const own = Object.keys(parameters).find((key) => OWN_PARAMETERS.test(key));
  if (own) throw badSetting(`oidcLogin sets the parameter ${own} by itself.`);
}
