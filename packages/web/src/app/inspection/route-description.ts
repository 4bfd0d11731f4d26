import type { AbstractClass, ApplicationContext, BeanType } from '@mvc/core';
import { type KnownBean, typeName, visibleBeans } from '@mvc/core/internal';
import { type AccessTarget, targetOf, targetOfType } from '../../dispatcher/access/access-target.js';
import { nameOf } from '../../dispatcher/debug-log.js';
import type { DispatcherSetup } from '../../dispatcher/dispatcher-setup.js';
import { AbstractHandlerMapping, isBeanReference, trimmed } from '../../strategies/handler/abstract-handler-mapping.js';
import { originOf } from './mapping-origin.js';

/** One route of a servlet, as `app.describeServlets()` lists it. */
export interface RouteDescription {
  /** The name of the `HandlerMapping` that has it. */
  readonly mapping: string;
  /** The HTTP methods that it takes. An empty list means any method. */
  readonly methods: readonly string[];
  /**
   * Its path patterns, relative to the servlet. Empty for a `HandlerMapping` that has no `listRoutes`.
   */
  readonly patterns: readonly string[];
  /** The patterns with the servlet's prefix in front, such as `/api/books/{id}`. They do not have the context path. */
  readonly paths: readonly string[];
  /** What else a request must meet, such as `produces text/html`. */
  readonly conditions: readonly string[];
  /** The name of its handler, such as `BookPages.show`. */
  readonly handler: string;
  /** With an `AccessPolicy`, who may use it: `hasRole('admin')`. */
  readonly rule?: string;
}

/** A route as its servlet knows it, wherever that is mapped. */
export interface ServletRoute extends Omit<RouteDescription, 'paths' | 'rule'> {
  /** Finds what has the handler's own rules, and creates no bean for that. */
  readonly target?: () => AccessTarget | undefined;
  /** Whether its patterns start at the context path. */
  readonly isAbsolute?: boolean;
}

/** The routes of every mapping, in the order that the mappings are asked. */
export function describeRoutes({ strategies, context, settings }: DispatcherSetup): ServletRoute[] {
  return strategies.handlerMappings.flatMap((each): ServletRoute[] => {
    const mapping = originOf(each, context).name;
    if (!each.listRoutes) {
      return [
        { mapping, methods: [], patterns: [], conditions: [], handler: `whatever ${each.constructor.name} finds` },
      ];
    }
    const home = each instanceof AbstractHandlerMapping ? each.contextOfMapping : context;
    return Array.from(
      each.listRoutes(context),
      ({ methods = [], patterns, conditions = [], handler, isAbsolute, upgrade }) => ({
        mapping,
        methods,
        patterns,
        conditions: upgrade ? [`upgrade ${upgrade}`, ...conditions] : conditions,
        handler: nameOfHandler(handler),
        isAbsolute,
        target: () =>
          isBeanReference(handler) ? targetOfType(classOfBean(handler, home)) : targetOf(handler, settings.paths),
      }),
    );
  });
}

export function nameOfHandler(reference: unknown): string {
  if (typeof reference === 'string') return `the bean "${reference}"`;
  return typeof reference === 'symbol' ? typeName(reference) : nameOf(reference);
}

/** As far as it can be told without creating the bean. */
function classOfBean(reference: string | BeanType, context: ApplicationContext | undefined): AbstractClass | undefined {
  const isIt = ({ name, definition, types }: KnownBean): boolean =>
    typeof reference === 'string'
      ? [name, ...definition.aliases].includes(trimmed(reference, context))
      : types.includes(reference) && definition.internalTo === undefined;
  return context && visibleBeans(context).find(isIt)?.beanClass;
}
