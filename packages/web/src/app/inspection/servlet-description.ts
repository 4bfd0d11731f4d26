import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { ServletHolder } from '../../servlet/servlet-holder.js';
import { describeRoutes, type RouteDescription } from './route-description.js';

/** A servlet of a running app. */
export interface ServletDescription {
  readonly name: string;
  readonly className: string;
  readonly mappings: readonly string[];
  /** In the order that their mappings are asked. Only a dispatcher has any. */
  readonly routes: readonly RouteDescription[];
}

/** A lazy dispatcher is started, since functional and URL-mapped routes are known only to its beans. */
export async function describeServlet(holder: ServletHolder): Promise<ServletDescription> {
  const { servlet, patterns } = holder;
  const isDispatcher = servlet instanceof DispatcherServlet;
  if (isDispatcher) await holder.start();
  return {
    name: servlet.servletName,
    className: servlet.constructor.name,
    mappings: patterns.map(({ text }) => text),
    routes: isDispatcher ? describeRoutes(servlet.generation) : [],
  };
}
