import type { ApplicationContext, Problem } from '@mvc/core';
import { annotatedMembers, findLookalikes, type KnownBean, ownBeans, type Role } from '@mvc/core/internal';
import { HandlerMethodArgumentResolver } from '../../controllers/arguments/argument-resolver.js';
import { ExceptionMethod, isAdvice } from '../../controllers/declarations/controller-decorators.js';
import { hasRoutes, isController } from '../../controllers/declarations/mapping-decorators.js';
import { HandlerMethodReturnValueHandler } from '../../controllers/results/return-value-handler.js';
import { CONFIGURER_METHODS, WebMvcConfigurer } from '../../controllers/settings/web-mvc-configurer.js';
import { Filter } from '../../servlet/filter.js';
import { FlashMapManager } from '../../strategies/flash/flash-map.js';
import { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from '../../strategies/handler/contracts.js';
import { LocaleResolver } from '../../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../../strategies/i18n/theme-resolver.js';
import { MultipartResolver } from '../../strategies/multipart/multipart-resolver.js';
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

/** Each method of a configurer is optional, so any one gives it away. Many other classes have a `configure`. */
const TELLING_METHODS = CONFIGURER_METHODS.filter((method) => method !== 'configure');

/** The beans of a context that look meant for a dispatcher, but that none will use. */
export function ignoredBeans(beans: readonly KnownBean[], context: ApplicationContext): Problem[] {
  const problems = findLookalikes(beans, [...STRATEGIES, [Filter, 'doFilter']]);
  for (const bean of beans) {
    const { name, beanClass } = bean;
    if (!beanClass) continue;
    const method = TELLING_METHODS.find((each) => each in beanClass.prototype);
    if (method) problems.push(...findLookalikes([bean], [[WebMvcConfigurer, method]]));
    if (isController(beanClass)) continue;
    if (hasRoutes(beanClass)) {
      problems.push(
        ignored(
          `The bean "${name}" has mapped methods, but is no controller.`,
          'Add @Controller() or @RestController().',
        ),
      );
    } else if (!isAdvice(beanClass) && annotatedMembers(beanClass, ExceptionMethod).length > 0) {
      problems.push(
        ignored(
          `The bean "${name}" has exception handlers, but is no controller or advice.`,
          'Add @ControllerAdvice().',
        ),
      );
    }
  }

  const { id, parent } = context;
  for (const hidden of parent ? ownBeans(parent) : []) {
    const contract = STRATEGIES.find(([type]) => hidden.types.includes(type))?.[0];
    const hider = contract && beans.find(({ name }) => name === hidden.name);
    if (!hider || !hasDefaultName(hider)) continue;
    const message = `The ${contract.name} "${hidden.name}" of "${parent?.id}" is hidden by a bean of that name in "${id}".`;
    problems.push(ignored(message, 'Name one of them to use both.'));
  }
  return problems;
}

/** The methods of Spring's `WebMvcConfigurer` that ours lacks, with what takes the place of each. */
const IN_PLACE_OF: Readonly<Record<string, string>> = {
  configurePathMatch: 'Return { pathMatch } from configure.',
  configureContentNegotiation: 'Return { contentNegotiation } from configure.',
  configureApiVersioning: 'Return { versioning } from configure.',
  configureAsyncSupport: 'Return { asyncTimeout } from configure.',
  addViewControllers: 'Return { viewControllers } from configure.',
  configureDefaultServletHandling: 'Serve the files in addResourceHandlers.',
  configureMessageConverters: 'Rename it to extendMessageConverters.',
  configureViewResolvers: "Declare a ViewResolver bean, or set the servlet's views.",
  configureHandlerExceptionResolvers: 'Declare a HandlerExceptionResolver bean.',
  extendHandlerExceptionResolvers: 'Declare a HandlerExceptionResolver bean.',
  addErrorResponseInterceptors: 'Extend ResponseEntityExceptionHandler in a @ControllerAdvice.',
  getValidator: 'Call addValidators in an @InitBinder method.',
  getMessageCodesResolver: 'Give your messages the standard codes of field errors.',
};

export function foreignConfigurerMethods(beans: readonly KnownBean[]): Problem[] {
  return beans
    .filter(({ types }) => types.includes(WebMvcConfigurer))
    .flatMap(({ name, instance, beanClass }) =>
      Object.entries(IN_PLACE_OF)
        .filter(([method]) => method in Object(instance ?? beanClass?.prototype))
        .map(([method, Fix]): Problem => {
          const message = `The configurer "${name}" has Spring's method ${method}, which is never called here.`;
          return { code: 'MVC_IGNORED_METHOD', message, details: { Fix }, since: '0.3' };
        }),
    );
}

/** Filters run before a servlet is called, so only the root's are found. */
export function misplacedFilters(context: ApplicationContext): Problem[] {
  return ownBeans(context)
    .filter(({ types }) => types.includes(Filter))
    .map(({ name }) => ({
      code: 'MVC_MISPLACED_FILTER',
      message: `The filter "${name}" is in the context "${context.id}", where it never runs.`,
      details: {
        Fix: "Move it to the root's beans. To keep it to one servlet, list it in filters with that servlet's name.",
      },
    }));
}

function ignored(message: string, fix: string): Problem {
  return { code: 'MVC_IGNORED_BEAN', message, details: { Fix: fix } };
}

function hasDefaultName({ name, types }: KnownBean): boolean {
  return types.some(
    (type) => (typeof type === 'symbol' ? type.description : type.name)?.toLowerCase() === name.toLowerCase(),
  );
}
