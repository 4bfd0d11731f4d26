import { readFileSync } from 'node:fs';
import { oneOf } from '@mvc/core';
import { isSubclass } from '@mvc/core/internal';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import { LONGEST_TIMER } from '../../http/request/limits.js';
import { Filter } from '../../servlet/filter.js';
import type { ServerOptions } from '../../servlet/server/server-options.js';
import type { SessionOptions } from '../../servlet/session/session-manager.js';
import { UrlPattern } from '../../servlet/url-pattern.js';
import type { FilterDefinition, ServletDefinition, WebAppConfig } from '../web-app-config.js';
import { CONTEXT, DISPATCHER } from './dispatcher-keys.js';
import {
  anything,
  between,
  bytes,
  checked,
  converted,
  count,
  duration,
  either,
  flag,
  integer,
  type Keys,
  list,
  location,
  object,
  type Reader,
  record,
  reference,
  strictness,
  structural,
  text,
  texts,
  timeout,
  shapeOfReader,
  withShape,
} from './readers.js';

const mappings = list((...args) => new UrlPattern(text(...args) as string).text);
const flagOrInteger: Reader = (value, ...rest) =>
  /^(true|false)$/i.test(String(value)) ? flag(value, ...rest) : integer(value, ...rest);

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

const tlsOption: Reader = (value, path, reading) => {
  const key = String(path.at(-1));
  if (['key', 'cert', 'ca', 'pfx'].includes(key)) return pem(value, path, reading);
  return key === 'passphrase' ? text(value, path, reading) : untyped(value, path, reading);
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
    enabled: structural(flag),
    host: structural(text),
    port: structural(between(0, 65535)),
    loadOnStartup: flagOrInteger,
    initParams: record(text),
  } satisfies Keys<ServletDefinition>,
  ['name'],
);

/** An init parameter with the name of a dispatcher's option sets that option. */
export const SERVLET = withShape(shapeOfReader(servletKeys), async (value, path, reading) => {
  const definition = (await servletKeys(value, path, reading)) as ServletDefinition;
  const options = Object.entries(definition.initParams ?? {});
  const lifted = options.filter(
    ([key]) => Object.hasOwn(DISPATCHER, key) && (!definition.class || isSubclass(definition.class, FrameworkServlet)),
  );
  return {
    ...((await object(DISPATCHER)(Object.fromEntries(lifted), [...path, 'initParams'], reading)) as object),
    ...definition,
  };
});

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
      trustProxy: (value, ...rest) => (Array.isArray(value) ? texts : untyped)(value, ...rest) || false,
      forwardedPrefix: flag,
      http2: flag,
      https: record(tlsOption),
      options: either(record(untyped), reference),
      configure: reference,
    } satisfies Keys<ServerOptions>),
    contextPath,
    baseDirectory: structural((value) => value),
    initParams: record(text),
    root: object({ ...CONTEXT, id: text, parentContainer: reference }),
    servlets: list(SERVLET),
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
      checkInterval: timeout,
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
      correlate: flag,
      stream: reference,
    }),
    shutdown: object({ gracePeriod: timeout, delay: timeout, signals: flag }),
    strict: strictness,
    distributed: flag,
  } satisfies Keys<WebAppConfig>,
  ['servlets'],
);
