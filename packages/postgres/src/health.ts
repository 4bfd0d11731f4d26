import { type Health, HealthIndicator } from '@mvc/core';

import type pg from 'pg';

/** It asks through the app's pool, so a pool that has no free connection for long is down too. */
export class PostgresHealth extends HealthIndicator {
  constructor(private readonly pool: pg.Pool) {
    super();
  }

  async health(): Promise<Health> {
    await this.pool.query('SELECT 1');
    return { status: 'UP' };
  }
}
