import type { MultipartOptions } from '../strategies/multipart/standard-multipart-resolver.js';
import type { MvcOptions } from '../strategies/mvc-options.js';
import type { HandlebarsOptions } from '../strategies/view/handlebars/handlebars-view-resolver.js';
import type { FrameworkServletOptions } from './framework-servlet-options.js';

/** How a {@link DispatcherServlet} finds its strategies, besides how it gets its context. */
export interface DispatcherOptions extends FrameworkServletOptions, MvcOptions {
  /** Whether the standard strategies are registered as beans. Default: true, unless the context is given. */
  readonly enableWebMvc?: boolean;
  readonly detectAllHandlerMappings?: boolean;
  readonly detectAllHandlerAdapters?: boolean;
  readonly detectAllHandlerExceptionResolvers?: boolean;
  readonly detectAllViewResolvers?: boolean;
  /** With `false`, a request that nothing handles gets its 404 without the exception resolvers. */
  readonly throwExceptionIfNoHandlerFound?: boolean;
  /** Shows parameters and headers in the debug log, which masks them otherwise. */
  readonly enableLoggingRequestDetails?: boolean;
  readonly views?: HandlebarsOptions;
  /** The limits of uploads, or `false` to read none. */
  readonly multipart?: MultipartOptions | false;
}
