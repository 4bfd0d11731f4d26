import type { ApplicationContext, BeanType, ContextDescription, Problem } from '@mvc/core';
import { collecting, visibleBeans } from '@mvc/core/internal';
import { RouterFunction } from '../controllers/functions/router-function.js';
import { WebMvcConfigurer } from '../controllers/settings/web-mvc-configurer.js';
import { AccessPolicy } from '../dispatcher/access/access-policy.js';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet.js';
import { existingDirectory } from '../http/settings/existing-directory.js';
import { Boot } from './boot.js';
import type { ConfigSource } from './config/load-config.js';
import { hasUnknownStrategies } from './deployed-servlet.js';
import { Deployment } from './deployment.js';
import { loadWebAppConfig } from './load-web-app-config.js';
import type { WebAppConfig } from './web-app-config.js';

/** What `checkWebApp` knows of one context. */
export interface CheckedContext extends ContextDescription {
  /** What could not be judged without creating a bean, as sentences. The start checks these. */
  readonly leftOut: readonly string[];
}

/**
 * Checks a configuration, the wiring of its contexts and its controllers, and throws the errors that starting the app
 * would. It does not listen, and creates no beans except factory post-processors and, for templates, the view helpers and
 * message sources that need no other bean. It returns a description of each
 * context, the root first, with that context's warnings.
 *
 * @example
 * ```ts
 * const contexts = await checkWebApp('app.yaml');
 * ```
 */
export async function checkWebApp(
  source: ConfigSource,
  {
    logWarnings = true,
  }: {
    /** Whether the warnings are logged as well as returned. Default true. */
    readonly logWarnings?: boolean;
  } = {},
): Promise<CheckedContext[]> {
  const deployment = new Deployment(await loadWebAppConfig(source), logWarnings);
  try {
    const boot = new Boot(deployment, missingFolders(deployment.config));
    await boot.check();
    const servlets = deployment.servlets.flatMap(({ servlet }) => {
      const context = servlet.currentContext;
      return context
        ? { ...context.describe(), leftOut: servlet instanceof DispatcherServlet ? leftOut(servlet, context) : [] }
        : [];
    });
    const unseen = deployment.servlets.filter(({ servlet }) => !servlet.currentContext);
    const leftOutOfRoot = unseen.map(
      ({ definition }) => `The servlet "${definition.name}", which finds its context at the start.`,
    );
    return [{ ...deployment.root.context.describe(), leftOut: [...leftOutOfRoot, ...boot.leftOut] }, ...servlets];
  } finally {
    await deployment.stop();
  }
}

function leftOut(servlet: DispatcherServlet, context: ApplicationContext): string[] {
  const beans = visibleBeans(context);
  const named = (type: BeanType): string[] =>
    beans.filter(({ types }) => types.includes(type)).map(({ name }) => `"${name}"`);
  return [
    ...servlet.leftOutOfCheck,
    ...named(WebMvcConfigurer).map((name) => `What the configurer ${name} adds or changes.`),
    ...named(RouterFunction).map((name) => `The routes of the router function ${name}.`),
    ...named(AccessPolicy).map(() => 'Whether each route has an access rule, and each rule a route.'),
    ...(hasUnknownStrategies(servlet) ? [`The strategies that ${servlet.constructor.name} finds.`] : []),
  ];
}

/** A start opens the folders only when it needs them, since a bean may make one first. */
function missingFolders({ servlets }: WebAppConfig): Problem[] {
  const problems: Problem[] = [];
  for (const { views, resources = [] } of servlets) {
    if (views) collecting(problems, () => existingDirectory('views.directory', views.directory));
    for (const { pattern, directory } of resources) {
      collecting(problems, () => existingDirectory(`The directory for ${pattern}`, directory));
    }
  }
  return problems;
}
