import { type ApplicationContext, type BeanSource, type Problem } from '@mvc/core';
import { addressedBeans, handDown, isInParentContainer, isSubclass, ownBeans } from '@mvc/core/internal';
import { RequestMappingHandlerMapping } from '../../controllers/routing/request-mapping-handler-mapping.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import { disabledServletsOf } from '../config/load-config.js';
import type { ServletDefinition, WebAppConfig } from '../web-app-config.js';
import { FastifyConfigurer } from './fastify-configurer.js';
import { DECLARED_SERVLET } from './servlet-bean.js';

/** Takes the beans that the root lists with `inServlet` to their servlets. */
export class ServletBeans {
  readonly #byServlet = new Map<string, BeanSource[]>();
  readonly #supplied = new WeakSet<ApplicationContext>();

  constructor(private readonly root: ApplicationContext) {
    // A root with a mapping of its own is where that app keeps its controllers.
    handDown(root, (name) => name !== undefined || !mapsControllers(root));
  }

  /** Finds the servlet of each, once the root is checked. `own` are the names of the servlets that no feature has brought. */
  assign(config: WebAppConfig, own: readonly string[]): Problem[] {
    const all = [...config.servlets, ...disabledServletsOf(config)];
    const dispatchers = config.servlets.filter(({ class: type }) =>
      isSubclass(type ?? DispatcherServlet, DispatcherServlet),
    );
    const ownDispatchers = dispatchers.filter(({ name }) => own.includes(name));
    const unnamed = ownDispatchers.length > 0 ? ownDispatchers : dispatchers;
    return addressedBeans(this.root).flatMap(({ address, members, isHandedDown }) => {
      if (!isHandedDown) return [];
      const [servlet, another] = address === undefined ? unnamed : all.filter(({ name }) => name === address);
      const mistake = (message: string, Fix: string): Problem => misplaced(members.membership.feature, message, Fix);
      if (address === undefined && (!servlet || another)) {
        const found = servlet ? `several dispatchers: ${namesOf(unnamed)}` : 'no dispatcher';
        const fix = servlet
          ? `Name one. A feature usually has an option for that, such as { servlet: '${servlet.name}' }.`
          : 'Add one to servlets.';
        return mistake(`There are beans for the only dispatcher, but the app has ${found}.`, fix);
      }
      if (!servlet) {
        return mistake(
          `inServlet names the servlet "${address}", which does not exist.`,
          `The dispatchers are ${namesOf(dispatchers) || 'none'}.`,
        );
      }
      if (!isSubclass(servlet.class ?? DispatcherServlet, FrameworkServlet) || servlet.contextAttribute !== undefined) {
        return mistake(
          `inServlet has beans for the servlet "${servlet.name}", which has no context of its own.`,
          'Name the servlet whose context is to have them.',
        );
      }
      this.#byServlet.set(servlet.name, [...(this.#byServlet.get(servlet.name) ?? []), members]);
      return [];
    });
  }

  /** For each new context of a servlet, also that of a live refresh. */
  supply(servletName: string, context: ApplicationContext): readonly BeanSource[] {
    this.#supplied.add(context);
    return this.#byServlet.get(servletName) ?? [];
  }

  /** A servlet may be given a context that is refreshed already, or an override may make one. */
  undelivered(servletName: string, context: ApplicationContext): Problem[] {
    if (this.#supplied.has(context) || (context === this.root && !this.#byServlet.has(servletName))) return [];
    if (!this.#byServlet.has(servletName)) return misplacedInServlet(servletName, context);
    const message = `inServlet has beans for the servlet "${servletName}", whose context was checked or refreshed without them.`;
    return [misplaced(undefined, message, 'Leave the refresh to the servlet, or list the beans in that context.')];
  }
}

/** What only the root can hold, among the beans of a servlet. */
export function misplacedInServlet(servletName: string, context: ApplicationContext): Problem[] {
  const fix = "Move it, or the feature that brings it, to the root's beans. In clientFor, those are its option beans.";
  const forOthers = addressedBeans(context).filter(({ address = servletName }) => address !== servletName);
  const forRoot = ownBeans(context).filter(
    ({ types }) => types.includes(DECLARED_SERVLET) || types.includes(FastifyConfigurer),
  );
  return [
    ...forOthers.map(({ address, members }) =>
      misplaced(
        members.membership.feature,
        `inServlet('${address}') is among the beans of the servlet "${servletName}".`,
        fix,
      ),
    ),
    ...forRoot.map(({ name, definition }) =>
      misplaced(
        definition.feature,
        `The bean "${name}" is in the servlet "${servletName}", but only the root's can add to the server.`,
        fix,
      ),
    ),
  ];
}

function misplaced(Feature: string | undefined, message: string, Fix: string): Problem {
  return { code: 'MVC_BAD_CONFIGURATION', message, details: { Feature, Fix } };
}

function mapsControllers(root: ApplicationContext): boolean {
  return (
    ownBeans(root).some(({ types }) => types.includes(RequestMappingHandlerMapping)) ||
    isInParentContainer(root, RequestMappingHandlerMapping)
  );
}

function namesOf(servlets: readonly ServletDefinition[]): string {
  return servlets.map(({ name }) => name).join(', ');
}
