import { type ApplicationContext, MvcError } from '@mvc/core';
import { warningsOf } from '@mvc/core/internal';
import { splitList } from '../../http/headers/split-list.js';

/** Which other origins may call a handler, and how. */
export interface CorsOptions {
  /** The origins that are allowed, such as `https://shop.example`. Default: any, unless `originPatterns` is given. */
  readonly origins?: readonly string[];
  /** Origins in which `*` stands for any text: `https://*.shop.example`. End with `:[*]` for any port. */
  readonly originPatterns?: readonly string[];
  /**
   * The HTTP methods that are allowed. Default: those of the mapping for `@CrossOrigin`, or else `GET`, `HEAD` and
   * `POST`.
   */
  readonly methods?: readonly string[];
  /** The request headers that a script may send. Default: any. */
  readonly allowedHeaders?: readonly string[];
  /** The response headers that a script may read, besides those that browsers always allow. Default: none. */
  readonly exposedHeaders?: readonly string[];
  /**
   * Allows requests with cookies or other credentials. You must then list `origins` or `originPatterns`. Default false.
   */
  readonly allowCredentials?: boolean;
  /** How many seconds a browser may keep a preflight's answer. Default 1800. */
  readonly maxAge?: number;
}

const LISTS = ['origins', 'originPatterns', 'methods', 'allowedHeaders', 'exposedHeaders'] as const;

/** Lists are joined, and the second's single values win. A list that was left at its default yields. */
export function combineCors(first: CorsOptions | undefined, second: CorsOptions | undefined): CorsOptions | undefined {
  if (!first || !second) return first ?? second;
  const join = (key: (typeof LISTS)[number]): string[] | undefined =>
    (first[key] ?? second[key]) && [...new Set([...(first[key] ?? []), ...(second[key] ?? [])])];
  return {
    origins: join('origins'),
    originPatterns: join('originPatterns'),
    methods: join('methods'),
    allowedHeaders: join('allowedHeaders'),
    exposedHeaders: join('exposedHeaders'),
    allowCredentials: second.allowCredentials ?? first.allowCredentials,
    maxAge: second.maxAge ?? first.maxAge,
  };
}

export function allowsAnyOrigin({ origins, originPatterns }: CorsOptions): boolean {
  return origins ? origins.includes('*') : !originPatterns;
}

/** Resolves the placeholders in its lists, in which one text may hold several items with commas between. */
export function checkCors(given: CorsOptions, site: string, context: ApplicationContext | undefined): CorsOptions {
  const resolve = (text: string): string => {
    const resolved = context?.environment.resolvePlaceholders(text) ?? text;
    if (context && resolved.includes('${')) {
      const message = `${site} has the unknown placeholder ${resolved}.`;
      warningsOf(context).raiseNow(context.id, {
        code: 'MVC_PLACEHOLDER',
        message,
        details: { Fix: 'Set the key, or write ${key:default}.' },
      });
    }
    return resolved;
  };
  const lists = LISTS.map((key) => [key, given[key] && [given[key]].flat().map(resolve).flatMap(splitList)]);
  const options: CorsOptions = { ...given, ...Object.fromEntries(lists) };
  if (options.allowCredentials && options.origins?.includes('*')) throw credentialsForAll(site);
  return { ...options, methods: options.methods?.map((method) => method.toUpperCase()) };
}

export function credentialsForAll(site: string): MvcError {
  return new MvcError(
    'MVC_BAD_CONFIGURATION',
    `${site} allows credentials from any origin. List origins or originPatterns.`,
  );
}

/** The key under which a handler has its `@CrossOrigin`. */
export const DECLARED_CORS = Symbol('declared CORS');

export function declaredCors(handler: unknown): CorsOptions | undefined {
  return (handler as { [DECLARED_CORS]?: CorsOptions } | undefined)?.[DECLARED_CORS];
}
