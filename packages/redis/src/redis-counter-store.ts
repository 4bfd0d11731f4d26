import { type Count, CounterStore, Logger } from '@mvc/core';
import { RedisClient } from './redis-client.js';

const INCREMENT = `
local value = redis.call('INCR', KEYS[1])
if redis.call('PTTL', KEYS[1]) < 0 then redis.call('PEXPIRE', KEYS[1], ARGV[1]) end
return { value, redis.call('PTTL', KEYS[1]) }`;
const GET = `return { tonumber(redis.call('GET', KEYS[1]) or 0), redis.call('PTTL', KEYS[1]) }`;
const ERROR_GAP = 60_000;

/** Each count is a key that expires with its window. */
export class RedisCounterStore extends CounterStore {
  #loggedAt = -Infinity;

  constructor(
    private readonly client: RedisClient,
    private readonly logger: Logger,
  ) {
    super();
  }

  increment(key: string, window: number): Promise<Count> {
    return this.#run(INCREMENT, key, String(window));
  }

  async get(key: string): Promise<Count | undefined> {
    const count = await this.#run(GET, key);
    return count.value > 0 ? count : undefined;
  }

  async #run(script: string, key: string, ...args: string[]): Promise<Count> {
    const { runner, prefix, log } = this.client;
    try {
      const [value, resetsIn] = (await runner.run(script, [`${prefix}count:v1:${key}`], args)) as [number, number];
      return { value, resetsIn: Math.max(1, resetsIn) };
    } catch (err) {
      // A server that is full, or that refuses the command, is no outage of the connection.
      if (!log.hasOutage && performance.now() - this.#loggedAt >= ERROR_GAP) {
        this.#loggedAt = performance.now();
        this.logger.error({ err }, 'Redis refuses to count, so each process counts alone');
      }
      throw err;
    }
  }
}
