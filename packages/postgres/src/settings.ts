import { Duration, Int, MvcError, requireWholeNumber, token, type ValueType } from '@mvc/core';

/** The defaults of the properties under `postgres`, which win over these. Times are in milliseconds. */
export interface PostgresOptions {
  /** `postgres://user:password@host:port/database`, with the parameters that `pg` reads, such as `sslmode`. Required. */
  readonly url?: string;
  /** The folder of the SQL files, from the app's `baseDirectory`. Default: none. */
  readonly migrations?: string;
  /** With `false`, the start only checks that no migration is pending, and `mvc migrate` applies them. Default true. */
  readonly migrate?: boolean;
  /** The schema for the tables of events, schedules and migrations. Give each app in one database its own. Default `mvc`. */
  readonly schema?: string;
  /** The most connections of the app's pool. Default 10. */
  readonly poolSize?: number;
  /** How long a query waits for a connection, whether a new one or a free one of the pool. Default 5,000. */
  readonly connectTimeout?: number;
  /** How long a statement may run. With 0, there is no limit. Default 30,000. */
  readonly statementTimeout?: number;
  /** How long a transaction may wait between two statements. With 0, there is no limit. Default 60,000. */
  readonly idleInTransactionTimeout?: number;
  /** How long an event or a scheduled run stays with a process that no longer answers. Default 15,000. */
  readonly lease?: number;
}

export const GivenSettings = token<PostgresOptions>('GivenSettings');

export const TYPES: Record<keyof PostgresOptions, ValueType> = {
  url: String,
  migrations: String,
  migrate: Boolean,
  schema: String,
  poolSize: Int,
  connectTimeout: Duration,
  statementTimeout: Duration,
  idleInTransactionTimeout: Duration,
  lease: Duration,
};

const DAY = 86_400_000;

/** The settings, checked and with their defaults. */
export class Settings {
  readonly migrations: string | undefined;
  readonly migrate: boolean;
  /** It needs no quotes, but gets them in case it is a keyword. */
  readonly schema: string;
  readonly poolSize: number;
  readonly connectTimeout: number;
  readonly statementTimeout: number;
  readonly idleInTransactionTimeout: number;
  readonly lease: number;

  constructor(given: PostgresOptions) {
    const { schema = 'mvc' } = given;
    if (!/^[a-z_][a-z\d_]{0,62}$/.test(schema) || schema === 'public' || schema.startsWith('pg_')) {
      throw new MvcError(
        'MVC_BAD_SETTING',
        'postgres.schema must be a name of small letters, digits and _, and no schema of the app or the server.',
      );
    }
    const whole = (name: keyof PostgresOptions, usual: number, least: number, most = DAY): number =>
      requireWholeNumber(`postgres.${name}`, (given[name] as number | undefined) ?? usual, least, most);
    this.migrations = given.migrations || undefined;
    this.migrate = given.migrate ?? true;
    this.schema = schema;
    this.poolSize = whole('poolSize', 10, 1, 10_000);
    this.connectTimeout = whole('connectTimeout', 5000, 1);
    this.statementTimeout = whole('statementTimeout', 30_000, 0);
    this.idleInTransactionTimeout = whole('idleInTransactionTimeout', 60_000, 0);
    this.lease = whole('lease', 15_000, 1000);
  }
}
