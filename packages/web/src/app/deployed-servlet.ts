import type { ApplicationContext } from '@mvc/core';
import { DispatcherServlet } from '../dispatcher/dispatcher-servlet.js';
import type { FrameworkServlet } from '../dispatcher/framework-servlet.js';
import type { UrlPattern } from '../servlet/url-pattern.js';
import type { ServletDefinition } from './web-app-config.js';

/** A servlet that has a context, with its place in the app. */
export interface DeployedServlet {
  readonly definition: ServletDefinition;
  readonly servlet: FrameworkServlet;
  readonly patterns: readonly UrlPattern[];
}

export function startUpRank({ loadOnStartup }: ServletDefinition): number | undefined {
  return typeof loadOnStartup === 'number' ? loadOnStartup : undefined;
}

export function isLazy(definition: ServletDefinition): boolean {
  return definition.loadOnStartup === false || (startUpRank(definition) ?? 0) < 0;
}

/** A dispatcher whose context has been checked, and may have started. */
export interface CheckedDispatcher extends DeployedServlet {
  readonly servlet: DispatcherServlet;
  readonly context: ApplicationContext;
}

/** The definitions show the strategies of a plain dispatcher. Those of a subclass are known once it has found them. */
export function hasUnknownStrategies(servlet: DispatcherServlet): boolean {
  return !servlet.currentSetup && servlet.constructor !== DispatcherServlet;
}
