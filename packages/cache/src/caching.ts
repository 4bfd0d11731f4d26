import {
  ApplicationContext,
  bean,
  type BeanSource,
  CacheStore,
  DataSize,
  Duration,
  feature,
  optional,
  requireKnownOptions,
  settingsBean,
  token,
} from '@mvc/core';
import { CacheManager } from './cache-manager.js';
import { Caches } from './caches.js';
import { CacheEvictor, CacheReader } from './interceptors.js';
import { Evicting, Reading } from './marks.js';
import { type CachingOptions, millisecondsOf } from './settings.js';

type Properties = Pick<CachingOptions, 'ttl' | 'maxSize'>;

const Settings = token<Properties>('Settings');
const Options = token<CachingOptions>('Options');
const Engine = token<Caches>('Caches');
const TYPES = { ttl: Duration, maxSize: DataSize };

function open(
  options: CachingOptions,
  settings: Properties,
  store: CacheStore | undefined,
  context: ApplicationContext,
): Promise<Caches> {
  return Caches.open({ ...options, ...settings }, store, context);
}

/**
 * The feature that serves `@Cacheable` and `@CacheEvict`, and has a `CacheManager`. Values are kept in the `CacheStore`
 * bean, such as that of `redis()`, or else in memory. List it in the root's `beans`.
 *
 * @example
 * ```ts
 * const beans = [caching({ ttl: '5m' })];
 * ```
 */
export function caching(options: CachingOptions = {}): BeanSource {
  requireKnownOptions('caching', options, ['ttl', 'maxSize', 'classes', 'acrossTenants']);
  const { ttl, maxSize } = options;
  const defaults = { ttl: ttl === undefined ? undefined : millisecondsOf(ttl), maxSize };
  return feature('caching', {
    beans: [
      bean(CacheManager, { inject: [Engine] }),
      bean(CacheReader, { inject: [Engine], provides: [Reading] }),
      bean(CacheEvictor, { inject: [Engine], provides: [Evicting] }),
    ],
    internal: [
      settingsBean(Settings, { prefix: 'caching', types: TYPES, defaults }),
      bean(Options, { value: options }),
      bean(Engine, {
        inject: [Options, Settings, optional(CacheStore), ApplicationContext],
        factory: open,
        destroy: 'close',
      }),
    ],
  });
}
