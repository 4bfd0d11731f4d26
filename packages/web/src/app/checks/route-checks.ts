import type { AbstractClass, ApplicationContext, BeanType, Problem } from '@mvc/core';
import {
  annotatedMembers,
  annotationsOf,
  collecting,
  type KnownBean,
  ownBeans,
  visibleBeans,
} from '@mvc/core/internal';
import { DeclaredMapping, hasRoutes, isController } from '../../controllers/declarations/mapping-decorators.js';
import { RouterFunction } from '../../controllers/functions/router-function.js';
import { detectRoutes, kindsOf } from '../../controllers/routing/detect-routes.js';
import { RequestMappingHandlerMapping } from '../../controllers/routing/request-mapping-handler-mapping.js';
import { type RouteEntry, RouteTable } from '../../controllers/routing/route-table.js';
import { configurersWith } from '../../controllers/settings/web-mvc-configurer.js';
import { ResourceHandlerMapping, ViewControllerMapping } from '../../dispatcher/configured-mappings.js';
import type { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { withLeadingSlash } from '../../http/path/pattern.js';
import { printSegments } from '../../http/path/request-path.js';
import { ServletContext } from '../../servlet/servlet-context.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import { MappedInterceptor } from '../../strategies/handler/mapped-interceptor.js';
import { SimpleUrlHandlerMapping } from '../../strategies/handler/url-handler-mappings.js';
import type { PathMatchOptions } from '../../strategies/mvc-options.js';
import { pathMatchingOf } from '../../strategies/servlet-settings.js';
import { type CheckedDispatcher, type DeployedServlet, hasUnknownStrategies } from '../deployed-servlet.js';
import { reaches } from '../inspection/reachability.js';
import { describeRoutes } from '../inspection/route-description.js';

export function unmappedRootControllers(root: ApplicationContext, servlets: readonly DeployedServlet[]): Problem[] {
  const beans = ownBeans(root);
  const isServed =
    beans.some(({ types }) => types.includes(RequestMappingHandlerMapping)) ||
    servlets.some(
      ({ servlet }) =>
        servlet.currentContext === root || servlet.servletOptions.contextAttribute === ServletContext.CONTEXT_ATTRIBUTE,
    );
  return (isServed ? [] : beans.filter(({ beanClass }) => isController(beanClass))).map(({ name }) => ({
    code: 'MVC_UNMAPPED_CONTROLLER',
    message: `The controller "${name}" is in the root context, where no servlet looks.`,
    details: {
      Fix: "Move it to a servlet's beans. To serve it from every servlet, add a RequestMappingHandlerMapping to the root.",
    },
  }));
}

/** A mapping of the app's own can take the standard one's place, and with it the controllers' routes. */
export function unmappedControllers({ servlet, context }: CheckedDispatcher): readonly Problem[] {
  const mappings = servlet.currentSetup?.strategies.handlerMappings;
  if (!mappings || mappings.some((each) => each instanceof RequestMappingHandlerMapping)) return [];
  const problems = ownBeans(context)
    .filter(({ beanClass }) => isController(beanClass) && hasRoutes(beanClass))
    .map(({ name }): Problem => ({
      code: 'MVC_UNMAPPED_CONTROLLER',
      message: `The servlet "${servlet.servletName}" has the controller "${name}", but no RequestMappingHandlerMapping.`,
      details: { Fix: 'Add one, or rename the bean that has taken the name "requestMappingHandlerMapping".' },
    }));
  return servlet.withReleasedLevel(problems, 'getHandler');
}

/** `/api` is an exact mapping, which people write when they mean `/api/*`. */
export function unreachableRoutes(dispatcher: CheckedDispatcher): readonly Problem[] {
  const { servlet, patterns: mappings } = dispatcher;
  const exact = mappings.filter(({ kind }) => kind === 'exact');
  if (exact.length === 0 || hasUnknownStrategies(servlet)) return [];

  const patterns = knownPatterns(dispatcher);
  // A malformed pattern is reported elsewhere.
  const isReached = (mapping: UrlPattern, pattern: string): boolean =>
    collecting([], () => reaches(mapping, pattern, pathMatchingOf(dispatcher.context))) ?? true;
  const [example] = patterns.filter((pattern) => !mappings.some((mapping) => isReached(mapping, pattern)));
  if (example === undefined) return [];
  const problems = exact
    .filter((mapping) => !patterns.some((pattern) => isReached(mapping, pattern)))
    .map(({ text }): Problem => ({
      code: 'MVC_UNREACHABLE_ROUTES',
      message: `The servlet "${servlet.servletName}" is mapped to exactly ${text || '/'}, so no request reaches its routes, such as ${example || '/'}.`,
      details: { Fix: `Map it to ${text.replace(/\/$/, '')}/* to serve every path under it.` },
    }));
  return servlet.withReleasedLevel(problems, 'getHandler', 'noHandlerFound', 'initHandlerMappings');
}

/** Patterns see the path after the context path and the servlet's prefix, so one that repeats them misses what it was meant for. */
export function repeatedPrefixes(dispatcher: CheckedDispatcher): Problem[] {
  const { servlet, context, patterns: mappings } = dispatcher;
  const policies = servlet.currentSetup?.policies;
  const guards: OwnedPatterns[] = [
    ...interceptorPatterns(servlet, context).map((patterns) => ({ owner: 'An interceptor', patterns })),
    { owner: 'A CORS setting', patterns: policies?.corsPatterns ?? Object.keys(servlet.servletOptions.cors ?? {}) },
  ];
  const controllers = ownBeans(context).flatMap(({ name, beanClass }) =>
    isController(beanClass) ? [{ owner: `The controller "${name}"`, patterns: leadingPaths(beanClass) }] : [],
  );
  const { contextPath } = servlet.servletContext;
  // A route may well be named like the context path, and its guard with it.
  const mayRepeatContextPath =
    contextPath !== '' &&
    guards.some(({ patterns }) => patterns.some((each) => startsWith(each, contextPath))) &&
    !knownPatterns(dispatcher).some((route) => startsWith(route, contextPath));

  return mappings.flatMap(({ kind, text, segments }) => {
    const own = kind === 'prefix' ? printSegments(segments) : '';
    const find = (owners: readonly OwnedPatterns[], prefixes: readonly string[], what: string): Problem[] =>
      owners.flatMap(({ owner, patterns }): Problem[] => {
        const prefix = prefixes.find((each) => patterns.some((pattern) => startsWith(pattern, each)));
        const pattern = prefix && patterns.find((each) => startsWith(each, prefix));
        if (!pattern) return [];
        const message = `${owner} has the pattern "${pattern}" in a servlet mapped to ${text}, so it applies under ${prefixes[0]}${prefix}.`;
        const details = { Fix: `Leave out ${what}: "${withLeadingSlash(pattern).slice(prefix.length) || '/'}".` };
        return [{ code: 'MVC_REPEATED_PREFIX', message, details }];
      });
    // An exact mapping wins over a prefix, and its patterns see the whole path.
    const mayRepeatPrefix = own !== '' && !mappings.some((each) => each.kind === 'exact');
    return [
      ...(mayRepeatPrefix ? find([...guards, ...controllers], [own], "the servlet's prefix") : []),
      ...(mayRepeatContextPath ? find(guards, [contextPath + own, contextPath], 'the context path') : []),
    ];
  });
}

interface OwnedPatterns {
  readonly owner: string;
  readonly patterns: readonly string[];
}

function startsWith(pattern: string, prefix: string): boolean {
  return `${withLeadingSlash(pattern)}/`.startsWith(`${prefix}/`);
}

/** Before a servlet starts, these are the routes that its classes, values and options show. */
function knownPatterns({ servlet, context }: CheckedDispatcher): string[] {
  const setup = servlet.currentSetup;
  if (setup) return describeRoutes(setup).flatMap(({ patterns }) => patterns);

  const visible = visibleBeans(context);
  const routers = visible.filter(({ types }) => types.includes(RouterFunction)).map(({ instance }) => instance);
  const hasLaterRoutes =
    routers.includes(undefined) ||
    configurersWith(visible, 'configure', 'addResourceHandlers').length > 0 ||
    visible.some(
      ({ types, isConstructed }) =>
        !isConstructed && types.includes(SimpleUrlHandlerMapping) && !types.some(isOfOptions),
    );
  if (hasLaterRoutes) return [];

  const { pathMatch, viewControllers = {}, resources = [] } = servlet.servletOptions;
  return [
    ...routers.flatMap((router) => (router as RouterFunction).routes.map(({ pattern }) => pattern)),
    ...controllerRoutes(visible, context, pathMatch).flatMap(({ info }) => info.patterns.map(({ text }) => text)),
    ...Object.keys(viewControllers),
    ...ownBeans(context).flatMap(({ name, definition }) =>
      [name, ...definition.aliases].filter((each) => each.startsWith('/')),
    ),
    ...resources.map(({ pattern }) => pattern),
  ];
}

function isOfOptions(type: BeanType): boolean {
  return type === ViewControllerMapping || type === ResourceHandlerMapping;
}

/** The routes that the controllers among these beans declare. What is wrong with them is reported elsewhere. */
export function controllerRoutes(
  beans: readonly KnownBean[],
  context: ApplicationContext,
  pathMatch: PathMatchOptions | undefined,
): RouteEntry[] {
  const controllers = beans.filter(({ beanClass }) => isController(beanClass));
  return kindsOf(controllers).flatMap((kind) =>
    controllers.flatMap((bean) =>
      detectRoutes(bean, context, pathMatch, new RouteTable(pathMatchingOf(context), kind), []),
    ),
  );
}

export function interceptorPatterns(servlet: DispatcherServlet, context: ApplicationContext): (readonly string[])[] {
  const policies = servlet.currentSetup?.policies;
  if (policies) return policies.interceptors.map(({ patterns }) => patterns);
  const entries = [
    ...visibleBeans(context)
      .map(({ instance }) => instance)
      .filter((each) => each instanceof MappedInterceptor),
    ...(servlet.servletOptions.interceptors ?? []),
  ];
  return entries.map((entry) => {
    if (entry instanceof MappedInterceptor) return entry.patterns;
    return typeof entry === 'object' && 'interceptor' in entry
      ? [...(entry.include ?? []), ...(entry.exclude ?? [])]
      : [];
  });
}

/** The class's own paths or, when it has none, its methods'. */
function leadingPaths(controller: AbstractClass): string[] {
  const pathsOf = (key?: string | symbol): string[] =>
    annotationsOf(controller, key, DeclaredMapping).flatMap(({ options }) => options.path ?? []);
  const outer = pathsOf();
  return outer.length > 0 ? outer : annotatedMembers(controller, DeclaredMapping).flatMap((key) => pathsOf(key));
}
