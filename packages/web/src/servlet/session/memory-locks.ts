import type { Awaitable } from '@mvc/core';
import type { SessionLock } from './session-store.js';

interface Queue {
  holder: string;
  readonly waiting: Set<() => void>;
}

/** Locks by id, granted in the order asked. An id takes memory only while it is held. */
export class MemoryLocks {
  readonly #queues = new Map<string, Queue>();
  #granted = 0;

  isHeld(id: string, fencingToken: string): boolean {
    return this.#queues.get(id)?.holder === fencingToken;
  }

  acquire(id: string, wait: number): Awaitable<SessionLock | undefined> {
    const queue = this.#queues.get(id);
    if (!queue) return this.#grant(id, { holder: '', waiting: new Set() });
    return new Promise((resolve) => {
      const takeTurn = (): void => {
        clearTimeout(timer);
        queue.waiting.delete(takeTurn);
        resolve(this.#grant(id, queue));
      };
      const timer = setTimeout(() => {
        queue.waiting.delete(takeTurn);
        resolve(undefined);
      }, wait).unref();
      queue.waiting.add(takeTurn);
    });
  }

  #grant(id: string, queue: Queue): SessionLock {
    const fencingToken = String(++this.#granted);
    queue.holder = fencingToken;
    this.#queues.set(id, queue);
    const release = (): void => {
      if (!this.isHeld(id, fencingToken)) return;
      const [next] = queue.waiting;
      if (next) next();
      else this.#queues.delete(id);
    };
    return { fencingToken, release };
  }
}
