import { readFileSync } from 'node:fs';
import { oneOf } from '@mvc/core';
import type { CorsOptions } from '../../cors/cors-options.js';
import type { ContextConfig, DispatcherOptions } from '../../dispatcher/dispatcher-options.js';
import type { CacheDirectives } from '../../http/cache-control.js';
import type { MultipartOptions } from '../../multipart/standard-multipart-resolver.js';
import type { ServerOptions } from '../../server/server-options.js';
import { Filter } from '../../servlet/filter.js';
import { UrlPattern } from '../../servlet/url-pattern.js';
import type { SessionOptions } from '../../session/session-manager.js';
import type { HandlebarsOptions } from '../../view/handlebars/handlebars-view-resolver.js';
import type { FilterDefinition, ServletDefinition, WebAppConfig } from '../web-app-config.js';
import {
  anything,
  between,
  checked,
  converted,
  duration,
  either,
  flag,
  integer,
  list,
  location,
  object,
  type Reader,
  record,
  reference,
  size,
  text,
} from './readers.js';

/** The compiler keeps each table below equal to the keys of its type. */
type Keys<T> = Record<keyof NonNullable<T>, Reader>;

const texts = list(text);
const LONGEST_TIMER = 2 ** 31 - 1;
const timeout = between(0, LONGEST_TIMER, duration);
const count = between(1, Number.MAX_SAFE_INTEGER);
const bytes = between(1, Number.MAX_SAFE_INTEGER, size);
const mappings = list((...args) => new UrlPattern(text(...args) as string).text);
const flagOr =
  (other: Reader): Reader =>
  (value, ...rest) =>
    (/^(true|false)$/i.test(String(value)) ? flag : other)(value, ...rest);

/** Fastify's own options are passed on as they are, apart from the numbers and flags that a file gives as text. */
const untyped: Reader = (value, path, reading) => {
  if (typeof value !== 'string') return either(record(untyped), anything)(value, path, reading);
  const resolved = text(value, path, reading) as string;
  return /^(\d+|true|false)$/.test(resolved) ? JSON.parse(resolved) : resolved;
};

/** A key or a certificate: its PEM text, or the path of its file. */
const pem: Reader = (value, ...rest) => {
  if (typeof value !== 'string') return value;
  const resolved = text(value, ...rest) as string;
  return resolved.includes('-----BEGIN') ? resolved : readFileSync(location(resolved, ...rest) as string);
};

const tls: Reader = (value, path, reading) => {
  const byKey: Reader = (each, at, ...rest) =>
    (['key', 'cert', 'ca', 'pfx'].includes(String(at.at(-1))) ? pem : at.at(-1) === 'passphrase' ? text : untyped)(
      each,
      at,
      ...rest,
    );
  return record(byKey)(value, path, reading);
};

export const PROPERTY_KEYS = {
  profiles: texts,
  properties: anything,
  propertyFiles: texts,
  args: anything,
  environment: reference,
};

const CONTEXT: Keys<ContextConfig> = {
  ...PROPERTY_KEYS,
  baseDirectory: location,
  beans: (value, ...rest) =>
    Array.isArray(value) && value.every((each) => typeof each !== 'string') ? value : list(reference)(value, ...rest),
  scan: texts,
  contextConfigLocation: async (...args) =>
    ((await texts(...args)) as string[]).flatMap((each) => each.split(/\s*[,;\n]\s*(?![^{]*\})/).filter(Boolean)),
  contextClass: reference,
  contextInitializers: list(reference),
  logger: reference,
  scopes: record(reference),
  converters: list(reference),
};

const cacheControl = object({
  maxAge: integer,
  sMaxAge: integer,
  staleIfError: integer,
  staleWhileRevalidate: integer,
  noCache: flag,
  noStore: flag,
  mustRevalidate: flag,
  noTransform: flag,
  public: flag,
  private: flag,
  proxyRevalidate: flag,
  immutable: flag,
} satisfies Keys<CacheDirectives>);

const cors = object({
  origins: texts,
  originPatterns: texts,
  methods: texts,
  allowedHeaders: texts,
  exposedHeaders: texts,
  allowCredentials: flag,
  maxAge: integer,
} satisfies Keys<CorsOptions>);

const multipart = object({
  maxFileSize: bytes,
  maxRequestSize: bytes,
  maxParts: count,
  maxFieldSize: bytes,
  fileSizeThreshold: size,
  directory: location,
  resolveLazily: flag,
} satisfies Keys<MultipartOptions>);

const views = object(
  {
    directory: location,
    layout: text,
    extension: text,
    contentType: text,
    attributes: anything,
    timeZone: text,
    reload: flag,
    order: integer,
  } satisfies Keys<HandlebarsOptions>,
  ['directory'],
);

export const DISPATCHER: Keys<DispatcherOptions> = {
  ...CONTEXT,
  context: reference,
  contextAttribute: text,
  contextId: text,
  namespace: text,
  publishContext: flag,
  publishEvents: flag,
  enableWebMvc: flag,
  detectAllHandlerMappings: flag,
  detectAllHandlerAdapters: flag,
  detectAllHandlerExceptionResolvers: flag,
  detectAllViewResolvers: flag,
  throwExceptionIfNoHandlerFound: flag,
  enableLoggingRequestDetails: flag,
  refreshTimeout: timeout,
  views,
  multipart: either(multipart, flag),
  interceptors: list(
    either(
      object({ interceptor: reference, include: texts, exclude: texts }, ['interceptor']),
      reference,
      (value) => !Object.values(value).some((each) => typeof each === 'function') || 'interceptor' in value,
    ),
  ),
  cors: record(cors),
  crossSite: either(object({ exempt: texts }, ['exempt']), flag),
  resources: list(object({ pattern: text, directory: location, cacheControl }, ['pattern', 'directory'])),
  viewControllers: record(text),
  pathMatch: object({ trailingSlash: flag, prefixes: record(reference) }),
  contentNegotiation: object({ parameter: text, mediaTypes: record(text), defaultType: text }),
  supportedMethods: texts,
  requireSession: flag,
  cacheControl,
  synchronizeOnSession: flag,
  ignoreDefaultModelOnRedirect: flag,
  asyncTimeout: timeout,
};

const servletClass = checked(reference, 'a class that extends HttpServlet', (type) => hasMethod(type, 'service'));
const errorClass = checked(reference, 'a class', (type) => typeof type === 'function');
const absolutePath = checked(text, 'a path that starts with /', (path) => String(path).startsWith('/'));
const filterReference = checked(
  reference,
  'a Filter, or the type of one',
  (given) => typeof given === 'symbol' || hasMethod(given, 'doFilter') || Object(given).prototype instanceof Filter,
);

/** Whether an object has the method or, given a class, its instances do. */
function hasMethod(given: unknown, name: string): boolean {
  return name in Object(typeof given === 'function' ? given.prototype : given);
}

const servletKeys = object(
  {
    ...DISPATCHER,
    name: checked(text, 'a name with no space around it', (name) => /^\S(.*\S)?$/.test(String(name))),
    mapping: mappings,
    class: servletClass,
    enabled: flag,
    loadOnStartup: flagOr(integer),
    initParams: record(text),
  } satisfies Keys<ServletDefinition>,
  ['name'],
);

/** An init parameter with the name of a dispatcher's option sets that option. */
const servlet: Reader = async (value, path, reading) => {
  const definition = (await servletKeys(value, path, reading)) as ServletDefinition;
  const options = Object.entries(definition.initParams ?? {});
  const lifted = options.filter(
    ([key]) => Object.hasOwn(DISPATCHER, key) && (!definition.class || 'strategies' in definition.class.prototype),
  );
  return {
    ...((await object(DISPATCHER)(Object.fromEntries(lifted), [...path, 'initParams'], reading)) as object),
    ...definition,
  };
};

const filter = object(
  {
    filter: filterReference,
    name: text,
    mapping: mappings,
    servlets: texts,
    order: integer,
    initParams: record(text),
    dispatchers: list(converted(oneOf(['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR']))),
  } satisfies Keys<FilterDefinition>,
  ['filter'],
);

const cookie = object({
  name: text,
  path: text,
  domain: text,
  maxAge: integer,
  httpOnly: flag,
  secure: flag,
  partitioned: flag,
  sameSite: converted(oneOf(['lax', 'strict', 'none'])),
});

const contextPath: Reader = (...args) => {
  const path = (text(...args) as string).replace(/\/$/, '');
  if (!/^(\/[^/*{}?#;%]+)*$/.test(path)) throw new Error('Expected a path such as /shop.');
  return path;
};

export const WEB_APP = object(
  {
    server: object({
      host: text,
      port: between(0, 65535),
      trustProxy: untyped,
      https: tls,
      options: either(record(untyped), reference),
      configure: reference,
    } satisfies Keys<ServerOptions>),
    contextPath,
    baseDirectory: anything,
    initParams: record(text),
    root: object({ ...CONTEXT, id: text }),
    servlets: list(servlet),
    filters: list(either(filter, filterReference, (value) => !('doFilter' in value))),
    listeners: list(reference),
    welcomeFiles: texts,
    errorPages: list(
      object({ status: between(400, 599), error: errorClass, location: absolutePath, servlets: texts }, ['location']),
    ),
    session: object({
      cookie,
      timeout: duration,
      maxSize: bytes,
      lockWait: timeout,
      classes: list(reference),
      maxSessions: count,
      maxTotalSize: bytes,
    } satisfies Keys<SessionOptions>),
    limits: object({
      urlLength: bytes,
      bodySize: bytes,
      jsonDepth: count,
      parameterCount: count,
      fieldDepth: count,
      fieldIndex: count,
      acceptEntries: count,
      flashMaps: count,
      dispatchDepth: count,
      queuedBytes: bytes,
      headerSize: bytes,
      headersTimeout: between(1, LONGEST_TIMER, duration),
      requestTimeout: between(1, LONGEST_TIMER, duration),
    } satisfies Keys<WebAppConfig['limits']>),
    logging: object({
      level: converted(oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'])),
      accessLog: flag,
      stream: reference,
    }),
    shutdown: object({ gracePeriod: timeout, delay: timeout, signals: flag }),
  } satisfies Keys<WebAppConfig>,
  ['servlets'],
);
