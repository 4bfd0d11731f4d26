import type { Awaitable } from '@mvc/core';

/** An account, as your store has it. */
export interface UserDetails {
  /** The name that the user has once logged in. */
  readonly name: string;
  /** What `PasswordEncoder.encode` gave. An account with none cannot log in. */
  readonly passwordHash: string | undefined;
  /** What `hasRole` checks. Default: none. */
  readonly roles?: readonly string[];
  /** The user's `claims`, which a login keeps in the session: a password's version for `validateLogin`, say. Default: none. */
  readonly loginClaims?: Readonly<Record<string, unknown>>;
  /** The tenant that the account belongs to. It is required under `tenantOf`, and not read otherwise. */
  readonly tenant?: unknown;
}

/** Finds accounts for `formLogin`, `httpBasic` and `AuthenticationManager`. Declare one as a bean. */
export abstract class UserDetailsService {
  /** Gives `undefined` for a name that is unknown, or whose account is closed. `tenant` is the request's, if any. */
  abstract loadUserByUsername(name: string, tenant?: string): Awaitable<UserDetails | undefined>;
  /** Stores a stronger hash of the same password. It is called at a login whose hash is weaker than new ones are. */
  updatePassword?(user: UserDetails, passwordHash: string): Awaitable<void>;
}
