import { type ApplicationContext, CounterStore, type Logger, MvcError } from '@mvc/core';
import type { HttpRequest } from '@mvc/web';
import { Authentication } from '../authentication.js';
import { beanOf, oneForEachApp } from '../context-lookup.js';
import { missingTenant, tenantIdIn } from '../tenants.js';
import { type Guess, LoginThrottle } from './login-throttle.js';
import { PasswordEncoder } from './password-encoder.js';
import { type UserDetails, UserDetailsService } from './user-details.js';
import { hashThreads, isBusy, WorkQueue } from './work-queue.js';

const MAX_NAME = 256;
const MAX_PASSWORD = 1024;
const MAX_WAITING = 100;
/** An encoder of the app's may ask another server, which may never answer. */
const LONGEST_TURN = 10_000;
const WARNING_GAP = 60_000;

/** One try at a login. `user` is the account of that name, if there is one. */
export interface Attempt extends Guess {
  readonly password: string;
  readonly user: UserDetails | undefined;
  readonly signal: AbortSignal;
}

/** What all the logins of an app share, so that neither a second servlet nor a live refresh gives more guesses or threads. */
interface Shared {
  readonly throttle: LoginThrottle;
  /** It stands in front of the encoder, so it also holds for a subclass that uses another algorithm. */
  readonly queue: WorkQueue;
  warnedAt: number;
}

const sharedOf = oneForEachApp<Shared>(() => ({
  throttle: new LoginThrottle(),
  queue: new WorkQueue(hashThreads(), MAX_WAITING, LONGEST_TURN),
  warnedAt: -Infinity,
}));

/** Checks a name and a password against the `UserDetailsService` that a context sees. */
export class PasswordCheck {
  readonly #throttle: LoginThrottle;
  readonly #counters: CounterStore | undefined;
  readonly #shared: Shared;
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
    this.#shared = sharedOf(context);
    this.#throttle = beanOf(context, LoginThrottle) ?? this.#shared.throttle;
    this.#counters = beanOf(context, CounterStore);
    if (!this.#counters) {
      context.requireShared(
        `${owner} counts wrong passwords in each process, so that every process gives more guesses.`,
        "List redis() in the root's beans.",
      );
    }
  }

  /** Gives `undefined` for an unknown name and for a wrong password alike, and after one hash in both cases. */
  async check(name: string, password: string, request: HttpRequest): Promise<Authentication | undefined> {
    // PostgreSQL refuses a text with a NUL in it, and no name has one.
    if (name === '' || name.length > MAX_NAME || name.includes('\0') || password.length > MAX_PASSWORD) {
      return undefined;
    }
    const { ip: address, signal, tenant } = request;
    await this.requireOpen({ name, address, tenant });
    const user = await this.#account(name, tenant);
    if (!(await this.verify({ name, password, user, address, tenant, signal })) || !user) return undefined;
    return new Authentication(user.name, user.roles ?? [], user.loginClaims, tenant);
  }

  /**
   * The throttle is asked again when the hash is done, and then refuses a right password too. So of any number of
   * guesses made in parallel, only as many as the limit allows get an answer, and right passwords take up none of it.
   */
  protected async verify(attempt: Attempt): Promise<boolean> {
    const { user } = attempt;
    const isRight = await this.#inTurn(attempt, async () => {
      await this.requireOpen(attempt);
      const matches = await this.#matches(attempt);
      await (matches === false ? this.countGuess(attempt) : this.requireOpen(attempt));
      return matches === true;
    });
    if (isRight && user) await this.#upgrade(user, attempt);
    return isRight;
  }

  protected requireOpen(guess: Guess): Promise<void> {
    return this.#throttle.requireOpen(guess, this.#counters);
  }

  protected countGuess(guess: Guess): Promise<void> {
    return this.#throttle.count(guess, this.#counters);
  }

  /** The account of another tenant is as good as none. */
  async #account(name: string, tenant: string | undefined): Promise<UserDetails | undefined> {
    if (tenant === undefined) return this.#users.loadUserByUsername(name);
    const user = await this.#users.loadUserByUsername(name, tenant);
    if (user && user.tenant === undefined) throw missingTenant('the account', 'Have loadUserByUsername return it.');
    return user && tenantIdIn(user.tenant) === tenant ? user : undefined;
  }

  #inTurn<T>({ signal }: Attempt, hash: () => Promise<T>): Promise<T> {
    const shared = this.#shared;
    if (shared.queue.isFull && performance.now() - shared.warnedAt >= WARNING_GAP) {
      shared.warnedAt = performance.now();
      this.#logger.warn(`${MAX_WAITING} logins are waiting for a password hash. Further ones get 503.`);
    }
    return shared.queue.run(hash, signal);
  }

  /** Gives `undefined` when the encoder has failed, so that nobody knows. A stored text that is no hash matches nothing. */
  async #matches({ password, user }: Attempt): Promise<boolean | undefined> {
    let matches: false | undefined = false;
    try {
      if (user?.passwordHash) return (await this.#encoder.matches(password, user.passwordHash)) === true;
    } catch (err) {
      // A 500 would tell the client that the name exists.
      this.#logger.error({ err }, 'A password could not be checked');
      if (!(err instanceof MvcError && err.code === 'MVC_BAD_PASSWORD_HASH')) matches = undefined;
    }
    await this.#encoder.encode(password);
    return matches;
  }

  /** When the queue is full, the next login tries again. */
  async #upgrade(user: UserDetails, attempt: Attempt): Promise<void> {
    if (!this.#users.updatePassword || !this.#encoder.upgradeEncoding(user.passwordHash as string)) return;
    try {
      await this.#users.updatePassword(user, await this.#inTurn(attempt, () => this.#encoder.encode(attempt.password)));
    } catch (err) {
      if (!isBusy(err)) this.#logger.warn({ err }, 'A stronger password hash could not be stored');
    }
  }
}
