import type { ApplicationContext, BeanDefinition } from '@mvc/core';
import { type Role, warnOfLookalikes } from '@mvc/core/internal';
import { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
import { FlashMapManager } from '../flash/flash-map.js';
import { annotatedMethods } from '../handler/annotations.js';
import { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from '../handler/contracts.js';
import { LocaleResolver } from '../i18n/locale-resolver.js';
import { ThemeResolver } from '../i18n/theme-resolver.js';
import { MultipartResolver } from '../multipart/multipart-resolver.js';
import { HandlerMethodReturnValueHandler } from '../returns/return-value-handler.js';
import { isController } from '../routing/detect-routes.js';
import { DeclaredMapping } from '../routing/mapping-decorators.js';
import { RequestMappingHandlerMapping } from '../routing/request-mapping-handler-mapping.js';
import { RequestToViewNameTranslator, ViewResolver } from '../view/view.js';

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

/** Warns of the beans of a context that look meant for a dispatcher, but that none will use. */
export function warnOfIgnoredBeans(context: ApplicationContext, isRoot: boolean): void {
  const { id, logger, parent } = context;
  const { beans } = context.describe();
  warnOfLookalikes(beans, STRATEGIES, logger);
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

function hasDefaultName({ name, types }: BeanDefinition): boolean {
  return types.some(
    (type) => (typeof type === 'symbol' ? type.description : type.name)?.toLowerCase() === name.toLowerCase(),
  );
}
