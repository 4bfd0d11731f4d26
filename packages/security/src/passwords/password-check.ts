import {
  type AbstractClass,
  type ApplicationContext,
  beansOfTypeIncludingAncestors,
  type Logger,
  MvcError,
} from '@mvc/core';
import { Authentication } from '../authentication.js';
import { LoginThrottle } from './login-throttle.js';
import { PasswordEncoder } from './password-encoder.js';
import { type UserDetails, UserDetailsService } from './user-details.js';

const MAX_NAME = 256;
const MAX_PASSWORD = 1024;

/** By the root context, so that neither a second servlet nor a live refresh gives more guesses. */
const throttles = new WeakMap<ApplicationContext, LoginThrottle>();

/** Checks a name and a password against the `UserDetailsService` that a context sees. */
export class PasswordCheck {
  readonly throttle: LoginThrottle;
  readonly #users: UserDetailsService;
  readonly #encoder: PasswordEncoder;
  readonly #logger: Logger;

  constructor(context: ApplicationContext, owner: string) {
    const users = beanOf(context, UserDetailsService);
    if (!users) {
      const message = `${owner} needs a bean that extends UserDetailsService, in the context "${context.id}" or above it. A scan finds it only with @Service().`;
      throw new MvcError('MVC_NO_SUCH_BEAN', message);
    }
    this.#users = users;
    this.#encoder = beanOf(context, PasswordEncoder) ?? new PasswordEncoder();
    this.#logger = context.logger;
    this.throttle = beanOf(context, LoginThrottle) ?? standardThrottle(context);
  }

  /** Gives `undefined` for an unknown name and for a wrong password alike, and after one hash in both cases. */
  async check(name: string, password: string, address: string): Promise<Authentication | undefined> {
    const takeBack = this.throttle.count(name, address);
    // PostgreSQL refuses a text with a NUL in it, and no name has one.
    if (name === '' || name.length > MAX_NAME || name.includes('\0') || password.length > MAX_PASSWORD) {
      return undefined;
    }
    const user = await this.#users.loadUserByUsername(name);
    if (!(await this.#matches(password, user?.passwordHash)) || !user) return undefined;
    takeBack();
    await this.#upgrade(user, password);
    return new Authentication(user.name, user.roles ?? []);
  }

  async #matches(password: string, passwordHash: string | undefined): Promise<boolean> {
    try {
      if (passwordHash) return (await this.#encoder.matches(password, passwordHash)) === true;
    } catch (err) {
      // A 500 would tell the client that the name exists.
      this.#logger.error({ err }, 'A password could not be checked');
    }
    await this.#encoder.encode(password);
    return false;
  }

  async #upgrade(user: UserDetails, password: string): Promise<void> {
    if (!this.#users.updatePassword || !this.#encoder.upgradeEncoding(user.passwordHash as string)) return;
    try {
      await this.#users.updatePassword(user, await this.#encoder.encode(password));
    } catch (err) {
      this.#logger.warn({ err }, 'A stronger password hash could not be stored');
    }
  }
}

function beanOf<T>(context: ApplicationContext, type: AbstractClass<T>): T | undefined {
  return beansOfTypeIncludingAncestors(context, type).size > 0 ? context.getBean(type) : undefined;
}

function standardThrottle(context: ApplicationContext): LoginThrottle {
  if (context.parent) return standardThrottle(context.parent);
  const throttle = throttles.get(context) ?? new LoginThrottle();
  throttles.set(context, throttle);
  return throttle;
}
