import { type ApplicationContext } from '@mvc/core';
import { isSubclass } from '@mvc/core/internal';
import { definesMember } from '../../controllers/settings/defines-member.js';
import { Guard, policyOf } from '../../dispatcher/access/guard.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import { type HttpServlet } from '../../servlet/http-servlet.js';
import { type ServletHolder } from '../../servlet/servlet-holder.js';
import { type UrlPattern, urlPatterns } from '../../servlet/url-pattern.js';
import { pathsOfMapping, prefixOf, routedPaths } from '../inspection/route-access.js';
import { describeRoutes } from '../inspection/route-description.js';
import { guardOf } from '../servlet-guard.js';
import { addressOf, type ServletDefinition, type WebAppConfig } from '../web-app-config.js';
import type { RoutedPath, ServletRoutes } from './app-routes.js';

/** What the app's model of its routes has for a servlet. Without a holder, the servlet is switched off. */
export function servletRoutes(
  definition: ServletDefinition,
  holders: ReadonlyMap<string, ServletHolder>,
  root: ApplicationContext,
  config: WebAppConfig,
): ServletRoutes {
  const { name, mapping = '/', class: type = DispatcherServlet } = definition;
  const servlet = holders.get(name)?.servlet;
  const mappings = urlPatterns(mapping);
  const isDispatcher = isSubclass(type, DispatcherServlet);
  const setup = servlet instanceof DispatcherServlet ? servlet.currentSetup : undefined;
  const guard = servlet && (setup ? setup.guard : guardWithoutSetup(servlet, root));
  const whole = (each: UrlPattern): RoutedPath => ({
    method: undefined,
    path: pathsOfMapping(each),
    patterns: [],
    handler: type.name,
    isAbsolute: false,
    rules: guard?.rulesOf(servlet) ?? [],
    limits: guard?.limitsOf(servlet) ?? [],
  });
  return {
    name,
    address: addressOf(definition, config),
    isEnabled: servlet !== undefined,
    isDispatcher,
    context: servlet && contextOf(servlet, holders, root),
    options: setup?.settings.options,
    policy: guard?.policy,
    ignoresCase: setup?.settings.paths.ignoresCase ?? false,
    mappings: mappings.map((each) => ({
      paths: pathsOfMapping(each),
      prefix: prefixOf(each),
      isExact: each.kind === 'exact',
    })),
    routes: setup ? describeRoutes(setup).flatMap((route) => routedPaths(route, mappings, setup)) : mappings.map(whole),
    overridingClass: isDispatcher && definesMember(type, 'getHandler', DispatcherServlet) ? type.name : undefined,
  };
}

function guardWithoutSetup(servlet: HttpServlet, root: ApplicationContext): Guard | undefined {
  if (!(servlet instanceof DispatcherServlet)) return guardOf(servlet, root);
  const policy = policyOf(root);
  return policy && new Guard(policy);
}

/** A servlet that is to use another's context has none until it has taken up that servlet's latest. */
function contextOf(
  servlet: HttpServlet,
  holders: ReadonlyMap<string, ServletHolder>,
  root: ApplicationContext,
): ApplicationContext | undefined {
  if (!(servlet instanceof FrameworkServlet)) return root;
  const context = servlet.currentContext;
  if (servlet.servletOptions.contextAttribute === undefined) return context ?? root;
  const isOwner = ({ servlet: other }: ServletHolder): boolean =>
    other instanceof FrameworkServlet && other.ownsContext && other.currentContext === context;
  return context === root || [...holders.values()].some(isOwner) ? context : undefined;
}
