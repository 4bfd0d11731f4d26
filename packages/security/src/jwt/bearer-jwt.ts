import type { Authentication } from '../authentication.js';
import type { AuthenticatorFactory } from '../authenticator.js';
import type { BearerJwtOptions, TokenContent } from './jwt-options.js';
import { TokenAuthenticator } from './token-authenticator.js';
import { Tokens } from './tokens.js';

/** What {@link bearerJwt} gives. */
export interface BearerJwt extends AuthenticatorFactory {
  /** Makes a token that this accepts. `expiresIn` is in milliseconds, from 1,000. Default: 15 minutes. */
  sign(content: TokenContent, options?: { readonly expiresIn?: number }): Promise<string>;
  /**
   * Gives the user of a token that came in another way, such as in a cookie or a message. It makes the same checks as
   * for a request, and rejects with an `AuthenticationException` if one fails. Compare the user's `tenant` yourself.
   */
  verify(text: string): Promise<Authentication>;
}

/**
 * Knows users by a JSON Web Token in `Authorization: Bearer`. A token needs an expiry and a name.
 *
 * @example
 * ```ts
 * bearerJwt({ jwksUrl: 'https://id.example/jwks', issuer: 'https://id.example', audience: 'library' });
 * ```
 */
export function bearerJwt(options: BearerJwtOptions): BearerJwt {
  let made: Tokens | undefined;
  const tokens = (): Tokens => (made ??= new Tokens(options));
  return {
    create(context) {
      tokens().logger = context.logger;
      return new TokenAuthenticator([tokens()]);
    },
    sign: async (content, { expiresIn = 900_000 } = {}) => tokens().sign(content, expiresIn),
    verify: async (text) => tokens().verify(text),
  };
}
