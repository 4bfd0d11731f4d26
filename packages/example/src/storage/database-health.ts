import { type Health, HealthIndicator } from '@mvc/actuator';
import { Component } from '@mvc/core';
import { Database } from './database.js';

/** The library is ready only while it can read its books. */
@Component({ inject: [Database] })
export class DatabaseHealth extends HealthIndicator {
  constructor(private readonly database: Database) {
    super();
  }

  health(): Health {
    this.database.get('SELECT 1 FROM books LIMIT 1');
    return { status: 'UP' };
  }
}
