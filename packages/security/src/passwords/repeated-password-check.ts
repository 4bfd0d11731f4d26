import { KnownPasswords } from './known-passwords.js';
import { type Attempt, PasswordCheck } from './password-check.js';
import { isBusy } from './work-queue.js';

/** For clients that send their password with every request. It loads the account each time, and spares only the hash. */
export class RepeatedPasswordCheck extends PasswordCheck {
  readonly #known = new KnownPasswords();
  /** Parallel requests with the same credentials share one hash, and count as one guess. */
  readonly #underWay = new Map<string, Promise<boolean>>();

  protected override async verify(attempt: Attempt): Promise<boolean> {
    const { name, password, address, user } = attempt;
    const passwordHash = user?.passwordHash ?? '';
    const isKnown = this.#known.matches(password, passwordHash);
    if (isKnown) this.throttle.requireOpen(name, address);
    else {
      const id = this.#known.digest(name, password, passwordHash, address);
      const verify = (): Promise<boolean> =>
        isKnown === false ? this.#countAndVerify(attempt) : super.verify(attempt);
      if (!(await this.#shared(id, verify))) return false;
    }
    this.#known.remember(password, passwordHash);
    return true;
  }

  /**
   * The known password is answered at once, so a client learns of a miss without waiting for the hash. The miss counts
   * now, even if the client then leaves. An encoder may take other spellings of the password, so it is still asked.
   */
  async #countAndVerify(attempt: Attempt): Promise<boolean> {
    const takeBack = this.throttle.count(attempt.name, attempt.address);
    const isRight = await this.inTurn(attempt, () => this.matches(attempt));
    if (isRight) takeBack();
    return isRight;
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
