import type { ConnectionOptions } from 'node:tls';
import { ApplicationContext, MvcError, type Problem, requireWholeNumber } from '@mvc/core';
import { OutageLog } from './outage-log.js';
import { parseAddresses } from './redis-address.js';
import { RedisCluster } from './redis-cluster.js';
import { RedisConnection } from './redis-connection.js';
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

/** One server or cluster, as the options name it. */
export class RedisClient {
  readonly runner: ScriptRunner;
  readonly log: OutageLog;
  readonly prefix: string;
  readonly lease: number;
  readonly timeout: number;
  /** The parts of the URL that have no effect. */
  readonly #unused: readonly string[];

  /** `owner` is what messages call it, and `effect` what an outage means for the app. */
  constructor(
    options: RedisSessionStoreOptions,
    private readonly owner: string,
    effect: string,
  ) {
    const { url, cluster = false, prefix = 'mvc:', lease = 10_000, timeout = 1000, tls } = options;
    const badSetting = (problem: string): MvcError => new MvcError('MVC_BAD_SETTING', `${owner}: ${problem}.`);
    const [first, ...others] = parseAddresses(url, tls) ?? [];
    // The message leaves the URL out, since it may hold a password.
    if (!first) throw badSetting('url must have the form redis://host:port/database, or rediss://');
    if (others.length > 0 && !cluster) throw badSetting('url lists several nodes, so set cluster: true');
    if (/[{}]/.test(prefix)) throw badSetting('prefix must have no braces, which would put all keys on one node');
    this.prefix = prefix;
    this.lease = requireWholeNumber(`${owner}: lease`, lease);
    this.timeout = requireWholeNumber(`${owner}: timeout`, timeout);
    this.log = new OutageLog(effect);
    this.runner = cluster
      ? new RedisCluster(
          [first, ...others].map((seed) => ({ ...seed, database: 0 })),
          timeout,
          this.log,
        )
      : new RedisConnection(first, timeout, this.log);
    this.#unused = [first, ...others].flatMap(({ unused, database }) => [
      ...unused.map((name) => `parameter "${name}"`),
      ...(cluster && database !== 0 ? ['number of a database, which a cluster lacks,'] : []),
    ]);
  }

  /** If Redis is down, the app still starts, and it connects later. */
  open(context: ApplicationContext): Promise<void> {
    context.warn(
      ...this.#unused.map((part): Problem => ({
        code: 'MVC_IGNORED_OPTION',
        since: '0.3',
        message: `In the url of the ${this.owner}, the ${part} has no effect.`,
        details: { Fix: 'Write redis://user:password@host:port/database, or rediss:// for TLS.' },
      })),
    );
    this.log.logger ??= context.logger;
    return this.runner.open();
  }

  /** `UP` when Redis accepts a write and, in a cluster, every master answers. */
  async health(): Promise<{ status: 'UP' | 'DOWN'; details?: { error: string } }> {
    try {
      await this.runner.check();
      await this.runner.run(`return redis.call('SET', KEYS[1], '1', 'PX', 1000)`, [`${this.prefix}health`]);
      return { status: 'UP' };
    } catch (error) {
      return { status: 'DOWN', details: { error: messageOf(error) } };
    }
  }

  close(): void {
    this.runner.close();
  }
}
