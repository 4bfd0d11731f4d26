import type { PathMatching } from '../../http/path/path-matching.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import { describeRoute, type Route } from '../routing/route.js';
import { RequestMappingInfo } from '../routing/request-mapping-info.js';
import { FunctionDeclaration } from './checked-function.js';
import type { FunctionRoute } from './router-function.js';

/** A route's function as a handler method. One with no name is called after its route: `getBooksId`. */
export function routeMethod(route: FunctionRoute, matching: PathMatching): HandlerMethod {
  const { method, pattern, handler, declaration = new FunctionDeclaration(handler) } = route;
  const words = pattern.match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = method.toLowerCase() + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  const handlerMethod = declaration.asMethod(declaration.call.name || name, `${method} ${pattern}`);
  handlerMethod.pathVariables = new Set(matching.route(pattern).flatMap(({ variables }) => variables));
  return handlerMethod;
}

export function describeFunctionRoute(route: FunctionRoute, matching: PathMatching): Route {
  const { method, pattern: path, predicate } = route;
  const info = new RequestMappingInfo(
    { method, path, consumes: predicate.contentType, produces: predicate.accept },
    matching,
  );
  return describeRoute({ info, handlerMethod: routeMethod(route, matching) });
}
