import { ApplicationContext, Service } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import type { Authentication } from '../authentication.js';
import { AuthenticationException } from '../exceptions.js';
import { PasswordCheck } from './password-check.js';

/**
 * Checks a name and a password for a login handler of your own, as `formLogin` and `httpBasic` do. They all count wrong
 * passwords together. List it in `beans`, where it can see a `UserDetailsService` bean.
 *
 * @example
 * ```ts
 * const user = await this.logins.authenticate(name, password, request);
 * return { token: await this.tokens.sign({ name: user.name, roles: user.roles }) };
 * ```
 */
@Service({ inject: [ApplicationContext] })
export class AuthenticationManager {
  readonly #context: ApplicationContext;
  #check: PasswordCheck | undefined;

  constructor(context: ApplicationContext) {
    this.#context = context;
  }

  /** @internal Makes a missing `UserDetailsService` fail the start, and not the first login. */
  afterSingletonsInstantiated(): void {
    this.#passwords();
  }

  /**
   * Gives the user whose password this is. It throws an `AuthenticationException` (401) for a wrong name or password,
   * a `LoginThrottledException` (429) after too many, and a 503 when too many logins are waiting.
   * It starts no session, and does not change the request's user.
   */
  async authenticate(name: string, password: string, request: HttpRequest): Promise<Authentication> {
    const user = await this.#passwords().check(name, password, request);
    if (!user) throw new AuthenticationException('The name or the password is wrong.');
    return user;
  }

  #passwords(): PasswordCheck {
    return (this.#check ??= new PasswordCheck(this.#context, 'AuthenticationManager'));
  }
}
