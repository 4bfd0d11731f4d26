import type { ApplicationContext, BeanDefinition } from '@mvc/core';
import { type Role, warnOfLookalikes } from '@mvc/core/internal';
import { HandlerMethodArgumentResolver } from '../../controllers/invocation/argument-resolver.js';
import { AdviceMark, ExceptionMethod } from '../../controllers/declarations/controller-decorators.js';
import { FlashMapManager } from '../../strategies/flash/flash-map.js';
import { annotatedMethods, annotationsOf } from '../../controllers/declarations/annotations.js';
import { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from '../../strategies/handler/contracts.js';
import type { MvcOptions } from '../../strategies/handler/mvc-options.js';
import { WebMvcConfigurer } from '../../controllers/settings/web-mvc-configurer.js';
import { LocaleResolver } from '../../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../../strategies/i18n/theme-resolver.js';
import { MultipartResolver } from '../../strategies/multipart/multipart-resolver.js';
import { HandlerMethodReturnValueHandler } from '../../controllers/invocation/return-value-handler.js';
import { isController } from '../../controllers/routing/detect-routes.js';
import { DeclaredMapping } from '../../controllers/declarations/mapping-decorators.js';
import { RequestMappingHandlerMapping } from '../../controllers/routing/request-mapping-handler-mapping.js';
import { Filter } from '../../servlet/filter.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import { RequestToViewNameTranslator, ViewResolver } from '../../strategies/view/view.js';

const STRATEGIES: readonly Role[] = [
  [MultipartResolver, 'resolveMultipart', 'isMultipart'],
  [LocaleResolver, 'resolveLocale'],
  [ThemeResolver, 'resolveThemeName'],
  [HandlerMapping, 'getHandler'],
  [HandlerAdapter, 'supports', 'handle'],
  [HandlerExceptionResolver, 'resolveException'],
  [RequestToViewNameTranslator, 'getViewName'],
  [ViewResolver, 'resolveViewName'],
  [FlashMapManager, 'retrieveAndUpdate'],
  [HandlerMethodArgumentResolver, 'supportsParameter', 'resolveArgument'],
  [HandlerMethodReturnValueHandler, 'supportsReturnValue', 'handleReturnValue'],
];

/** Each method of a configurer is optional, so any one of these gives it away. */
const CONFIGURER_METHODS: readonly (keyof WebMvcConfigurer)[] = [
  'addInterceptors',
  'addCorsMappings',
  'addResourceHandlers',
  'addFormatters',
  'addArgumentResolvers',
  'addReturnValueHandlers',
  'extendMessageConverters',
];

/** Warns of the beans of a context that look meant for a dispatcher, but that none will use. */
export function warnOfIgnoredBeans(context: ApplicationContext, isRoot: boolean): void {
  const { id, logger, parent } = context;
  const { beans } = context.describe();
  warnOfLookalikes(beans, [...STRATEGIES, [Filter, 'doFilter']], logger);
  for (const definition of beans) {
    const { name, beanClass, types } = definition;
    const method = beanClass && CONFIGURER_METHODS.find((each) => each in beanClass.prototype);
    if (method) warnOfLookalikes([definition], [[WebMvcConfigurer, method]], logger);
    if (!isRoot && types.includes(Filter)) {
      logger.warn(`The filter "${name}" is in the context "${id}", where it never runs. Move it to the root's beans.`);
    }
    if (hasStrayExceptionHandlers(definition)) {
      logger.warn(
        `The bean "${name}" has exception handlers, but is no controller or advice. Add @ControllerAdvice().`,
      );
    }
  }
  const mapsItself = beans.some(({ types }) => types.includes(RequestMappingHandlerMapping));
  for (const { name, beanClass } of beans) {
    if (isRoot && !mapsItself && isController(beanClass)) {
      logger.warn(
        `The controller "${name}" is in the root context, where no servlet looks. Move it to a servlet's beans.`,
      );
    } else if (beanClass && !isController(beanClass) && annotatedMethods(beanClass, DeclaredMapping).length > 0) {
      logger.warn(
        `The bean "${name}" has mapped methods, but is no controller. Add @Controller() or @RestController().`,
      );
    }
  }
  for (const hidden of parent?.describe().beans ?? []) {
    const contract = STRATEGIES.find(([type]) => hidden.types.includes(type))?.[0];
    const hider = contract && beans.find(({ name }) => name === hidden.name);
    if (!hider || !hasDefaultName(hider)) continue;
    logger.warn(
      `The ${contract.name} "${hidden.name}" of "${parent?.id}" is hidden by a bean of that name in "${id}". Name one of them to use both.`,
    );
  }
}

/** Patterns see the path after the servlet's prefix, so one that repeats it misses what it was meant for. */
export function warnOfRepeatedPrefix(
  context: ApplicationContext,
  mappings: readonly UrlPattern[],
  { interceptors = [], cors = {} }: MvcOptions,
): void {
  if (!mappings.every(({ kind, segments }) => kind === 'prefix' && segments.length > 0)) return;
  const check = (owner: string, patterns: readonly string[]): void => {
    for (const { text, segments } of mappings) {
      const prefix = `/${segments.join('/')}`;
      const pattern = patterns.find((each) => `${each.startsWith('/') ? '' : '/'}${each}/`.startsWith(`${prefix}/`));
      if (pattern === undefined) continue;
      context.logger.warn(
        `${owner} has the pattern "${pattern}" in a servlet mapped to ${text}, so it applies under ${prefix}${prefix}. Leave out the servlet's prefix.`,
      );
    }
  };

  for (const entry of interceptors) {
    if (typeof entry === 'object' && 'include' in entry) check('An interceptor', entry.include ?? []);
  }
  check('A CORS setting', Object.keys(cors));
  for (const { name, beanClass } of context.describe().beans) {
    if (!isController(beanClass)) continue;
    const pathsOf = (key?: string | symbol): string[] =>
      annotationsOf(beanClass, key, DeclaredMapping).flatMap(({ options }) => options.path ?? []);
    const outer = pathsOf();
    check(
      `The controller "${name}"`,
      outer.length > 0 ? outer : annotatedMethods(beanClass, DeclaredMapping).flatMap((key) => pathsOf(key)),
    );
  }
}

function hasStrayExceptionHandlers({ beanClass }: BeanDefinition): boolean {
  if (!beanClass || annotatedMethods(beanClass, ExceptionMethod).length === 0) return false;
  // One with mapped methods is a controller, or is told to become one.
  if (annotatedMethods(beanClass, DeclaredMapping).length > 0) return false;
  return annotationsOf(beanClass, undefined, AdviceMark).length === 0 && !isController(beanClass);
}

function hasDefaultName({ name, types }: BeanDefinition): boolean {
  return types.some(
    (type) => (typeof type === 'symbol' ? type.description : type.name)?.toLowerCase() === name.toLowerCase(),
  );
}
