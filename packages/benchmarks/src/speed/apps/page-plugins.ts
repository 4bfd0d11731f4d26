// The plugins that both peers need for a page: sessions in Redis, messages and templates.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import cookie from '@fastify/cookie';
import session from '@fastify/session';
import view from '@fastify/view';
import type { FastifyInstance, FastifyRequest } from 'fastify';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- These are the peers' templates, not ours.
import handlebars, { type HelperOptions } from 'handlebars';
import i18next, { type TFunction } from 'i18next';
import { redisStore, SESSION_TIMEOUT } from './redis-store.js';
import { FOLDER, TOKENS, type Visitor } from './work.js';

declare module 'fastify' {
  interface Session {
    visitor: Visitor;
  }
}

const bundle = (name: string): { translation: object } => ({
  translation: JSON.parse(readFileSync(join(FOLDER, 'i18n', name), 'utf8')),
});
await i18next.init({
  fallbackLng: 'en',
  resources: { en: bundle('messages.json'), fr: bundle('messages_fr.json') },
  interpolation: { prefix: '{', suffix: '}', escapeValue: false },
});
const [english, french] = [i18next.getFixedT('en'), i18next.getFixedT('fr')];

/** Cheaper than i18next's middleware, which makes an instance for each request. */
export function translatorFor({ headers }: FastifyRequest): TFunction {
  return headers['accept-language']?.startsWith('fr') ? french : english;
}

/** As with ours, each request restarts the session's idle time, and only a visitor who stores something has one. */
export async function addPagePlugins(app: FastifyInstance): Promise<void> {
  const store = await redisStore();
  handlebars.registerHelper('message', (code: string, { hash, data }: HelperOptions) => data.root.t(code, hash));
  await app.register(cookie);
  await app.register(session, {
    secret: TOKENS.secret,
    store,
    saveUninitialized: false,
    // Requests for other paths then do no work for a session.
    cookie: { path: '/site', secure: false, maxAge: SESSION_TIMEOUT },
  });
  await app.register(view, { engine: { handlebars }, root: join(FOLDER, 'views'), layout: 'layout.hbs' });
}
