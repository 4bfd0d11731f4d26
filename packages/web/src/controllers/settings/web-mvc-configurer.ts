import type { ConversionService } from '@mvc/core';
import type { KnownBean } from '@mvc/core/internal';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import type { HandlerInterceptor } from '../../strategies/handler/contracts.js';
import type { PathSelection } from '../../strategies/handler/mapped-interceptor.js';
import type { ResourceOptions } from '../../strategies/handler/resource-options.js';
import type { MvcOptions } from '../../strategies/mvc-options.js';
import type { HttpMessageConverter } from '../converters/message-converter.js';
import type { HandlerMethodArgumentResolver } from '../invocation/argument-resolver.js';
import type { HandlerMethodReturnValueHandler } from '../invocation/return-value-handler.js';

/** Collects interceptors, which run in the order added. */
export interface InterceptorRegistry {
  addInterceptor(interceptor: HandlerInterceptor, paths?: PathSelection): void;
}

/** Collects CORS settings by path pattern. */
export interface CorsRegistry {
  addMapping(pattern: string, options?: CorsOptions): void;
}

/** Collects folders of static files. */
export interface ResourceHandlerRegistry {
  addResourceHandler(options: ResourceOptions): void;
}

/** A bean that configures each dispatcher that can see it, with other beans at hand. */
export abstract class WebMvcConfigurer {
  /** Gives settings that replace the servlet's own, such as `pathMatch` or `contentNegotiation`. */
  configure?(options: MvcOptions): MvcOptions;
  addInterceptors?(registry: InterceptorRegistry): void;
  addCorsMappings?(registry: CorsRegistry): void;
  addResourceHandlers?(registry: ResourceHandlerRegistry): void;
  addFormatters?(conversionService: ConversionService): void;
  addArgumentResolvers?(resolvers: HandlerMethodArgumentResolver[]): void;
  addReturnValueHandlers?(handlers: HandlerMethodReturnValueHandler[]): void;
  /** Gets the whole list, the standard resolvers included, to edit in place. The first that supports a parameter gets it. */
  extendArgumentResolvers?(resolvers: HandlerMethodArgumentResolver[]): void;

  /** Gets the whole list, the standard handlers included, to edit in place. The first that supports a value gets it. */
  extendReturnValueHandlers?(handlers: HandlerMethodReturnValueHandler[]): void;

  /** Gets the whole list, to add to or to reorder. */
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

/**
 * The configurers that have one of these methods, or may turn out to. Before a configurer exists, only its
 * class can be asked, and that says nothing when a function makes it or when its methods are fields.
 */
export function configurersWith(beans: readonly KnownBean[], ...methods: ConfigurerMethod[]): KnownBean[] {
  return beans.filter(({ types, instance, beanClass, isConstructed }) => {
    if (!types.includes(WebMvcConfigurer)) return false;
    const known = (instance ?? (isConstructed ? beanClass?.prototype : undefined) ?? {}) as WebMvcConfigurer;
    const has = (method: ConfigurerMethod): boolean => known[method] !== undefined;
    return methods.some(has) || (!instance && !CONFIGURER_METHODS.some(has));
  });
}
