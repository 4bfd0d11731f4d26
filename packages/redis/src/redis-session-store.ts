import { createHash } from 'node:crypto';
import type { ConnectionOptions } from 'node:tls';
import { type ApplicationContext, MvcError, type Problem } from '@mvc/core';
import { type SaveOutcome, type SessionChanges, type SessionLock, SessionStore } from '@mvc/web';
import { parseAddresses } from './redis-address.js';
import { RedisCluster } from './redis-cluster.js';
import { RedisConnection } from './redis-connection.js';
import { RedisLocks } from './redis-locks.js';
import { messageOf, type ScriptRunner } from './script-runner.js';

/** How to connect to Redis. Times are in milliseconds. */
export interface RedisSessionStoreOptions {
  /**
   * `redis://user:password@host:port/database`, or `rediss://` for TLS. For a cluster you may give several nodes, as a
   * list or as one string with commas.
   */
  readonly url: string | readonly string[];
  /** Whether `url` names nodes of a Redis Cluster. Default false. */
  readonly cluster?: boolean;
  /** The start of every key. Give each app that shares a Redis its own. It may not contain braces. Default `mvc:`. */
  readonly prefix?: string;
  /**
   * How long a session stays locked after the process that holds the lock has died, in milliseconds. Default 10,000.
   */
  readonly lease?: number;
  /** The time limit for connecting, and for each command, in milliseconds. Default 1,000. */
  readonly timeout?: number;
  /** The certificates for TLS. Giving this option turns TLS on, also for a `redis://` URL. */
  readonly tls?: Pick<ConnectionOptions, 'ca' | 'cert' | 'key' | 'servername'>;
}

const ATTRIBUTE = 'a:';
const LONGEST_TIMER = 2 ** 31 - 1;

const LOAD = `
redis.call('PEXPIRE', KEYS[1], ARGV[1])
return redis.call('HGETALL', KEYS[1])`;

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
 * Keeps sessions and their locks in Redis, so that all processes of an app share them. Register it in the root context.
 *
 * @example
 * ```ts
 * const store = bean(RedisSessionStore, {
 *   factory: () => new RedisSessionStore({ url: 'redis://localhost:6379' }),
 * });
 * ```
 */
export class RedisSessionStore extends SessionStore {
  readonly #redis: ScriptRunner;
  readonly #locks: RedisLocks;
  readonly #prefix: string;
  /** The parts of the URL that have no effect. */
  readonly #unused: readonly string[];

  constructor({
    url,
    cluster = false,
    prefix = 'mvc:',
    lease = 10_000,
    timeout = 1000,
    tls,
  }: RedisSessionStoreOptions) {
    super();
    const [first, ...others] = parseAddresses(url, tls) ?? [];
    // The message leaves the URL out, since it may hold a password.
    if (!first) throw badSetting('url must have the form redis://host:port/database, or rediss://');
    if (others.length > 0 && !cluster) throw badSetting('url lists several nodes, so set cluster: true');
    if (/[{}]/.test(prefix)) throw badSetting('prefix must have no braces, which would put all keys on one node');
    for (const [name, value] of Object.entries({ lease, timeout })) {
      if (!Number.isInteger(value) || value < 1 || value > LONGEST_TIMER) {
        throw badSetting(`${name} must be a whole number above 0`);
      }
    }
    this.#redis = cluster
      ? new RedisCluster(
          [first, ...others].map((seed) => ({ ...seed, database: 0 })),
          timeout,
        )
      : new RedisConnection(first, timeout);
    this.#locks = new RedisLocks(this.#redis, lease);
    this.#prefix = prefix;
    this.#unused = [first, ...others].flatMap(({ unused, database }) => [
      ...unused.map((name) => `parameter "${name}"`),
      ...(cluster && database !== 0 ? ['number of a database, which a cluster lacks,'] : []),
    ]);
  }

  /** Connects to Redis. The context calls it. If Redis is down, the app still starts, and the store connects later. */
  setApplicationContext(context: ApplicationContext): Promise<void> {
    context.warn(
      ...this.#unused.map((part): Problem => ({
        code: 'MVC_IGNORED_OPTION',
        since: '0.3',
        message: `In the url of the RedisSessionStore, the ${part} has no effect.`,
        details: { Fix: 'Write redis://user:password@host:port/database, or rediss:// for TLS.' },
      })),
    );
    return this.#redis.open(context.logger);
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
    try {
      await this.#redis.check();
      await this.#redis.run(`return redis.call('SET', KEYS[1], '1', 'PX', 1000)`, [`${this.#prefix}health`]);
      return { status: 'UP' };
    } catch (error) {
      return { status: 'DOWN', details: { error: messageOf(error) } };
    }
  }

  /** Closes the connections. The context calls it when it closes. */
  destroy(): void {
    this.#locks.close();
    this.#redis.close();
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
    return `${this.#prefix}session:v1:{${createHash('sha256').update(id).digest('base64url')}}`;
  }
}

function timeToLive(timeout: number): string {
  return String(Math.min(Math.ceil(timeout), Number.MAX_SAFE_INTEGER));
}

function badSetting(problem: string): MvcError {
  return new MvcError('MVC_BAD_SETTING', `RedisSessionStore: ${problem}.`);
}
