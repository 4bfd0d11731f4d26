import { type ApplicationContext, type Logger, MvcError, type Problem, StartupError } from '@mvc/core';
import {
  classOf,
  collecting,
  distinctProblems,
  foreignMarks,
  handled,
  problemsOf,
  warningsOf,
} from '@mvc/core/internal';
import { configureContext, settingsOf } from '../controllers/settings/mvc-settings.js';
import { UpgradeRoutes } from '../servlet/upgrade-routes.js';
import type { Strategies } from '../strategies/dispatch-state.js';
import { MappedInterceptor } from '../strategies/handler/mapped-interceptor.js';
import { SimpleUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
import type { ServletSettings } from '../strategies/servlet-settings.js';
import { AccessEndpointMapping } from './access/endpoint-mapping.js';
import { Guard, policyOf } from './access/guard.js';
import { HandlerMarks } from './access/unserved-marks.js';
import type { DispatcherOptions } from './dispatcher-options.js';
import { HandlerPolicies } from './handler-policies.js';

/** All that one dispatcher has found in one context. A request stays with the one that it began with. */
export class DispatcherSetup {
  readonly strategies: Strategies;
  readonly settings: ServletSettings;
  /** Present when the context sees an `AccessPolicy`. */
  readonly guard: Guard | undefined;
  readonly handlerMarks: HandlerMarks;
  readonly policies: HandlerPolicies;
  /** Present when the debug level was on at start-up. */
  readonly debugLogger: Logger | undefined;
  /** The work of adapters whose `prepare` is async. */
  readonly preparing: unknown[] = [];
  #upgradeRoutes: UpgradeRoutes | undefined;

  /**
   * Prepares every handler that the mappings know of, and reports all their problems at once.
   * `asErrors` is given a handler that no adapter supports, and tells whether that fails the start.
   */
  constructor(
    readonly context: ApplicationContext,
    found: Strategies,
    readonly options: DispatcherOptions,
    asErrors: (problems: readonly Problem[]) => readonly Problem[],
  ) {
    configureContext(context, options);
    const shared = settingsOf(context);
    this.settings = shared.of(options);
    this.debugLogger = context.logger.isLevelEnabled('debug') ? context.logger : undefined;

    const policy = policyOf(context);
    const endpoints = policy?.endpoints.size ? [new AccessEndpointMapping(policy.endpoints, this.settings)] : undefined;
    const strategies = endpoints ? { ...found, handlerMappings: [...endpoints, ...found.handlerMappings] } : found;
    this.strategies = Object.freeze(strategies);
    this.guard = policy && new Guard(policy, this.settings.paths);
    this.handlerMarks = new HandlerMarks(this.settings.paths, policy !== undefined);

    const problems = Object.values(found)
      .flat()
      .flatMap((each) => foreignMarks(each, 'a strategy'));
    this.policies = collecting(problems, () => new HandlerPolicies(shared, this.settings)) as HandlerPolicies;
    const interceptors = [
      ...(this.policies?.interceptors ?? []),
      ...found.handlerMappings.flatMap((each) => (each instanceof SimpleUrlHandlerMapping ? each.interceptors : [])),
    ].map((each) => (each instanceof MappedInterceptor ? each.interceptor : each));
    problems.push(...interceptors.flatMap((each) => foreignMarks(each, 'an interceptor')));
    for (const mapping of strategies.handlerMappings) {
      for (const handler of collecting(problems, () => [...(mapping.getHandlers?.(context) ?? [])]) ?? []) {
        collecting(problems, () => {
          const adapter = strategies.handlerAdapters.find((each) => each.supports(handler));
          if (!adapter) problems.push(...asErrors(problemsOf(noAdapter(handler))));
          this.preparing.push(handled(adapter?.prepare?.(handler, context)));
          problems.push(...this.handlerMarks.unserved(handler));
        });
      }
    }
    if (problems.length > 0) throw new StartupError(`Context "${context.id}"`, distinctProblems(problems));
  }

  get upgradeRoutes(): UpgradeRoutes {
    const { context, strategies, settings } = this;
    return (this.#upgradeRoutes ??= new UpgradeRoutes(
      strategies.handlerMappings
        .flatMap((mapping) => [...(mapping.listRoutes?.(context) ?? [])])
        .flatMap(({ upgrade, patterns }) =>
          upgrade
            ? { protocol: upgrade.toLowerCase(), patterns: patterns.flatMap((text) => settings.paths.selection(text)) }
            : [],
        ),
      settings.ignoresTrailingSlash,
    ));
  }
}

export function noAdapter(handler: unknown): MvcError {
  const advice =
    handler === undefined
      ? 'A HandlerMapping must return new HandlerExecutionChain(handler).'
      : 'Extend HttpRequestHandler or SimpleController, or add a HandlerAdapter for it.';
  return new MvcError(
    'MVC_NO_ADAPTER',
    `No adapter supports the handler ${classOf(handler)?.name ?? typeof handler}. ${advice}`,
  );
}

/** Of problems that fail a start, makes warnings of those that an earlier version let start. Gives the others. */
export function stillErrors(problems: readonly Problem[], context: ApplicationContext): Problem[] {
  return problems.flatMap((each) => (each.since ? warningsOf(context).raise([each]) : each));
}
