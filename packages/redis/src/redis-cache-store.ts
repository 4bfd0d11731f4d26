import { randomUUID } from 'node:crypto';
import { type CacheMiss, CacheStore } from '@mvc/core';
import type { RedisClient } from './redis-client.js';

/** Milliseconds for which a key with no value is kept. A load that takes longer is not stored. */
const TICKET_TTL = 600_000;

// KEYS[1] is the hash of the cache, and KEYS[2] that of one key. An entry counts while it has the cache's generation, so
// clearing a cache is one write. Generations and tickets are random, so whatever Redis drops can only cause a miss.
const PRELUDE = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local generation, clearedAt = unpack(redis.call('HMGET', KEYS[1], 'generation', 'evictedAt'))
local own, ticket, text, turnEndsAt, evictedAt =
  unpack(redis.call('HMGET', KEYS[2], 'generation', 'ticket', 'text', 'turnEndsAt', 'evictedAt'))
local isCurrent = generation and own == generation
local function keep(ttl)
  redis.call('PEXPIRE', KEYS[2], ttl)
  if redis.call('PTTL', KEYS[1]) < tonumber(ttl) then redis.call('PEXPIRE', KEYS[1], ttl) end
end
local function renew(fresh, at)
  if not generation then redis.call('HSET', KEYS[1], 'generation', fresh) end
  redis.call('DEL', KEYS[2])
  redis.call('HSET', KEYS[2], 'generation', generation or fresh, 'ticket', fresh, 'evictedAt', at)
  keep(${TICKET_TTL})
end`;
const READ = `${PRELUDE}
if isCurrent and text then return text end
if not isCurrent then
  ticket, turnEndsAt, evictedAt = ARGV[1], 0, clearedAt or 0
  renew(ticket, evictedAt)
end
local isTurn = now >= tonumber(turnEndsAt or 0)
if isTurn then redis.call('HSET', KEYS[2], 'turnEndsAt', now + ARGV[2]) end
return { ticket, isTurn and 1 or 0, now - evictedAt - 1 }`;
const WRITE = `${PRELUDE}
if not isCurrent or ticket ~= ARGV[1] then return end
redis.call('HSET', KEYS[2], 'text', ARGV[2])
keep(ARGV[3])`;
const RELEASE = `if redis.call('HMGET', KEYS[2], 'ticket')[1] == ARGV[1] then redis.call('HDEL', KEYS[2], 'turnEndsAt') end`;
// A Redis that is full takes writes from a script that has begun with a deletion.
const EVICT = `${PRELUDE}
redis.call('DEL', KEYS[2])
renew(ARGV[1], now)`;
const CLEAR = `
local time = redis.call('TIME')
redis.call('DEL', KEYS[1])
redis.call('HSET', KEYS[1], 'generation', ARGV[1], 'evictedAt', time[1] * 1000 + math.floor(time[2] / 1000))
redis.call('PEXPIRE', KEYS[1], ${TICKET_TTL})`;

/** Every key has a time to live. In a cluster, all keys of one cache and tenant are on one node. */
export class RedisCacheStore extends CacheStore {
  constructor(private readonly client: RedisClient) {
    super();
  }

  async read(cache: string, key: string, turn: number): Promise<string | CacheMiss> {
    const found = (await this.#run(READ, cache, key, randomUUID(), turn)) as string | [string, number, number];
    return typeof found === 'string' ? found : { ticket: found[0], isTurn: found[1] === 1, sinceEviction: found[2] };
  }

  async write(cache: string, key: string, ticket: string, text: string, ttl: number): Promise<void> {
    await this.#run(WRITE, cache, key, ticket, text, ttl);
  }

  async release(cache: string, key: string, ticket: string): Promise<void> {
    await this.#run(RELEASE, cache, key, ticket);
  }

  async evict(cache: string, key?: string): Promise<void> {
    await this.#run(key === undefined ? CLEAR : EVICT, cache, key ?? '', randomUUID());
  }

  #run(script: string, cache: string, key: string, ...args: (string | number)[]): Promise<unknown> {
    const whole = `${this.client.prefix}cache:v1:{${cache}}`;
    return this.client.runner.run(script, [whole, `${whole}:${key}`], args.map(String));
  }
}
