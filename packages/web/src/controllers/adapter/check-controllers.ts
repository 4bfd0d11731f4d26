import { type ApplicationContext, type BeanDefinition, type BeanType, Converter, type Problem } from '@mvc/core';
import { collecting } from '@mvc/core/internal';
import { HandlerMethodArgumentResolver } from '../invocation/argument-resolver.js';
import { HttpMessageConverter } from '../converters/message-converter.js';
import { MvcSettings } from '../settings/mvc-settings.js';
import { WebMvcConfigurer } from '../settings/web-mvc-configurer.js';
import { detectRoutes } from '../routing/detect-routes.js';
import { RouteTable } from '../routing/route-table.js';
import { Planner, visibleDefinitions } from './planner.js';

/** Problems that a bean of these types might turn out to solve, once it exists. */
const SOLVERS: Readonly<Record<string, readonly BeanType[] | undefined>> = {
  MVC_UNSUPPORTED_PARAMETER: [HandlerMethodArgumentResolver, WebMvcConfigurer],
  MVC_UNKNOWN_PARAMETER_TYPE: [HandlerMethodArgumentResolver, WebMvcConfigurer],
  MVC_NO_CONVERTER: [Converter, HttpMessageConverter, WebMvcConfigurer],
};

/** Finds what is wrong with a context's controllers from their classes alone, so that it joins the container's report. */
export function checkControllers(context: ApplicationContext, definitions: readonly BeanDefinition[]): Problem[] {
  const settings = new MvcSettings(context, () => []);
  const table = new RouteTable();
  const problems = detectRoutes(table, definitions, context, settings.options.pathMatch);
  const planner = new Planner(settings, definitions, true);
  collecting(problems, () => planner.globalExceptionMethods);
  for (const { handlerMethod } of table.entries) collecting(problems, () => planner.planFor(handlerMethod));

  const present = new Set(visibleDefinitions(definitions, context).flatMap(({ types }) => types));
  const certain = problems.filter(({ code }) => !SOLVERS[code]?.some((type) => present.has(type)));
  return distinct(certain);
}

/** An advice's flaw is found once for each method that it serves. */
export function distinct(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}
