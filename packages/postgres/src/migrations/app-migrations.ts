import { messageOf } from '@mvc/core';
import { badMigration, type SqlFile } from './sql-files.js';

import type pg from 'pg';
import Postgrator from 'postgrator';

const UNDEFINED_TABLE = '42P01';

/** Applies the app's SQL files on one connection, and keeps their list in the table `app_migration`. */
export class AppMigrations {
  readonly #postgrator: Postgrator;

  constructor(
    private readonly client: pg.ClientBase,
    private readonly schema: string,
    private readonly files: readonly SqlFile[],
  ) {
    this.#postgrator = new Postgrator({
      driver: 'pg',
      schemaTable: `${schema}.app_migration`,
      validateChecksums: false,
      execQuery: (sql) => client.query(sql),
      execSqlScript: async (sql) => void (await client.query(sql)),
    } as Postgrator.Options);
    // Its own search takes only names such as `001.do.books.sql`, and passes over the others in silence.
    const migrations = files.map(({ version, file, md5, sql }) => ({
      version,
      action: 'do',
      filename: file,
      name: file,
      md5,
      getSql: () => sql,
    }));
    this.#postgrator.getMigrations = async () =>
      Object.assign(this.#postgrator, { migrations }).migrations as Postgrator.Migration[];
  }

  /** It only reads. It throws for a file that has changed, or that can no longer be applied in its order. */
  async pending(): Promise<SqlFile[]> {
    const applied = await this.#applied();
    const latest = Math.max(0, ...applied.keys());
    for (const { version, file, md5 } of this.files) {
      if (applied.has(version) && (applied.get(version) ?? md5) !== md5) {
        throw badMigration(
          `${file} has changed since it was applied. Undo the edit, and put the change in a new file.`,
        );
      }
      if (!applied.has(version) && version < latest) {
        throw badMigration(`${file} was never applied, but the migration ${latest} was. Give it a higher number.`);
      }
    }
    return this.files.filter(({ version }) => !applied.has(version));
  }

  /** The file and its entry in the list are committed together. */
  async apply({ version, file, sql, isTransactional }: SqlFile): Promise<void> {
    const { client } = this;
    try {
      if (isTransactional) await client.query('BEGIN');
      await this.#postgrator.migrate(String(version));
      if (isTransactional) await client.query('COMMIT');
    } catch (cause) {
      await client.query('ROLLBACK').catch(() => {});
      const position = Number((cause as { position?: string }).position);
      const line =
        position > 0 ? `, line ${[...sql].slice(0, position - 1).filter((each) => each === '\n').length + 1},` : '';
      throw badMigration(`${file}${line} failed: ${messageOf(cause)}`, cause);
    }
  }

  async #applied(): Promise<Map<number, string | null>> {
    try {
      const { rows } = await this.client.query<{ version: string; md5: string | null }>(
        `SELECT version, md5 FROM "${this.schema}".app_migration`,
      );
      return new Map(rows.map(({ version, md5 }) => [Number(version), md5]));
    } catch (error) {
      if ((error as { code?: string }).code === UNDEFINED_TABLE) return new Map();
      throw error;
    }
  }
}
