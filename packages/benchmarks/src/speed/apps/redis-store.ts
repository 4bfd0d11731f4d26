import type { SessionStore } from '@fastify/session';
import { createClient } from 'redis';
import { REDIS_URL } from './work.js';

export const SESSION_TIMEOUT = 30 * 60_000;

const COMPARE_AND_SET = `local old = redis.call('GET', KEYS[1])
local metadata = old and cjson.decode(old).__fastifySessionMetadata
if not old or (metadata and metadata.generation or KEYS[1]) ~= ARGV[1] then return nil end
return redis.call('SET', KEYS[1], ARGV[2], 'PX', ${SESSION_TIMEOUT})`;

/** `@fastify/session` needs `compareAndSet`, which connect-redis does not have. Each step is one command. */
export async function redisStore(): Promise<SessionStore> {
  const client = await createClient({ url: REDIS_URL }).connect();
  const script = await client.scriptLoad(COMPARE_AND_SET);
  return {
    get(id, done) {
      client.get(id).then((text) => done(null, text && JSON.parse(text)), done);
    },
    set(id, session, done) {
      client.set(id, JSON.stringify(session), { PX: SESSION_TIMEOUT }).then(() => done(), done);
    },
    compareAndSet(id, generation, session, done) {
      client
        .evalSha(script, { keys: [id], arguments: [generation, JSON.stringify(session)] })
        .then(
          (isSet) => done(isSet ? undefined : Object.assign(new Error('It has changed.'), { code: 'ENOENT' })),
          done,
        );
    },
    destroy(id, done) {
      client.del(id).then(() => done(), done);
    },
  };
}
