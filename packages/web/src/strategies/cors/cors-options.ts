import { MvcError } from '@mvc/core';

/** Which other origins may call a handler, and how. */
export interface CorsOptions {
  /** Default: any, unless `originPatterns` is given. */
  readonly origins?: readonly string[];
  /** Origins in which `*` stands for any text: `https://*.shop.example`. End with `:[*]` for any port. */
  readonly originPatterns?: readonly string[];
  /** Default: those of the mapping for `@CrossOrigin`, else `GET`, `HEAD` and `POST`. */
  readonly methods?: readonly string[];
  /** Default: any. */
  readonly allowedHeaders?: readonly string[];
  readonly exposedHeaders?: readonly string[];
  readonly allowCredentials?: boolean;
  /** How many seconds a browser may keep a preflight's answer. Default 1800. */
  readonly maxAge?: number;
}

/** Lists are joined, and the second's single values win. A list that was left at its default yields. */
export function combineCors(first: CorsOptions | undefined, second: CorsOptions | undefined): CorsOptions | undefined {
  if (!first || !second) return first ?? second;
  const join = (
    key: 'origins' | 'originPatterns' | 'methods' | 'allowedHeaders' | 'exposedHeaders',
  ): string[] | undefined =>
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

export function checkCors(options: CorsOptions, site: string): CorsOptions {
  if (options.allowCredentials && options.origins?.includes('*')) throw credentialsForAll(site);
  return { ...options, methods: options.methods?.map((method) => method.toUpperCase()) };
}

export function credentialsForAll(site: string): MvcError {
  return new MvcError(
    'MVC_BAD_CONFIGURATION',
    `${site} allows credentials from any origin. List origins or originPatterns.`,
  );
}
