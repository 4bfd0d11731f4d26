import { Component, property } from '@mvc/core';
import { PasswordEncoder, type UserDetails, UserDetailsService } from '@mvc/security';

/** The name of the one account, and its role. */
export const LIBRARIAN = 'librarian';

/** The librarians share one password. There is no default: until one is configured, nobody can log in. */
@Component({
  inject: [
    property('library.admin.password', { type: String, default: '' }),
    property('library.closeEditing', { type: Boolean, default: false }),
  ],
})
export class Librarians extends UserDetailsService {
  readonly #password: string;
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
    this.#passwordHash ??= new PasswordEncoder().encode(this.#password);
    return { name, passwordHash: await this.#passwordHash, roles: [LIBRARIAN] };
  }
}
