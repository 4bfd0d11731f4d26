import type { DispatcherOptions } from '../../dispatcher/dispatcher-options.js';
import type { ContextConfig, FrameworkServletOptions } from '../../dispatcher/framework-servlet-options.js';
import type { Deprecation, VersioningOptions } from '../../http/headers/api-version.js';
import type { CacheDirectives } from '../../http/headers/cache-control.js';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import type { MultipartOptions } from '../../strategies/multipart/standard-multipart-resolver.js';
import type { PathMatchOptions } from '../../strategies/mvc-options.js';
import type { HandlebarsOptions } from '../../strategies/view/handlebars/handlebars-view-resolver.js';
import { beans } from './bean-reader.js';
import {
  anything,
  bytes,
  checked,
  count,
  either,
  flag,
  integer,
  type Keys,
  list,
  location,
  object,
  record,
  reference,
  size,
  strictness,
  structural,
  text,
  texts,
  timeout,
  withShape,
} from './readers.js';

export const PROPERTY_KEYS = {
  profiles: texts,
  properties: anything,
  propertyFiles: texts,
  args: anything,
  environment: reference,
};

export const CONTEXT: Keys<ContextConfig> = {
  ...PROPERTY_KEYS,
  baseDirectory: structural(location),
  beans,
  modules: list(reference),
  scan: withShape(
    undefined,
    list((value, ...rest) => (value instanceof URL ? value : text(value, ...rest))),
  ),
  contextConfigLocation: withShape(undefined, async (...args) =>
    ((await texts(...args)) as string[]).flatMap((each) => each.split(/\s*[,;\n]\s*(?![^{]*\})/).filter(Boolean)),
  ),
  contextClass: reference,
  contextInitializers: list(reference),
  logger: reference,
  scopes: record(reference),
  converters: list(reference),
  strict: strictness,
  scheduling: flag,
  distributed: flag,
  inspecting: flag,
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

const versioning = object({
  header: structural(text),
  parameter: structural(text),
  pathSegment: structural(checked(integer, 'a whole number from 0', (value) => (value as number) >= 0)),
  default: text,
  deprecated: record(object({ date: anything, sunset: anything, link: text } satisfies Keys<Deprecation>, ['date'])),
} satisfies Keys<VersioningOptions>);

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

export const FRAMEWORK_SERVLET: Keys<FrameworkServletOptions> = {
  ...CONTEXT,
  context: reference,
  contextAttribute: structural(text),
  contextId: text,
  namespace: structural(text),
  publishContext: flag,
  publishEvents: flag,
  refreshTimeout: timeout,
};

export const DISPATCHER: Keys<DispatcherOptions> = {
  ...FRAMEWORK_SERVLET,
  enableWebMvc: structural(flag),
  detectAllHandlerMappings: flag,
  detectAllHandlerAdapters: flag,
  detectAllHandlerExceptionResolvers: flag,
  detectAllViewResolvers: flag,
  throwExceptionIfNoHandlerFound: flag,
  enableLoggingRequestDetails: flag,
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
  pathMatch: object({
    syntax: structural(checked(text, 'spring or express', (value) => value === 'spring' || value === 'express')),
    caseSensitive: flag,
    trailingSlash: flag,
    prefixes: record(reference),
  } satisfies Keys<PathMatchOptions>),
  contentNegotiation: object({ parameter: text, mediaTypes: record(text), defaultType: text }),
  versioning,
  supportedMethods: texts,
  requireSession: flag,
  cacheControl,
  synchronizeOnSession: flag,
  ignoreDefaultModelOnRedirect: flag,
  asyncTimeout: timeout,
  handlerTimeout: timeout,
};
