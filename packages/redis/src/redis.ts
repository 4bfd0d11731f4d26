import {
  ApplicationContext,
  bean,
  beansOfTypeIncludingAncestors,
  type BeanSource,
  CacheStore,
  CounterStore,
  Duration,
  EventBroadcaster,
  feature,
  type Health,
  HealthIndicator,
  Logger,
  MvcError,
  requireKnownOptions,
  settingsBean,
  token,
  type ValueType,
} from '@mvc/core';
import { ServletContext, SessionStore } from '@mvc/web';
import { RedisBroadcaster } from './redis-broadcaster.js';
import { RedisCacheStore } from './redis-cache-store.js';
import { RedisClient, type RedisSessionStoreOptions } from './redis-client.js';
import { RedisCounterStore } from './redis-counter-store.js';
import { RedisSessionStore } from './redis-session-store.js';

/** The defaults of the properties under `redis`, which win over these. `url` is required in one of the two places. */
export type RedisOptions = Partial<RedisSessionStoreOptions>;

type Properties = Omit<RedisSessionStoreOptions, 'tls'>;

const Settings = token<Properties>('Settings');
const Tls = token<Pick<RedisOptions, 'tls'>>('Tls');
const TYPES: Record<keyof Properties, ValueType> = {
  url: String,
  cluster: Boolean,
  prefix: String,
  lease: Duration,
  timeout: Duration,
};
const EFFECT = 'requests that need its sessions get 503, events and counts stay in each process, and nothing is cached';

class RedisHealth extends HealthIndicator {
  constructor(private readonly client: RedisClient) {
    super();
  }

  health(): Promise<Health> {
    return this.client.health();
  }
}

async function connect(
  settings: Properties,
  tls: Pick<RedisOptions, 'tls'>,
  context: ApplicationContext,
): Promise<RedisClient> {
  if (beansOfTypeIncludingAncestors(context, ServletContext).size > context.getBeansOfType(ServletContext).size) {
    throw new MvcError(
      'MVC_BAD_CONFIGURATION',
      `redis() is listed in the servlet "${context.id}", where no session would use it. Move it to the root's beans.`,
    );
  }
  const client = new RedisClient({ ...settings, ...tls }, 'feature redis', EFFECT);
  await client.open(context);
  return client;
}

function sessionStore(client: RedisClient): RedisSessionStore {
  return new RedisSessionStore(client);
}

/**
 * The feature that shares an app's sessions, its `everyProcess` events, its counts and its cached values through Redis.
 * It also has a health check. List it in the root's `beans`, and set the property `redis.url`.
 *
 * @example
 * ```ts
 * const beans = [redis({ prefix: 'shop:' })];
 * ```
 */
export function redis(options: RedisOptions = {}): BeanSource {
  requireKnownOptions('redis', options, [...Object.keys(TYPES), 'tls']);
  const { tls, ...defaults } = options;
  return feature('redis', {
    beans: [
      bean(SessionStore, { inject: [RedisClient], factory: sessionStore }),
      bean(EventBroadcaster, { class: RedisBroadcaster, inject: [RedisClient, Logger] }),
      bean(CounterStore, { class: RedisCounterStore, inject: [RedisClient, Logger] }),
      bean(CacheStore, { class: RedisCacheStore, inject: [RedisClient] }),
      bean(RedisHealth, { inject: [RedisClient] }),
    ],
    internal: [
      settingsBean(Settings, { prefix: 'redis', types: TYPES, defaults, required: ['url'] }),
      bean(Tls, { value: { tls } }),
      bean(RedisClient, { inject: [Settings, Tls, ApplicationContext], factory: connect, destroy: 'close' }),
    ],
  });
}
