import type { ConversionService } from '@mvc/core';
import type { KnownBean } from '@mvc/core/internal';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import type { HandlerInterceptor } from '../../strategies/handler/handler-interceptor.js';
import type { InterceptorRegistration } from '../../strategies/handler/interceptor-registration.js';
import type { PathSelection } from '../../strategies/handler/mapped-interceptor.js';
import type { ResourceOptions } from '../../strategies/handler/resource-options.js';
import type { MvcOptions } from '../../strategies/mvc-options.js';
import type { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
import type { HttpMessageConverter } from '../bodies/message-converter.js';
import type { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import { definesMember } from './defines-member.js';

/** Collects interceptors, which run in the order added. */
export interface InterceptorRegistry {
  /** Adds an interceptor for the given paths, or for all paths. */
  addInterceptor(interceptor: HandlerInterceptor, paths?: PathSelection): InterceptorRegistration;
}

/** Collects CORS settings by path pattern. */
export interface CorsRegistry {
  /** Allows requests from other origins to the paths that match this pattern. */
  addMapping(pattern: string, options?: CorsOptions): void;
}

/** Collects folders of static files. */
export interface ResourceHandlerRegistry {
  /** Serves the files of a folder under a path pattern. */
  addResourceHandler(options: ResourceOptions): void;
}

/**
 * A bean that configures each dispatcher that can see it. Use it instead of the servlet's options when the
 * configuration needs other beans.
 */
export abstract class WebMvcConfigurer {
  /** Gives settings that replace the servlet's own, such as `pathMatch` or `contentNegotiation`. */
  configure?(options: MvcOptions): MvcOptions;
  /** Adds interceptors, as the servlet's `interceptors` option does. */
  addInterceptors?(registry: InterceptorRegistry): void;
  /** Adds CORS settings by path pattern, as the servlet's `cors` option does. */
  addCorsMappings?(registry: CorsRegistry): void;
  /** Adds folders of static files, as the servlet's `resources` option does. */
  addResourceHandlers?(registry: ResourceHandlerRegistry): void;
  /** Registers converters that turn the text of a request into types of your own. */
  addFormatters?(conversionService: ConversionService): void;
  /**
   * Push resolvers of your own onto the list. To reorder or replace the standard ones, use `extendArgumentResolvers`.
   */
  addArgumentResolvers?(resolvers: HandlerMethodArgumentResolver[]): void;
  /**
   * Push handlers of your own onto the list. To reorder or replace the standard ones, use `extendReturnValueHandlers`.
   */
  addReturnValueHandlers?(handlers: HandlerMethodReturnValueHandler[]): void;
  /**
   * Gets the whole list, the standard resolvers included, to edit in place. The first resolver that supports a
   * parameter is used.
   */
  extendArgumentResolvers?(resolvers: HandlerMethodArgumentResolver[]): void;

  /** Gets the whole list, the standard handlers included, to edit in place. The first that supports a value gets it. */
  extendReturnValueHandlers?(handlers: HandlerMethodReturnValueHandler[]): void;

  /** Gets the whole list of converters, the standard ones included, to edit in place. */
  extendMessageConverters?(converters: HttpMessageConverter[]): void;
}

export type ConfigurerMethod = keyof WebMvcConfigurer;

export const CONFIGURER_METHODS = Object.keys({
  configure: true,
  addInterceptors: true,
  addCorsMappings: true,
  addResourceHandlers: true,
  addFormatters: true,
  addArgumentResolvers: true,
  addReturnValueHandlers: true,
  extendArgumentResolvers: true,
  extendReturnValueHandlers: true,
  extendMessageConverters: true,
} satisfies Record<ConfigurerMethod, true>) as ConfigurerMethod[];

/** The configurers that have one of these methods, or may turn out to, as one that a function is still to make. */
export function configurersWith(beans: readonly KnownBean[], ...methods: ConfigurerMethod[]): KnownBean[] {
  return beans.filter(({ types, instance, beanClass, isConstructed }) => {
    if (!types.includes(WebMvcConfigurer)) return false;
    if (instance) return methods.some((method) => (instance as WebMvcConfigurer)[method] !== undefined);
    const has = (method: ConfigurerMethod): boolean =>
      isConstructed && beanClass !== undefined && definesMember(beanClass, method, WebMvcConfigurer);
    return methods.some(has) || (methods.length > 0 && !CONFIGURER_METHODS.some(has));
  });
}
