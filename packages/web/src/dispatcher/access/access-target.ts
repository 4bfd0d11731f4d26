import type { AbstractClass } from '@mvc/core';
import { annotationsOf, classOf, isSubclass } from '@mvc/core/internal';
import { HandlerMethod } from '../../controllers/declarations/handler-method.js';
import { DeclaredMapping, isController } from '../../controllers/declarations/mapping-decorators.js';
import { routeMethod } from '../../controllers/functions/function-routes.js';
import { RoutedFunction } from '../../controllers/functions/router-function-mapping.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import { HttpServlet } from '../../servlet/http-servlet.js';
import { HttpRequestHandler, SimpleController } from '../../strategies/handler/contracts.js';

/** The method whose marks, and whose class's, are those of a handler. */
export interface AccessTarget {
  readonly beanType: AbstractClass;
  readonly methodName: string | symbol;
}

export function targetOf(handler: unknown, matching: PathMatching): AccessTarget | undefined {
  if (handler instanceof HandlerMethod) return handler;
  if (handler instanceof RoutedFunction) return routeMethod(handler.route, matching);
  return targetOfType(classOf(handler));
}

export function targetOfType(beanType: AbstractClass | undefined): AccessTarget | undefined {
  return beanType && { beanType, methodName: isSubclass(beanType, HttpServlet) ? 'service' : 'handleRequest' };
}

/** An object that stays the same from one request of a handler to the next. */
export function identityOf(handler: unknown): object | undefined {
  if (handler instanceof HandlerMethod) return handler.original;
  return handler instanceof RoutedFunction ? handler.route : classOf(handler);
}

export function isHandler(type: AbstractClass, methodName: string | symbol | undefined): boolean {
  const is = (base: AbstractClass, name: string): boolean => isSubclass(type, base) && (methodName ?? name) === name;
  const isMapped = methodName === undefined || annotationsOf(type, methodName, DeclaredMapping).length > 0;
  return (
    is(HttpRequestHandler, 'handleRequest') ||
    is(SimpleController, 'handleRequest') ||
    is(HttpServlet, 'service') ||
    (isMapped && isController(type))
  );
}
