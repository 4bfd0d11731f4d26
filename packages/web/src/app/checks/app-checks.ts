import type { ApplicationContext, Problem } from '@mvc/core';
import { warningsOf } from '@mvc/core/internal';
import { isAncestor } from '../../controllers/routing/served-context.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { DeployedServlet } from '../deployed-servlet.js';
import { ignoredBeans, misplacedFilters } from './bean-checks.js';
import { unknownCharsets } from './charset-checks.js';
import { contradictedTypes } from './declaration-checks.js';
import { expressMistakes } from './express-checks.js';
import { misplacedInterceptors, unusedInterceptors } from './interceptor-checks.js';
import { ignoredOptions } from './option-checks.js';
import { repeatedPrefixes, unmappedControllers, unmappedRootControllers, unreachableRoutes } from './route-checks.js';
import { brokenTemplates, controllersWithoutViews } from './view-checks.js';

/**
 * Looks for the mistakes that do not stop an app: things that are declared, and then have no effect.
 * Each check says only what is certain from what exists so far, so it can be run before any bean does,
 * and again as each servlet starts. A warning is printed once for each context.
 */
export class AppChecks {
  constructor(
    private readonly root: ApplicationContext,
    private readonly servlets: readonly DeployedServlet[],
    private readonly ofConfig: readonly Problem[],
  ) {}

  isStrict(deployed: DeployedServlet): boolean {
    return warningsOf(this.#reporter(deployed)).isStrict;
  }

  /** Prints the root's warnings or, under `strict`, gives them as errors. */
  raiseForRoot(): readonly Problem[] {
    const { root, servlets } = this;
    return warningsOf(root).raise([
      ...this.ofConfig,
      ...ignoredBeans(root),
      ...contradictedTypes(root),
      ...unmappedRootControllers(root, servlets),
      ...unusedInterceptors(root, servlets),
    ]);
  }

  /** The same for one servlet. */
  raiseFor(deployed: DeployedServlet): readonly Problem[] {
    const { servlet } = deployed;
    const context = servlet.currentContext;
    const mistakes = ignoredOptions(deployed);
    // A context whose check never ran has no beans to look at.
    if (context && context.state !== 'new' && context !== this.root) {
      mistakes.push(
        ...ignoredBeans(context),
        ...contradictedTypes(context),
        ...misplacedFilters(context),
        ...unusedInterceptors(context, this.servlets),
      );
    }
    if (context && context.state !== 'new' && servlet instanceof DispatcherServlet) {
      const dispatcher = { ...deployed, servlet, context };
      mistakes.push(
        ...misplacedInterceptors(dispatcher),
        ...repeatedPrefixes(dispatcher),
        ...expressMistakes(dispatcher),
        ...unmappedControllers(dispatcher),
        ...unreachableRoutes(dispatcher),
        ...controllersWithoutViews(dispatcher),
        ...brokenTemplates(dispatcher),
        ...unknownCharsets(dispatcher),
      );
    }
    return warningsOf(this.#reporter(deployed)).raise(mistakes);
  }

  /** A context that is not the app's own knows nothing of the app's `strict`, nor of its log. */
  #reporter({ servlet: { currentContext } }: DeployedServlet): ApplicationContext {
    return currentContext && isAncestor(this.root, currentContext) ? currentContext : this.root;
  }
}
