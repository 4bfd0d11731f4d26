import { CacheControl } from '../http/cache-control.js';
import { ContentNegotiation } from '../http/content-negotiation.js';
import type { MvcOptions } from './mvc-options.js';

/** One servlet's options, as its configurers left them, and what follows from them for each request. */
export class ServletSettings {
  readonly negotiation: ContentNegotiation;
  /** Empty when there is none. */
  readonly cacheControl: string;
  readonly ignoresTrailingSlash: boolean;

  constructor(readonly options: MvcOptions) {
    this.negotiation = new ContentNegotiation(options.contentNegotiation);
    this.cacheControl = new CacheControl(options.cacheControl).toString();
    this.ignoresTrailingSlash = options.pathMatch?.trailingSlash ?? false;
  }
}
