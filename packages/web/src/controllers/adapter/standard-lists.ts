import {
  ExpressionValueMethodArgumentResolver,
  RequestPartMethodArgumentResolver,
  ResolvedByMethodArgumentResolver,
} from '../arguments/decorator-resolvers.js';
import {
  MatrixVariableMethodArgumentResolver,
  PathVariableMethodArgumentResolver,
  RequestAttributeMethodArgumentResolver,
  RequestHeaderMethodArgumentResolver,
  RequestParamMethodArgumentResolver,
  ServletCookieValueMethodArgumentResolver,
  SessionAttributeMethodArgumentResolver,
} from '../arguments/named-value-resolvers.js';
import type { ArgumentTools } from '../arguments/standard-argument-resolver.js';
import {
  ErrorsMethodArgumentResolver,
  PrincipalMethodArgumentResolver,
  RedirectAttributesMethodArgumentResolver,
  ServletRequestMethodArgumentResolver,
  ServletResponseMethodArgumentResolver,
  SessionStatusMethodArgumentResolver,
} from '../arguments/type-resolvers.js';
import { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
import { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import { HttpEntityMethodProcessor } from '../bodies/http-entity-method-processor.js';
import { ModelAttributeMethodProcessor } from '../forms/model-attribute-method-processor.js';
import { ModelMethodProcessor } from '../model/model-method-processor.js';
import { RequestResponseBodyMethodProcessor } from '../bodies/request-response-body-method-processor.js';
import {
  AsyncTaskMethodReturnValueHandler,
  CallableMethodReturnValueHandler,
  DeferredResultMethodReturnValueHandler,
} from '../results/later/async-handlers.js';
import {
  HttpHeadersReturnValueHandler,
  HttpResponseReturnValueHandler,
  ResponseBodyEmitterReturnValueHandler,
  StreamingResponseBodyReturnValueHandler,
} from '../results/response-handlers.js';
import {
  MapMethodProcessor,
  ModelAndViewMethodReturnValueHandler,
  ViewMethodReturnValueHandler,
  ViewNameMethodReturnValueHandler,
} from '../results/view-handlers.js';

/** What a context's handler methods get their arguments from, and give their results to. */
export interface HandlerLists {
  readonly resolvers: readonly HandlerMethodArgumentResolver[];
  readonly handlers: readonly HandlerMethodReturnValueHandler[];
  /** The same, without the standard ones that never take plain data. Most results are plain, and skip a dozen questions. */
  readonly dataHandlers: readonly HandlerMethodReturnValueHandler[];
  /** The standard ones that go by the kind of a value, and so can also take the body of an entity. */
  readonly kindHandlers: readonly HandlerMethodReturnValueHandler[];
  /** The app's own that come before the message converters. */
  readonly ownHandlers: readonly HandlerMethodReturnValueHandler[];
}

/** The standard resolvers and return value handlers in their order, with the app's own, as its configurers leave them. */
export function handlerLists(tools: ArgumentTools): HandlerLists {
  const { settings } = tools;
  const customResolvers = settings.find(HandlerMethodArgumentResolver);
  const customHandlers = settings.find(HandlerMethodReturnValueHandler);
  settings.configure('addArgumentResolvers', customResolvers);
  settings.configure('addReturnValueHandlers', customHandlers);

  const body = new RequestResponseBodyMethodProcessor(tools);
  const entity = new HttpEntityMethodProcessor(tools);
  const model = new ModelMethodProcessor(tools);
  const attribute = new ModelAttributeMethodProcessor(tools, true);
  const resolvers = [
    // By decorator.
    new RequestParamMethodArgumentResolver(tools),
    new PathVariableMethodArgumentResolver(tools),
    new MatrixVariableMethodArgumentResolver(tools),
    attribute,
    body,
    new RequestPartMethodArgumentResolver(tools),
    new RequestHeaderMethodArgumentResolver(tools),
    new ServletCookieValueMethodArgumentResolver(tools),
    new SessionAttributeMethodArgumentResolver(tools),
    new RequestAttributeMethodArgumentResolver(tools),
    new ResolvedByMethodArgumentResolver(tools),
    new ExpressionValueMethodArgumentResolver(tools),
    ...customResolvers,
    // By type.
    new ServletRequestMethodArgumentResolver(tools),
    new ServletResponseMethodArgumentResolver(tools),
    entity,
    new RedirectAttributesMethodArgumentResolver(tools),
    model,
    new ErrorsMethodArgumentResolver(tools),
    new SessionStatusMethodArgumentResolver(tools),
    new PrincipalMethodArgumentResolver(tools),
    new ModelAttributeMethodProcessor(tools, false),
  ];
  const byKindOfValue: HandlerMethodReturnValueHandler[] = [
    new ModelAndViewMethodReturnValueHandler(),
    model,
    new ViewMethodReturnValueHandler(),
    new ResponseBodyEmitterReturnValueHandler(),
    new StreamingResponseBodyReturnValueHandler(),
    entity,
    new HttpHeadersReturnValueHandler(),
    new HttpResponseReturnValueHandler(),
    new CallableMethodReturnValueHandler(),
    new DeferredResultMethodReturnValueHandler(),
    new AsyncTaskMethodReturnValueHandler(),
  ];
  const standard = [
    ...byKindOfValue,
    body,
    new ViewNameMethodReturnValueHandler(),
    new MapMethodProcessor(),
    attribute,
  ];
  const handlers = [...customHandlers, ...standard];

  settings.configure('extendArgumentResolvers', resolvers);
  settings.configure('extendReturnValueHandlers', handlers);
  return {
    resolvers: [...resolvers],
    handlers: [...handlers],
    dataHandlers: handlers.filter((each) => !byKindOfValue.includes(each)),
    kindHandlers: byKindOfValue,
    ownHandlers: handlers.includes(body)
      ? handlers.slice(0, handlers.indexOf(body)).filter((each) => !standard.includes(each))
      : customHandlers,
  };
}

/** A primitive, an object literal or an array. */
export function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  const { constructor } = value;
  return (constructor === Object || constructor === Array) && !(Symbol.asyncIterator in value);
}
