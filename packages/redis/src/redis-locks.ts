import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SessionLock } from '@mvc/web';
import type { ScriptRunner } from './script-runner.js';

const POLL_INTERVAL = 5;
const RESERVATION = 250;
const RELEASE_RETRY_INTERVAL = 100;

// One who finds the lock taken reserves the next turn, so that a busy process cannot keep it to itself.
const ACQUIRE = `
local reserved = redis.call('GET', KEYS[2])
if reserved and reserved ~= ARGV[1] then return 0 end
if redis.call('SET', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) then
  redis.call('DEL', KEYS[2])
  return 1
end
redis.call('SET', KEYS[2], ARGV[1], 'PX', ARGV[3])
return 0`;
const RENEW = `return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('PEXPIRE', KEYS[1], ARGV[2]) or 0`;
const RELEASE = `return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('DEL', KEYS[1]) or 0`;

/** Leases that are renewed while their holder lives. Of the waiters in one process, only the first asks Redis. */
export class RedisLocks {
  readonly #redis: ScriptRunner;
  readonly #lease: number;
  /** By key, what resolves when the last waiter so far is done. */
  readonly #queues = new Map<string, Promise<unknown>>();
  readonly #renewals = new Set<NodeJS.Timeout>();
  #isClosed = false;

  constructor(redis: ScriptRunner, lease: number) {
    this.#redis = redis;
    this.#lease = lease;
  }

  async acquire(key: string, wait: number): Promise<SessionLock | undefined> {
    const deadline = performance.now() + wait;
    const { ahead, leave } = this.#join(key);
    let lock: SessionLock | undefined;
    try {
      if (!ahead || (await isDoneWithin(ahead, wait))) lock = await this.#poll(key, deadline, leave);
      return lock;
    } finally {
      if (!lock) leave();
    }
  }

  /** Leases that are still held run out by themselves. */
  close(): void {
    this.#isClosed = true;
    for (const renewal of this.#renewals) clearInterval(renewal);
    this.#renewals.clear();
  }

  #join(key: string): { ahead: Promise<unknown> | undefined; leave: () => void } {
    const ahead = this.#queues.get(key);
    let leave = (): void => {};
    const done: Promise<unknown> = Promise.all([ahead, new Promise<void>((resolve) => (leave = resolve))]).then(() => {
      if (this.#queues.get(key) === done) this.#queues.delete(key);
    });
    this.#queues.set(key, done);
    return { ahead, leave };
  }

  async #poll(key: string, deadline: number, leave: () => void): Promise<SessionLock | undefined> {
    const token = randomUUID();
    const args = [token, String(this.#lease), String(RESERVATION)];
    const acquire = (): Promise<unknown> =>
      this.#redis.run(ACQUIRE, [key, `${key}:next`], args).catch((error: unknown) => {
        // A script that timed out may have run all the same.
        void this.#releaseLater(key, token);
        throw error;
      });
    for (let tries = 1; (await acquire()) !== 1; tries++) {
      if (performance.now() >= deadline) return undefined;
      await sleep(Math.min(tries, 10) * POLL_INTERVAL);
    }
    return this.#hold(key, token, leave);
  }

  #hold(key: string, fencingToken: string, leave: () => void): SessionLock {
    const letGo = (): void => {
      clearInterval(renewal);
      this.#renewals.delete(renewal);
      leave();
    };
    const renew = (): void => {
      this.#redis.run(RENEW, [key], [fencingToken, String(this.#lease)]).then(
        (isHeld) => {
          if (!isHeld) letGo();
        },
        // The next renewal may still be in time. If none is, the fence refuses the holder's changes.
        () => {},
      );
    };
    const renewal = setInterval(renew, this.#lease / 3).unref();
    this.#renewals.add(renewal);
    const release = async (): Promise<void> => {
      await this.#redis.run(RELEASE, [key], [fencingToken]).catch(() => void this.#releaseLater(key, fencingToken));
      letGo();
    };
    return { fencingToken, release };
  }

  /** Tries until the lease has run out by itself. */
  async #releaseLater(key: string, token: string): Promise<void> {
    const deadline = performance.now() + this.#lease;
    while (performance.now() < deadline && !this.#isClosed) {
      await sleep(RELEASE_RETRY_INTERVAL, undefined, { ref: false });
      if ((await this.#redis.run(RELEASE, [key], [token]).catch(() => undefined)) !== undefined) return;
    }
  }
}

function isDoneWithin(work: Promise<unknown>, wait: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, wait, false);
    void work.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
