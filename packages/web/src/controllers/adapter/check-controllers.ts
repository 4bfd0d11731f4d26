import { type ApplicationContext, type BeanType, Converter, type Problem } from '@mvc/core';
import { collecting, distinctProblems, ownBeans, visibleBeans } from '@mvc/core/internal';
import { HttpMessageConverter } from '../bodies/message-converter.js';
import { isController } from '../declarations/mapping-decorators.js';
import { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
import { detectRoutes } from '../routing/detect-routes.js';
import { RouteTable } from '../routing/route-table.js';
import { MvcSettings } from '../settings/mvc-settings.js';
import { configurersWith, WebMvcConfigurer } from '../settings/web-mvc-configurer.js';
import { Planner } from './planner.js';

/** Problems that a bean of these types might turn out to solve, once it exists. */
const SOLVERS: Readonly<Record<string, readonly BeanType[] | undefined>> = {
  MVC_UNSUPPORTED_PARAMETER: [HandlerMethodArgumentResolver, WebMvcConfigurer],
  MVC_UNKNOWN_PARAMETER_TYPE: [HandlerMethodArgumentResolver, WebMvcConfigurer],
  MVC_NO_CONVERTER: [Converter, HttpMessageConverter, WebMvcConfigurer],
  MVC_BAD_RETURNS: [Converter, WebMvcConfigurer],
  MVC_NO_VERSIONING: [WebMvcConfigurer],
};

/**
 * Plans every handler as the servlet's start will, but with no bean at hand, so that the problems join the
 * container's report. It gives only those that no bean can solve. The start finds the others, if they remain.
 */
export function checkControllers(context: ApplicationContext): Problem[] {
  const settings = new MvcSettings(context, () => []);
  const beans = visibleBeans(context);
  const problems: Problem[] = [];

  // A configurer may change the syntax, or give each controller a prefix, and so tell two routes apart or add a variable.
  const arePathsKnown = configurersWith(beans, 'configure').length === 0;
  const { options, paths } = settings.servlet;
  const shared = new RouteTable(paths);
  const found: Problem[] = [];
  const routes = ownBeans(context)
    .filter(({ beanClass }) => isController(beanClass))
    .flatMap((bean) =>
      detectRoutes(bean, context, options.pathMatch, arePathsKnown ? shared : new RouteTable(paths), found),
    );
  problems.push(...found.filter(({ code }) => arePathsKnown || code !== 'MVC_BAD_PATTERN'));
  if (!arePathsKnown) for (const { handlerMethod } of routes) handlerMethod.pathVariables = undefined;

  // With the list of resolvers in a configurer's hands, nothing can be said of any parameter.
  if (configurersWith(beans, 'extendArgumentResolvers').length === 0) {
    const planner = new Planner(settings, true);
    collecting(problems, () => planner.globalExceptionMethods);
    for (const { handlerMethod } of routes) collecting(problems, () => planner.planFor(handlerMethod));
  }

  const present = new Set(beans.flatMap(({ types }) => types));
  return distinctProblems(problems.filter(({ code }) => !SOLVERS[code]?.some((type) => present.has(type))));
}
