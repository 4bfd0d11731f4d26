import { type ApplicationContext, type BeanType, Converter, type Problem } from '@mvc/core';
import { collecting, distinctProblems, ownBeans, visibleBeans } from '@mvc/core/internal';
import { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
import { StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import { HttpMessageConverter } from '../bodies/message-converter.js';
import { isController } from '../declarations/mapping-decorators.js';
import { detectRoutes, kindsOf } from '../routing/detect-routes.js';
import { RouteTable } from '../routing/route-table.js';
import { MvcSettings } from '../settings/mvc-settings.js';
import { type ConfigurerMethod, configurersWith } from '../settings/web-mvc-configurer.js';
import { Planner } from './planner.js';

interface Solvers {
  readonly types: readonly BeanType[];
  readonly methods: readonly ConfigurerMethod[];
}

const RESOLVERS: Solvers = { types: [HandlerMethodArgumentResolver], methods: ['addArgumentResolvers'] };

/** Problems that a bean of these types, or a configurer with these methods, might turn out to solve once it exists. */
const SOLVERS: Readonly<Record<string, Solvers | undefined>> = {
  MVC_UNSUPPORTED_PARAMETER: RESOLVERS,
  MVC_UNKNOWN_PARAMETER_TYPE: RESOLVERS,
  MVC_NO_CONVERTER: { types: [Converter, HttpMessageConverter], methods: ['addFormatters', 'extendMessageConverters'] },
  MVC_BAD_RETURNS: { types: [Converter], methods: ['addFormatters'] },
  MVC_NO_VERSIONING: { types: [], methods: ['configure'] },
  MVC_BAD_PATTERN: { types: [], methods: ['configure'] },
};

/**
 * Checks the routes and parameters of a context's controllers from their classes, so that the problems join the
 * container's report. `leftOut` says what only a bean can decide. The servlet's start finds those, if they remain.
 */
export function checkControllers(context: ApplicationContext): { problems: Problem[]; leftOut: string[] } {
  const settings = new MvcSettings(context, () => []);
  const beans = visibleBeans(context);
  const solving = ({ types, methods }: Solvers): string =>
    [...beans.filter((bean) => types.some((type) => bean.types.includes(type))), ...configurersWith(beans, ...methods)]
      .map(({ name }) => `"${name}"`)
      .join(' or ');
  const found: Problem[] = [];
  const leftOut: string[] = [];

  // A configurer may change the syntax, or give each controller a prefix, and so tell two routes apart or add a variable.
  const arePathsKnown = !solving({ types: [], methods: ['configure'] });
  const { options, paths } = settings.servlet;
  const controllers = ownBeans(context).filter(({ beanClass }) => isController(beanClass));
  const routes = kindsOf(controllers).flatMap((kind) => {
    const shared = new RouteTable(paths, kind);
    return controllers.flatMap((bean) =>
      detectRoutes(bean, context, options.pathMatch, arePathsKnown ? shared : new RouteTable(paths, kind), found),
    );
  });
  if (!arePathsKnown) for (const { handlerMethod } of routes) handlerMethod.pathVariables = undefined;

  const replacing = solving({ types: [StandardArgumentResolver], methods: ['extendArgumentResolvers'] });
  if (replacing) leftOut.push(`The parameters of handlers, since ${replacing} may change their resolvers.`);
  else {
    const planner = new Planner(settings, true);
    collecting(found, () => planner.globalExceptionMethods);
    for (const { handlerMethod } of routes) collecting(found, () => planner.planFor(handlerMethod));
  }

  const problems = distinctProblems(found).filter(({ code, message }) => {
    const solvers = SOLVERS[code] && solving(SOLVERS[code]);
    if (solvers) leftOut.push(`Whether ${solvers} solves this: ${message}`);
    return !solvers;
  });
  return { problems, leftOut };
}
