import { Component, property } from '@mvc/core';
import { type Authentication, PasswordEncoder, type UserDetails, UserDetailsService } from '@mvc/security';
import type { HttpSession } from '@mvc/web';

/** The name of the one account, and its role. */
export const LIBRARIAN = 'librarian';

const ADOPTED = 'librarian.passwordHash';

/** The librarians share one password. There is no default: until one is configured, nobody can log in. */
@Component({
  inject: [
    property('library.admin.password', { type: String, default: '' }),
    property('library.closeEditing', { type: Boolean, default: false }),
  ],
})
export class Librarians extends UserDetailsService {
  readonly #password: string;
  /** By hash. Each process salts its own, so there is one for each start whose logins are still in use. */
  readonly #verdicts = new Map<string, boolean>();
  #passwordHash: Promise<string> | undefined;

  constructor(
    password: string,
    readonly isEditingClosed: boolean,
  ) {
    super();
    this.#password = password;
  }

  get hasPassword(): boolean {
    return this.#password.trim() !== '';
  }

  async loadUserByUsername(name: string): Promise<UserDetails | undefined> {
    if (name !== LIBRARIAN || !this.hasPassword) return undefined;
    const passwordHash = await this.#currentHash();
    return { name, passwordHash, roles: [LIBRARIAN], loginClaims: { passwordHash } };
  }

  /** Whether a login was made with the password that is configured now. */
  async isCurrent({ claims }: Authentication, session: HttpSession): Promise<boolean> {
    if (!this.hasPassword) return false;
    // A login of release 0.2 names no password, so it counts as made with the one at its next request.
    if (!claims.passwordHash && !session.getAttribute(ADOPTED)) {
      session.setAttribute(ADOPTED, await this.#currentHash());
    }
    const hash = String(claims.passwordHash ?? session.getAttribute(ADOPTED));
    const verdict = this.#verdicts.get(hash) ?? (await new PasswordEncoder().matches(this.#password, hash));
    this.#verdicts.set(hash, verdict);
    return verdict;
  }

  #currentHash(): Promise<string> {
    return (this.#passwordHash ??= new PasswordEncoder().encode(this.#password).then((hash) => {
      this.#verdicts.set(hash, true);
      return hash;
    }));
  }
}
