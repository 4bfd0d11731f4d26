import type { AbstractClass, Problem } from '@mvc/core';
import {
  annotatedMembers,
  annotationsOf,
  collecting,
  isInParentContainer,
  ownBeans,
  visibleBeans,
} from '@mvc/core/internal';
import { answersItself } from '../../controllers/adapter/method-plan.js';
import { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import {
  BodyMark,
  DeclaredMapping,
  hasRoutes,
  isController,
} from '../../controllers/declarations/mapping-decorators.js';
import { HandlerMethodReturnValueHandler } from '../../controllers/results/return-value-handler.js';
import { configurersWith } from '../../controllers/settings/web-mvc-configurer.js';
import type { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { DEFAULT_VIEW_RESOLVER } from '../../dispatcher/standard-strategies.js';
import { HandlebarsViewResolver } from '../../strategies/view/handlebars/handlebars-view-resolver.js';
import { InternalResourceViewResolver } from '../../strategies/view/internal-resource-view-resolver.js';
import { ModelAndView } from '../../strategies/view/model-and-view.js';
import { ViewResolver } from '../../strategies/view/view.js';
import { type CheckedDispatcher, hasUnknownStrategies } from '../deployed-servlet.js';

/** Declared return types that say nothing of how the method answers, or that are a view's name or its model. */
const VIEW_OR_UNKNOWN = new Set<unknown>([undefined, Object, Promise, String, Array, Number, Boolean, ModelAndView]);

/** `@Controller` in place of `@RestController` is a common first mistake, and shows only as a 500. */
export function controllersWithoutViews({ servlet, context }: CheckedDispatcher): readonly Problem[] {
  const beans = visibleBeans(context);
  const mayAnswerOtherwise =
    servlet.servletOptions.views !== undefined ||
    isInParentContainer(context, ViewResolver) ||
    hasUnknownStrategies(servlet) ||
    servlet.currentSetup?.strategies.viewResolvers.some((each) => !(each instanceof InternalResourceViewResolver)) ||
    configurersWith(beans, 'addReturnValueHandlers', 'extendReturnValueHandlers').length > 0 ||
    beans.some(
      ({ name, types }) =>
        types.includes(HandlerMethodReturnValueHandler) ||
        (types.includes(ViewResolver) && name !== DEFAULT_VIEW_RESOLVER),
    );
  if (mayAnswerOtherwise) return [];

  const problems = ownBeans(context)
    .filter(({ beanClass }) => isController(beanClass) && hasRoutes(beanClass) && needsViews(beanClass))
    .map(({ name }): Problem => ({
      code: 'MVC_NO_VIEWS',
      message: `The controller "${name}" declares no way to answer but a view, and the servlet "${servlet.servletName}" has no views.`,
      details: {
        Fix: "Use @RestController() to send its results, or set the servlet's views.",
        Otherwise:
          'Declare a return type such as ResponseEntity. For redirects and forwards alone, add a UrlBasedViewResolver bean.',
      },
    }));
  const steps = ['initViewResolvers', 'getDefaultStrategies', 'resolveViewName', 'render', 'processDispatchResult'];
  return servlet.withReleasedLevel(problems, ...steps);
}

export function brokenTemplates({ servlet }: CheckedDispatcher): Problem[] {
  return templateResolversOf(servlet).flatMap(({ findings }) => findings.problems);
}

/** Until the servlet has started, only its option `views` is known. */
export function templateResolversOf(servlet: DispatcherServlet): HandlebarsViewResolver[] {
  const { views } = servlet.servletOptions;
  // A folder that is missing is an error, which is reported elsewhere.
  const resolvers = servlet.currentSetup?.strategies.viewResolvers ?? [
    views && collecting([], () => new HandlebarsViewResolver(views)),
  ];
  return resolvers.filter((resolver) => resolver instanceof HandlebarsViewResolver);
}

function needsViews(controller: AbstractClass): boolean {
  if (annotationsOf(controller, undefined, BodyMark).length > 0) return false;
  const ordinary = annotatedMembers(controller, DeclaredMapping).filter((key) =>
    annotationsOf(controller, key, DeclaredMapping).some(({ kind }) => !kind),
  );
  return (
    ordinary.length > 0 &&
    ordinary.every((key) => {
      const returns = annotationsOf(controller, key, DeclaredMapping).find((each) => each.returns)?.returns;
      const method = new HandlerMethod(controller, key, () => ({}), { returns });
      const returnType: unknown = Reflect.getMetadata('design:returntype', controller.prototype as object, key);
      return !method.returnsBody && !answersItself(method) && VIEW_OR_UNKNOWN.has(returnType);
    })
  );
}
