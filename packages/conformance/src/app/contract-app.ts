import { bean } from '@mvc/core';
import {
  AcceptHeaderLocaleResolver,
  CookieLocaleResolver,
  defineWebApp,
  FixedLocaleResolver,
  LocaleChangeInterceptor,
  LocaleResolver,
  type ServletDefinition,
} from '@mvc/web';
import { Arguments } from './arguments.js';
import { Later } from './async.js';
import { Binding, SiteAdvice } from './binding.js';
import { Advised, Bodies, EnvelopeAdvice, StampAdvice } from './body.js';
import { Caching } from './caching.js';
import { Conditions } from './conditions.js';
import { CsvConverter, MoneyConverter } from './converters.js';
import { CorsMappings, CorsRoutes, Partner } from './cors.js';
import { FirstAdvice, LegacyResolver, ProblemAdvice, SecondAdvice, SpecialAdvice } from './exception-advice.js';
import { Local, Plain, Special } from './exceptions.js';
import { Messages, messageSource } from './i18n.js';
import { Intercepted, Interceptors } from './interceptors.js';
import { Marker } from './marker-filter.js';
import { Uploads } from './multipart.js';
import { Routing, Shop } from './routing.js';
import { Common, Counter, Items, Motto, PlainServlet } from './servlets.js';
import { RequestTally, Sessions, SessionTally, Wizard } from './sessions.js';
import { Clash, CommandAdapter, CommandMapping, Strategies } from './strategies.js';
import { TraceLog, Traces } from './traces.js';
import { ActionViews, MainViews } from './view-resolvers.js';
import { Report, Views } from './views.js';

const inEveryDispatcher = [Common, CsvConverter, MoneyConverter];

const main: ServletDefinition = {
  name: 'main',
  mapping: '/',
  multipart: { maxFileSize: 1000, maxRequestSize: 4000 },
  resources: [
    {
      pattern: '/static/**',
      directory: new URL('../../contract/static', import.meta.url),
      cacheControl: { maxAge: 3600, public: true },
    },
  ],
  beans: [
    ...inEveryDispatcher,
    bean('mainOnly', { value: 'only in main' }),
    bean(LocaleResolver, {
      factory: () =>
        new AcceptHeaderLocaleResolver({ supportedLocales: ['en', 'fr', 'de', 'de-CH', 'pt-BR'], defaultLocale: 'en' }),
    }),
    Traces,
    Strategies,
    Clash,
    Routing,
    Conditions,
    Shop,
    Arguments,
    Bodies,
    Advised,
    StampAdvice,
    EnvelopeAdvice,
    Binding,
    SiteAdvice,
    Interceptors,
    Intercepted,
    Local,
    Plain,
    Special,
    SecondAdvice,
    FirstAdvice,
    SpecialAdvice,
    LegacyResolver,
    MainViews,
    Views,
    Sessions,
    Wizard,
    RequestTally,
    SessionTally,
    Messages,
    Uploads,
    CorsMappings,
    CorsRoutes,
    Partner,
    Caching,
    Later,
  ],
};

const api: ServletDefinition = {
  name: 'api',
  mapping: '/api/*',
  multipart: false,
  interceptors: [new LocaleChangeInterceptor()],
  beans: [
    ...inEveryDispatcher,
    bean('greeting', { value: 'hello from api' }),
    bean(LocaleResolver, {
      factory: () => new CookieLocaleResolver({ cookie: { name: 'lang' }, defaultLocale: 'en' }),
    }),
    Items,
    Messages,
    Plain,
    ProblemAdvice,
  ],
};

const actions: ServletDefinition = {
  name: 'actions',
  mapping: '*.action',
  multipart: false,
  contentNegotiation: { parameter: 'format', mediaTypes: { html: 'text/html', csv: 'text/csv' } },
  beans: [
    ...inEveryDispatcher,
    bean(LocaleResolver, { factory: () => new FixedLocaleResolver('it') }),
    ActionViews,
    Report,
  ],
};

/** The app of `contract/APP.md`. */
export const contractApp = defineWebApp({
  initParams: { region: 'north' },
  root: {
    properties: { app: { name: 'contract', size: 7 } },
    beans: [
      Counter,
      bean('greeting', { value: 'hello from root' }),
      Motto,
      CommandMapping,
      CommandAdapter,
      messageSource,
      TraceLog,
    ],
  },
  filters: [
    { filter: Marker, mapping: '/*', initParams: { label: 'one' } },
    { filter: Marker, mapping: '/*', initParams: { label: 'two' } },
    { filter: Marker, mapping: ['/api/*', '*.action'], initParams: { label: 'three' } },
  ],
  servlets: [
    main,
    api,
    actions,
    {
      name: 'plain',
      class: PlainServlet,
      mapping: ['/plain', '/api/plain', '/plain.action'],
      initParams: { flavour: 'vanilla' },
    },
    { name: 'deep', class: PlainServlet, mapping: '/api/deep/*', initParams: { flavour: 'mint' } },
  ],
});
