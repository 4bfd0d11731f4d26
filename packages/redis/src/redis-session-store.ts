import { createHash } from 'node:crypto';
import type { ApplicationContext } from '@mvc/core';
import { type SaveOutcome, type SessionChanges, type SessionLock, SessionStore } from '@mvc/web';
import { RedisClient, type RedisSessionStoreOptions } from './redis-client.js';
import { RedisLocks } from './redis-locks.js';
import type { ScriptRunner } from './script-runner.js';

const ATTRIBUTE = 'a:';

const LOAD = `
redis.call('PEXPIRE', KEYS[1], ARGV[1])
return redis.call('HGETALL', KEYS[1])`;

const EXISTS = `return redis.call('EXISTS', KEYS[1])`;

// Redis drops a hash that has no fields, so `created` is what keeps an emptied session alive.
const SAVE = `
if ARGV[1] ~= '' and redis.call('GET', KEYS[2]) ~= ARGV[1] then return 'fenced' end
if ARGV[2] ~= '' then redis.call('HSET', KEYS[1], 'created', ARGV[2])
elseif redis.call('EXISTS', KEYS[1]) == 0 then return 'gone' end
for i = 4, #ARGV, 3 do
  if ARGV[i] == 'set' then redis.call('HSET', KEYS[1], ARGV[i + 1], ARGV[i + 2])
  else redis.call('HDEL', KEYS[1], ARGV[i + 1]) end
end
redis.call('PEXPIRE', KEYS[1], ARGV[3])
return 'saved'`;

/**
 * Keeps sessions and their locks in Redis, so that all processes of an app share them. `redis()` declares one. For
 * sessions alone, register it in the root context yourself.
 *
 * @example
 * ```ts
 * const store = bean(RedisSessionStore, {
 *   factory: () => new RedisSessionStore({ url: 'redis://localhost:6379' }),
 * });
 * ```
 */
export class RedisSessionStore extends SessionStore {
  readonly #client: RedisClient;
  readonly #ownsClient: boolean;
  readonly #redis: ScriptRunner;
  readonly #locks: RedisLocks;

  constructor(options: RedisSessionStoreOptions);
  /** @internal The feature's beans share one client. */
  constructor(client: RedisClient);
  constructor(given: RedisSessionStoreOptions | RedisClient) {
    super();
    this.#ownsClient = !(given instanceof RedisClient);
    this.#client =
      given instanceof RedisClient
        ? given
        : new RedisClient(given, 'RedisSessionStore', 'requests that need its sessions get 503');
    this.#redis = this.#client.runner;
    this.#locks = new RedisLocks(this.#redis, this.#client.lease);
  }

  /** Connects to Redis. The context calls it. If Redis is down, the app still starts, and the store connects later. */
  setApplicationContext(context: ApplicationContext): Promise<void> {
    return this.#client.open(context);
  }

  /**
   * Reports `UP` when Redis accepts a write and, in a cluster, every master answers. The actuator calls it if the bean
   * has `provides: [HealthIndicator]`.
   */
  async health(): Promise<{
    /** `DOWN` when the check failed. */
    status: 'UP' | 'DOWN';
    /** Present when the status is `DOWN`. */
    details?: {
      /** The message of the failure. */
      error: string;
    };
  }> {
    return this.#client.health();
  }

  /** Closes the connections. The context calls it when it closes. */
  destroy(): void {
    this.#locks.close();
    if (this.#ownsClient) this.#client.close();
  }

  async load(id: string, timeout: number): Promise<Map<string, string> | undefined> {
    const fields = (await this.#redis.run(LOAD, [this.#keyOf(id)], [timeToLive(timeout)])) as string[];
    if (fields.length === 0) return undefined;
    const attributes = new Map<string, string>();
    for (let index = 0; index < fields.length; index += 2) {
      const [field = '', text = ''] = fields.slice(index, index + 2);
      if (field.startsWith(ATTRIBUTE)) attributes.set(field.slice(ATTRIBUTE.length), text);
    }
    return attributes;
  }

  override async isAlive(id: string): Promise<boolean> {
    return (await this.#redis.run(EXISTS, [this.#keyOf(id)], [])) === 1;
  }

  async save(id: string, { attributes, isNew, timeout, fencingToken = '' }: SessionChanges): Promise<SaveOutcome> {
    const key = this.#keyOf(id);
    const edits = [...attributes].flatMap(([name, text]) => [
      text === undefined ? 'remove' : 'set',
      ATTRIBUTE + name,
      text ?? '',
    ]);
    const args = [fencingToken, isNew ? String(Date.now()) : '', timeToLive(timeout), ...edits];
    // While a slot is being moved, a cluster refuses a script that names two keys of which one does not exist.
    const lockKeys = fencingToken ? [`${key}:lock`] : [];
    return (await this.#redis.run(SAVE, [key, ...lockKeys], args)) as SaveOutcome;
  }

  async delete(id: string): Promise<void> {
    await this.#redis.run(`return redis.call('DEL', KEYS[1])`, [this.#keyOf(id)]);
  }

  async removeAttribute(id: string, name: string): Promise<boolean> {
    const script = `return redis.call('HDEL', KEYS[1], ARGV[1])`;
    return (await this.#redis.run(script, [this.#keyOf(id)], [ATTRIBUTE + name])) === 1;
  }

  lock(id: string, wait: number): Promise<SessionLock | undefined> {
    return this.#locks.acquire(`${this.#keyOf(id)}:lock`, wait);
  }

  /** Hashed, so that a list of keys is no list of logins. The braces keep a session and its lock on one node. */
  #keyOf(id: string): string {
    return `${this.#client.prefix}session:v1:{${createHash('sha256').update(id).digest('base64url')}}`;
  }
}

function timeToLive(timeout: number): string {
  return String(Math.min(Math.ceil(timeout), Number.MAX_SAFE_INTEGER));
}
