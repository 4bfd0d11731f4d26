import type { ApplicationContext } from '@mvc/core';
import type { HandlerMapping } from '../../strategies/handler/contracts.js';
import type { ArgsOption, ArgumentList, HandlerDecorator } from '../declarations/checked-types.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { mapped, type Mapping, type MappingOptions, optionsOf } from '../declarations/mapping-decorators.js';
import { KindHandlerMapping } from './kind-handler-mapping.js';

/**
 * A kind of controller method that has a mapping and an adapter of its own, as sockets do. Such methods have the paths,
 * conditions, arguments, rules and exception handlers of any other. The standard mapping and adapter leave them alone.
 */
export class MappingKind {
  /** Makes the decorator that maps a method as this kind. */
  map<const Args extends ArgumentList = never>(
    mapping?: Mapping<MappingOptions & ArgsOption<Args>>,
  ): HandlerDecorator<Args> {
    return mapped(optionsOf(mapping, ['args']), this) as never;
  }

  /** Whether the handler is a method of this kind. It is what the `supports` of its adapter returns. */
  includes(handler: unknown): boolean {
    return handler instanceof HandlerMethod && handler.kind === this;
  }

  /**
   * Makes a mapping of the methods of this kind, for a bean of this context. It finds them through the standard mapping of
   * the servlet that asks, so that it serves the same controllers, and through the same overridden steps.
   */
  newHandlerMapping(context: ApplicationContext): HandlerMapping {
    return new KindHandlerMapping(this, context);
  }

  /** Gets each such method before any bean exists. Override it to throw for one that is declared wrongly. */
  check(_method: HandlerMethod): void {}
}
