import { type ApplicationContext, requireKnownOptions } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import type { Authentication } from './authentication.js';
import { Authenticator, type AuthenticatorFactory, credentialsOf } from './authenticator.js';
import { AuthenticationException } from './exceptions.js';
import { badSetting } from './options.js';
import { RepeatedPasswordCheck } from './passwords/repeated-password-check.js';

/** The options of {@link httpBasic}. */
export interface HttpBasicOptions {
  /** The name that a browser's prompt may show. Default `MVC`. */
  readonly realm?: string;
}

/** Knows users by the name and password in the `Authorization` header. It needs a `UserDetailsService` bean. */
export function httpBasic(options: HttpBasicOptions = {}): AuthenticatorFactory {
  return { create: (context) => new HttpBasic(options, context) };
}

class HttpBasic extends Authenticator {
  override readonly challenge: string;
  override readonly securitySchemes = { basic: { type: 'http', scheme: 'basic' } };
  readonly #passwords: RepeatedPasswordCheck;

  constructor(options: HttpBasicOptions, context: ApplicationContext) {
    super();
    requireKnownOptions('httpBasic', options, ['realm']);
    const { realm = 'MVC' } = options;
    if (!/^[ !#-[\]-~]+$/.test(realm)) throw badSetting("httpBasic's realm must be ASCII, with no quote or backslash.");
    this.challenge = `Basic realm="${realm}", charset="UTF-8"`;
    this.#passwords = new RepeatedPasswordCheck(context, 'httpBasic');
  }

  authenticate(request: HttpRequest): Promise<Authentication> | undefined {
    const encoded = credentialsOf(request, 'basic');
    return encoded === undefined ? undefined : this.#verify(Buffer.from(encoded, 'base64').toString(), request);
  }

  async #verify(credentials: string, request: HttpRequest): Promise<Authentication> {
    const colon = credentials.indexOf(':');
    const user =
      colon !== -1 && (await this.#passwords.check(credentials.slice(0, colon), credentials.slice(colon + 1), request));
    if (!user) throw new AuthenticationException('The name or the password is wrong.', { challenge: this.challenge });
    return user;
  }
}
