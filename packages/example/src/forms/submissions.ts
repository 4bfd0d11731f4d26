import { createHash, randomUUID } from 'node:crypto';
import { Component, Repository } from '@mvc/core';
import { Transactional } from '@mvc/tx';
import { html, RequestParam, type SafeHtml, ViewHelper } from '@mvc/web';
import { Clock } from '../clock.js';
import { Database } from '../storage/database.js';
import type { Outcome } from './outcome.js';

const AN_HOUR = 60 * 60 * 1000;

/** The argument for what `{{submissionToken}}` has put in a form. A script may send none. */
export const TOKEN = RequestParam('token', { required: false });

/** Writes a hidden field that is different each time a form is shown. */
@Component()
export class SubmissionToken extends ViewHelper {
  readonly name = 'submissionToken';

  invoke(): SafeHtml {
    return html`<input type="hidden" name="token" value="${randomUUID()}" />`;
  }
}

/** Makes a double click act once. The record commits with the work, so it needs no session, and holds across processes. */
@Repository({ inject: [Database, Clock] })
export class Submissions {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Within an hour, the same token with the same content gets the first outcome. Other content is another action. */
  @Transactional()
  once(token: string | undefined, content: unknown, act: () => Outcome): Outcome {
    if (!token) return act();
    const now = this.clock.now().getTime();
    const digest = createHash('sha256')
      .update(JSON.stringify([token, content]))
      .digest('hex');
    this.database.run('DELETE FROM submissions WHERE expires <= ?', now);
    const first = this.database.get<{ outcome: string }>('SELECT outcome FROM submissions WHERE digest = ?', digest);
    if (first) return JSON.parse(first.outcome) as Outcome;

    const outcome = act();
    this.database.run('INSERT INTO submissions VALUES (?, ?, ?)', digest, JSON.stringify(outcome), now + AN_HOUR);
    return outcome;
  }
}
