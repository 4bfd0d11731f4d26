import type { AbstractClass, ApplicationContext, Class } from '@mvc/core';
import { isInParentContainer } from '@mvc/core/internal';
import { RequestMappingHandlerAdapter } from '../controllers/adapter/request-mapping-handler-adapter.js';
import { ExceptionHandlerExceptionResolver } from '../controllers/exceptions/exception-handler-resolver.js';
import { ResponseStatusExceptionResolver } from '../controllers/exceptions/response-status-exception-resolver.js';
import { HandlerFunctionAdapter } from '../controllers/functions/handler-function-adapter.js';
import { RouterFunctionMapping } from '../controllers/functions/router-function-mapping.js';
import { RequestMappingHandlerMapping } from '../controllers/routing/request-mapping-handler-mapping.js';
import { FlashMapManager } from '../strategies/flash/flash-map.js';
import { SessionFlashMapManager } from '../strategies/flash/session-flash-map-manager.js';
import { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from '../strategies/handler/contracts.js';
import { DefaultHandlerExceptionResolver } from '../strategies/handler/default-handler-exception-resolver.js';
import { HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter } from '../strategies/handler/simple-adapters.js';
import { BeanNameUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
import { AcceptHeaderLocaleResolver } from '../strategies/i18n/accept-header-locale-resolver.js';
import { FixedThemeResolver } from '../strategies/i18n/fixed-theme-resolver.js';
import { LocaleResolver } from '../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../strategies/i18n/theme-resolver.js';
import { DefaultRequestToViewNameTranslator } from '../strategies/view/default-view-name-translator.js';
import { InternalResourceViewResolver } from '../strategies/view/internal-resource-view-resolver.js';
import { RequestToViewNameTranslator, ViewResolver } from '../strategies/view/view.js';
import { WITH_INTERNAL } from '../strategies/with-internal.js';
import { ResourceHandlerMapping, ViewControllerMapping } from './configured-mappings.js';

/** What a dispatcher uses when its context has no bean of a strategy. These are not registered as beans. */
export const DEFAULT_STRATEGIES = new Map<AbstractClass, readonly Class[]>([
  [LocaleResolver, [AcceptHeaderLocaleResolver]],
  [ThemeResolver, [FixedThemeResolver]],
  [HandlerMapping, [BeanNameUrlHandlerMapping, RequestMappingHandlerMapping, RouterFunctionMapping]],
  [
    HandlerAdapter,
    [HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter, RequestMappingHandlerAdapter, HandlerFunctionAdapter],
  ],
  [
    HandlerExceptionResolver,
    [ExceptionHandlerExceptionResolver, ResponseStatusExceptionResolver, DefaultHandlerExceptionResolver],
  ],
  [RequestToViewNameTranslator, [DefaultRequestToViewNameTranslator]],
  [ViewResolver, [InternalResourceViewResolver]],
  [FlashMapManager, [SessionFlashMapManager]],
]);

/** A bean of another type under the name is an error. A parent container knows the strategy by its type. */
export function byName<T>(context: ApplicationContext, type: AbstractClass<T>, name: string): T | undefined {
  if (context.containsBean(name)) return context.getBean(name, type);
  return isInParentContainer(context, type) ? context.getBean(type) : undefined;
}

/** Every bean of the type, here and in the ancestors, by order. With `detectAll` off, only the one of this name. */
export function byType<T>(
  context: ApplicationContext,
  type: AbstractClass<T>,
  name: string,
  detectAll = true,
): T[] | undefined {
  const found = detectAll
    ? context.getOrderedBeans(type, WITH_INTERNAL)
    : [byName(context, type, name)].filter((each) => each !== undefined);
  return found.length > 0 ? found : undefined;
}

/**
 * A mapping of controllers that has no order would be asked after the static files, and `/**` there would hide
 * its routes. It is asked where the standard one is: before the view controllers.
 */
export function withControllersFirst(mappings: readonly HandlerMapping[]): readonly HandlerMapping[] {
  const views = mappings.findIndex((each) => each instanceof ViewControllerMapping);
  const files = mappings.findIndex((each) => each instanceof ResourceHandlerMapping);
  if (files === -1) return mappings;
  const late = mappings.slice(files).filter((each) => each instanceof RequestMappingHandlerMapping);
  const others = mappings.filter((each) => !late.some((other) => other === each));
  return others.toSpliced(views === -1 ? files : views, 0, ...late);
}
