import { token } from '@mvc/core';
import type { Generated, Kysely } from 'kysely';

/** The tables that the files in `migrations` make. The compiler checks each query against these. */
export interface Tables {
  notes: { id: Generated<number>; text: string };
}

export type Db = Kysely<Tables>;
export const Db = token<Db>('db');
