import { bean, type Condition, feature, ResourceBundleMessageSource } from '@mvc/core';
import { redis } from '@mvc/redis';
import { CookieLocaleResolver, CookieThemeResolver, SessionFlashMapManager } from '@mvc/web';
import { Clock } from './clock.js';

const A_YEAR = { maxAge: 365 * 24 * 60 * 60 };

const hasRedis: Condition = {
  description: 'REDIS_URL is set',
  matches: ({ environment }) => Boolean(environment.getProperty('redis.url')),
};

/** The time of the system. */
export const clock = bean(Clock);

/** The texts of every servlet, in English and French. */
export const messageSource = bean('messageSource', {
  factory: () => new ResourceBundleMessageSource({ basename: new URL('../i18n/messages', import.meta.url) }),
});

/** The visitor's choice, or else their browser's. */
export const localeResolver = bean(CookieLocaleResolver, {
  name: 'localeResolver',
  factory: () => new CookieLocaleResolver({ supportedLocales: ['en', 'fr'], cookie: A_YEAR }),
});

/** With `auto`, the stylesheet follows the visitor's system. */
export const themeResolver = bean(CookieThemeResolver, {
  name: 'themeResolver',
  factory: () => new CookieThemeResolver({ defaultThemeName: 'auto', cookie: A_YEAR }),
});

/** A browser follows only the last redirect of a double click, so the notice of the first must not wait for a later visit. */
export const flashMapManager = bean(SessionFlashMapManager, {
  name: 'flashMapManager',
  factory: () => new SessionFlashMapManager({ latestOnly: true }),
});

/** With Redis, several processes share their sessions, their live updates and their counts of wrong passwords. */
export const shared = feature('shared', { beans: [redis({ prefix: 'library:' })], conditions: [hasRedis] });
