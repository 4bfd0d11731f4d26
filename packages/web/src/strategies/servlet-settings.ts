import type { ApplicationContext } from '@mvc/core';
import { Versioning } from '../http/headers/api-version.js';
import { CacheControl } from '../http/headers/cache-control.js';
import { ContentNegotiation } from '../http/headers/content-negotiation.js';
import { PathMatching } from '../http/path/path-matching.js';
import type { MvcOptions } from './mvc-options.js';

/** One servlet's options, as its configurers left them, and what follows from them for each request. */
export class ServletSettings {
  readonly negotiation: ContentNegotiation;
  readonly versioning: Versioning | undefined;
  /** Empty when there is none. */
  readonly cacheControl: string;
  readonly ignoresTrailingSlash: boolean;

  /** `paths` is given for a servlet that shares a context, whose routes are read in the way of its owner. */
  constructor(
    readonly options: MvcOptions,
    readonly paths = PathMatching.of(options.pathMatch),
  ) {
    this.negotiation = new ContentNegotiation(options.contentNegotiation);
    this.versioning = options.versioning && new Versioning(options.versioning);
    this.cacheControl = new CacheControl(options.cacheControl).toString();
    this.ignoresTrailingSlash = options.pathMatch?.trailingSlash ?? false;
  }
}

const matchingByContext = new WeakMap<ApplicationContext, PathMatching>();

/** How the servlet of a context reads patterns, as far as is known: its configurers may not have been asked yet. */
export function pathMatchingOf(context: ApplicationContext | undefined): PathMatching {
  return (context && matchingByContext.get(context)) ?? PathMatching.DEFAULT;
}

export function setPathMatching(context: ApplicationContext, matching: PathMatching): void {
  matchingByContext.set(context, matching);
}
