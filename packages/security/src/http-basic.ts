import { createHmac, randomBytes } from 'node:crypto';
import type { ApplicationContext } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import type { Authentication } from './authentication.js';
import { Authenticator, type AuthenticatorFactory, credentialsOf } from './authenticator.js';
import { AuthenticationException } from './exceptions.js';
import { badSetting, requireKnownOptions } from './options.js';
import { PasswordCheck } from './passwords/password-check.js';

/** The options of {@link httpBasic}. */
export interface HttpBasicOptions {
  /** The name that a browser's prompt may show. Default `MVC`. */
  readonly realm?: string;
}

/** A script sends its password with every request, and a hash is slow by design. So a right one is kept this many milliseconds. */
const KEPT_FOR = 10_000;
const MAX_KEPT = 1000;

/** Knows users by the name and password in the `Authorization` header. It needs a `UserDetailsService` bean. */
export function httpBasic(options: HttpBasicOptions = {}): AuthenticatorFactory {
  return { create: (context) => new HttpBasic(options, context) };
}

class HttpBasic extends Authenticator {
  override readonly challenge: string;
  override readonly securitySchemes = { basic: { type: 'http', scheme: 'basic' } };
  readonly #passwords: PasswordCheck;
  readonly #key = randomBytes(32);
  /** Checks that are under way are here too, so that parallel requests count as one guess. */
  readonly #kept = new Map<string, { readonly user: Promise<Authentication | undefined>; readonly until: number }>();

  constructor(options: HttpBasicOptions, context: ApplicationContext) {
    super();
    requireKnownOptions('httpBasic', options, ['realm']);
    const { realm = 'MVC' } = options;
    if (!/^[ !#-[\]-~]+$/.test(realm)) throw badSetting("httpBasic's realm must be ASCII, with no quote or backslash.");
    this.challenge = `Basic realm="${realm}", charset="UTF-8"`;
    this.#passwords = new PasswordCheck(context, 'httpBasic');
  }

  authenticate(request: HttpRequest): Promise<Authentication> | undefined {
    const encoded = credentialsOf(request, 'basic');
    return encoded === undefined ? undefined : this.#verify(Buffer.from(encoded, 'base64').toString(), request.ip);
  }

  async #verify(credentials: string, address: string): Promise<Authentication> {
    const colon = credentials.indexOf(':');
    const user =
      colon === -1 ? undefined : await this.#check(credentials.slice(0, colon), credentials.slice(colon + 1), address);
    if (!user) throw new AuthenticationException('The name or the password is wrong.', { challenge: this.challenge });
    return user;
  }

  async #check(name: string, password: string, address: string): Promise<Authentication | undefined> {
    // If a kept password passed the throttle, any number of guesses could be tried against it.
    this.#passwords.throttle.requireOpen(name, address);
    const id = createHmac('sha256', this.#key).update(`${name}:${password}`).digest('base64');
    const kept = this.#kept.get(id);
    if (kept && kept.until > performance.now()) return kept.user;

    const checking = this.#passwords.check(name, password, address);
    if (this.#kept.size >= MAX_KEPT) this.#kept.clear();
    this.#kept.set(id, { user: checking, until: performance.now() + KEPT_FOR });
    let user: Authentication | undefined;
    try {
      return (user = await checking);
    } finally {
      if (!user) this.#kept.delete(id);
    }
  }
}
