import type { ApplicationContext, Problem } from '@mvc/core';
import { type KnownBean, ownBeans, warningsOf } from '@mvc/core/internal';
import { isAncestor } from '../../controllers/routing/served-context.js';
import { WebMvcConfigurer } from '../../controllers/settings/web-mvc-configurer.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { CheckedDispatcher, DeployedServlet } from '../deployed-servlet.js';
import { foreignConfigurerMethods, ignoredBeans, misplacedFilters } from './bean-checks.js';
import { unknownCharsets } from './charset-checks.js';
import { contradictedTypes } from './declaration-checks.js';
import { expressMistakes } from './express-checks.js';
import { misplacedInterceptors, unusedInterceptors } from './interceptor-checks.js';
import { relayedListenersOfLazyServlet } from './lazy-listener-checks.js';
import { ignoredOptions } from './option-checks.js';
import { repeatedPrefixes, unmappedControllers, unmappedRootControllers, unreachableRoutes } from './route-checks.js';
import { brokenTemplates, controllersWithoutViews } from './view-checks.js';

/** They read what the definitions and options show, and then what only the beans and strategies add to that. */
const OF_DISPATCHER = [
  repeatedPrefixes,
  expressMistakes,
  unreachableRoutes,
  controllersWithoutViews,
  brokenTemplates,
  unknownCharsets,
];

/**
 * Looks for the mistakes that do not stop an app: things that are declared, and then have no effect. Each method prints
 * the warnings that it finds, and gives those that `strict` makes errors.
 */
export class AppChecks {
  /** The context of each servlet whose definitions were checked last. */
  readonly #checked = new WeakMap<DeployedServlet, ApplicationContext | undefined>();

  constructor(
    private readonly root: ApplicationContext,
    private readonly servlets: readonly DeployedServlet[],
  ) {}

  checkRoot(ofConfig: readonly Problem[]): readonly Problem[] {
    const { root, servlets } = this;
    return warningsOf(root).raise([
      ...ofConfig,
      ...ofBeans(ownBeans(root), root),
      ...unmappedRootControllers(root, servlets),
      ...unusedInterceptors(root, servlets),
    ]);
  }

  /** Needs no instance. */
  checkDefinitions(deployed: DeployedServlet): readonly Problem[] {
    const { context, dispatcher } = this.#partsOf(deployed);
    this.#checked.set(deployed, deployed.servlet.currentContext);
    const mistakes = this.#raise(deployed, [
      ...ignoredOptions(deployed),
      ...(context ? [...ofBeans(ownBeans(context), context), ...misplacedFilters(context)] : []),
      ...(context ? unusedInterceptors(context, this.servlets) : []),
      ...(dispatcher && !dispatcher.servlet.currentSetup ? OF_DISPATCHER.flatMap((check) => check(dispatcher)) : []),
    ]);
    return [...mistakes, ...(context ? relayedListenersOfLazyServlet(deployed, context) : [])];
  }

  /** For a servlet that has found its strategies. The context of a live refresh, or a shared one, is first seen here. */
  checkObjects(deployed: DeployedServlet): readonly Problem[] {
    const { context, dispatcher } = this.#partsOf(deployed);
    const isFirstLook = this.#checked.get(deployed) !== deployed.servlet.currentContext;
    const own = context && !isFirstLook ? ownBeans(context) : [];
    // The class of a bean that a function makes, and the fields of a configurer, are known only now.
    const made = own.filter(({ isConstructed, types }) => !isConstructed || types.includes(WebMvcConfigurer));
    const ofStrategies = [misplacedInterceptors, unmappedControllers, ...OF_DISPATCHER];
    return [
      ...warningsOf(this.root).raise(unusedInterceptors(this.root, this.servlets)),
      ...(isFirstLook ? this.checkDefinitions(deployed) : []),
      ...this.#raise(deployed, [
        ...(context && !isFirstLook ? [...ofBeans(made, context), ...unusedInterceptors(context, this.servlets)] : []),
        ...(dispatcher ? ofStrategies.flatMap((check) => check(dispatcher)) : []),
      ]),
    ];
  }

  /** A context whose check never ran has no beans to look at, and the root's are looked at once for all servlets. */
  #partsOf(deployed: DeployedServlet): { context?: ApplicationContext; dispatcher?: CheckedDispatcher } {
    const { servlet } = deployed;
    const context = servlet.currentContext;
    if (!context || context.state === 'new') return {};
    return {
      ...(context !== this.root && { context }),
      ...(servlet instanceof DispatcherServlet && { dispatcher: { ...deployed, servlet, context } }),
    };
  }

  /** A context that is not the app's own knows nothing of the app's `strict`, nor of its log. */
  #raise({ servlet: { currentContext: own } }: DeployedServlet, mistakes: readonly Problem[]): readonly Problem[] {
    return warningsOf(own && isAncestor(this.root, own) ? own : this.root).raise(mistakes);
  }
}

function ofBeans(beans: readonly KnownBean[], context: ApplicationContext): Problem[] {
  return [...ignoredBeans(beans, context), ...foreignConfigurerMethods(beans), ...contradictedTypes(beans)];
}
