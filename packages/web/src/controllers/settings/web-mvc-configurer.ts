import type { ConversionService } from '@mvc/core';
import type { HandlerMethodArgumentResolver } from '../invocation/argument-resolver.js';
import type { HttpMessageConverter } from '../converters/message-converter.js';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import type { ResourceOptions } from '../../strategies/handler/resource-handler.js';
import type { HandlerMethodReturnValueHandler } from '../invocation/return-value-handler.js';
import type { HandlerInterceptor } from '../../strategies/handler/contracts.js';
import type { PathSelection } from '../../strategies/handler/mapped-interceptor.js';
import type { MvcOptions } from '../../strategies/handler/mvc-options.js';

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
  /** Gets the whole list, to add to or to reorder. */
  extendMessageConverters?(converters: HttpMessageConverter[]): void;
}
