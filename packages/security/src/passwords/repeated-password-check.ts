import { KnownPasswords } from './known-passwords.js';
import { type Attempt, PasswordCheck } from './password-check.js';
import { isBusy } from './work-queue.js';

/** For clients that send their password with every request. It loads the account each time, and spares only the hash. */
export class RepeatedPasswordCheck extends PasswordCheck {
  readonly #known = new KnownPasswords();
  /** Parallel requests with the same credentials share one hash, and count as one guess. */
  readonly #underWay = new Map<string, Promise<boolean>>();
  /** The attempts under way whose password is not the known one of their account. */
  readonly #misses = new Set<Attempt>();

  protected override async verify(attempt: Attempt): Promise<boolean> {
    const { name, password, address } = attempt;
    const account = accountOf(attempt);
    const isKnown = this.#known.matches(password, account);
    const isContested = isKnown && [...this.#misses].some((miss) => accountOf(miss) === account);
    if (isKnown && !isContested) await this.requireOpen(attempt);
    else {
      const id = this.#known.digest(name, password, account, address);
      const verify = (): Promise<boolean> => (isKnown === false ? this.#verifyMiss(attempt) : super.verify(attempt));
      if (!(await this.#shared(id, verify))) return false;
    }
    this.#known.remember(password, account);
    return true;
  }

  /**
   * An answer that comes at once tells a client that its guess is right, so one that does not come at once tells it that
   * its guess is wrong. So until a miss has been counted, the known password waits its turn like any other. And a miss
   * counts even if its client leaves.
   */
  async #verifyMiss(attempt: Attempt): Promise<boolean> {
    this.#misses.add(attempt);
    try {
      return await super.verify(attempt);
    } catch (error) {
      if (isBusy(error)) await this.countGuess(attempt);
      throw error;
    } finally {
      this.#misses.delete(attempt);
    }
  }

  async #shared(id: string, verify: () => Promise<boolean>): Promise<boolean> {
    for (let first = this.#underWay.get(id); first; first = this.#underWay.get(id)) {
      try {
        return await first;
      } catch (error) {
        // Its client may have left, and ours is still here.
        if (!isBusy(error)) throw error;
      }
    }
    const verifying = verify().finally(() => this.#underWay.delete(id));
    this.#underWay.set(id, verifying);
    return verifying;
  }
}

/** An encoder may read one stored hash differently for each tenant, as one with a key for each does. */
function accountOf({ user, tenant = '' }: Attempt): string {
  return `${tenant}\n${user?.passwordHash ?? ''}`;
}
