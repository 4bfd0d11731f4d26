import type { MultipartOptions } from '../strategies/multipart/standard-multipart-resolver.js';
import type { MvcOptions } from '../strategies/mvc-options.js';
import type { HandlebarsOptions } from '../strategies/view/handlebars/handlebars-view-resolver.js';
import type { FrameworkServletOptions } from './framework-servlet-options.js';

/** The options of a {@link DispatcherServlet}: its context, its strategies and how it handles requests. */
export interface DispatcherOptions extends FrameworkServletOptions, MvcOptions {
  /** Whether the standard strategies are registered as beans. Default: true, unless the context is given. */
  readonly enableWebMvc?: boolean;
  /**
   * Whether every `HandlerMapping` bean is used. With `false`, only the bean named `handlerMapping` is. Default true.
   */
  readonly detectAllHandlerMappings?: boolean;
  /**
   * Whether every `HandlerAdapter` bean is used. With `false`, only the bean named `handlerAdapter` is. Default true.
   */
  readonly detectAllHandlerAdapters?: boolean;
  /**
   * Whether every `HandlerExceptionResolver` bean is used. With `false`, only the bean named `handlerExceptionResolver`
   * is. Default true.
   */
  readonly detectAllHandlerExceptionResolvers?: boolean;
  /** Whether every `ViewResolver` bean is used. With `false`, only the bean named `viewResolver` is. Default true. */
  readonly detectAllViewResolvers?: boolean;
  /**
   * Whether the exception resolvers get a `NoHandlerFoundException` when no handler matches. With `false`, the 404 is
   * sent without asking them. Default true.
   */
  readonly throwExceptionIfNoHandlerFound?: boolean;
  /**
   * Shows parameters and headers in the debug log. Those named like a cookie, password, token or API key stay masked.
   * Default false.
   */
  readonly enableLoggingRequestDetails?: boolean;
  /** Renders views from a folder of Handlebars templates: `{ directory: 'views' }`. Default: no templates. */
  readonly views?: HandlebarsOptions;
  /** The limits of uploads, or `false` to read no uploads. By default they are read, up to 10 MiB for each file. */
  readonly multipart?: MultipartOptions | false;
}
