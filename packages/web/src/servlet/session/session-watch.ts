import type { Logger } from '@mvc/core';
import { detached } from '@mvc/core/internal';
import type { StopReason } from '../../http/connection/upgrade.js';
import type { SessionStore } from './session-store.js';

/** How many checks in a row may go unanswered. */
const PATIENCE = 6;
/** How many sessions the store is asked about at once. */
const BATCH = 100;

type End = (reason: StopReason) => void;

interface Watched {
  readonly id: string;
  readonly ends: Set<End>;
  /** The checks since it was last known to be alive. */
  misses: number;
}

/** Tells the sockets and event streams of a session when it has ended. It never renews one. */
export class SessionWatch {
  readonly #sessions = new Map<string, Watched>();
  /** A store that cannot be asked is trusted for as long as the session could have been idle. */
  readonly #patience: number;
  #timer: NodeJS.Timeout | undefined;
  #round = 0;
  #hasWarned = false;

  constructor(
    private readonly store: SessionStore,
    private readonly interval: number,
    timeout: number,
    private readonly logger: Logger,
  ) {
    this.#patience = store.isAlive ? PATIENCE : Math.floor(timeout / interval);
  }

  /** Gives what ends the watch. */
  add(id: string, end: End): () => void {
    const watched = this.#sessions.get(id) ?? { id, ends: new Set(), misses: 0 };
    watched.misses = 0;
    watched.ends.add(end);
    this.#sessions.set(id, watched);
    this.#timer ??= detached(() => setInterval(() => void this.#check(), this.interval).unref());
    // It may have ended since the request loaded it.
    if (this.store.isAlive) void detached(() => this.#ask(watched));
    else {
      this.#warnOnce(
        {},
        'The session store has no isAlive, so sockets and event streams miss a logout in another process, and end after session.timeout.',
      );
    }
    return () => {
      if (watched.ends.delete(end) && watched.ends.size === 0) this.#forget(id);
    };
  }

  ended(id: string, reason: StopReason = 'login-ended'): void {
    const watched = this.#sessions.get(id);
    if (!watched) return;
    const ends = [...watched.ends];
    watched.ends.clear();
    this.#forget(id);
    for (const end of ends) end(reason);
  }

  #forget(id: string): void {
    this.#sessions.delete(id);
    if (this.#sessions.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  /** A store may have frozen, so each round takes over from the last, and begins with those that have waited longest. */
  async #check(): Promise<void> {
    const round = ++this.#round;
    for (const watched of [...this.#sessions.values()]) {
      if (++watched.misses > this.#patience) this.ended(watched.id, 'login-unknown');
    }
    if (!this.store.isAlive) return;
    const due = [...this.#sessions.values()].sort((left, right) => right.misses - left.misses);
    for (let start = 0; start < due.length && round === this.#round; start += BATCH) {
      await Promise.all(due.slice(start, start + BATCH).map((watched) => this.#ask(watched)));
    }
  }

  async #ask(watched: Watched): Promise<void> {
    try {
      if (await this.store.isAlive?.(watched.id)) watched.misses = 0;
      else this.ended(watched.id);
    } catch (err) {
      if (watched.misses === this.#patience) {
        this.#warnOnce(
          { err },
          'The session store does not answer, so the sockets and event streams of logins are ended',
        );
      }
    }
  }

  #warnOnce(details: object, message: string): void {
    if (!this.#hasWarned) this.logger.warn(details, message);
    this.#hasWarned = true;
  }
}
