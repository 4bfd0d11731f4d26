import { Service } from '@mvc/core';
import { PasswordEncoder, UserDetailsService } from '@mvc/security';
import { z } from 'zod';
import { Db } from './tables.js';

export const SignUpForm = z.object({
  name: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^[a-z\d]{2,40}$/, 'Use 2 to 40 letters from a to z, and digits.'),
  password: z.string().min(12, 'Use at least 12 characters.').max(200),
});
export type SignUpForm = z.infer<typeof SignUpForm>;

@Service({ inject: [Db, PasswordEncoder] })
export class Accounts extends UserDetailsService {
  constructor(
    private readonly db: Db,
    private readonly passwords: PasswordEncoder,
  ) {
    super();
  }

  loadUserByUsername(name: string) {
    return this.db
      .selectFrom('accounts')
      .select(['name', 'password_hash as passwordHash'])
      .where('name', '=', name.trim().toLowerCase())
      .executeTakeFirst();
  }

  /** Returns false if the name is taken. */
  async create({ name, password }: SignUpForm): Promise<boolean> {
    const created = await this.db
      .insertInto('accounts')
      .values({ name, password_hash: await this.passwords.encode(password) })
      .onConflict((conflict) => conflict.doNothing())
      .returning('name')
      .executeTakeFirst();
    return created !== undefined;
  }
}
