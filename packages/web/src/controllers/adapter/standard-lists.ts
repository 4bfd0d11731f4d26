import { HandlerMethodArgumentResolver } from '../arguments/argument-resolver.js';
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
import { StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import {
  ErrorsMethodArgumentResolver,
  PrincipalMethodArgumentResolver,
  RedirectAttributesMethodArgumentResolver,
  ServletRequestMethodArgumentResolver,
  ServletResponseMethodArgumentResolver,
  SessionStatusMethodArgumentResolver,
} from '../arguments/type-resolvers.js';
import { HttpEntityMethodProcessor } from '../bodies/http-entity-method-processor.js';
import { RequestResponseBodyMethodProcessor } from '../bodies/request-response-body-method-processor.js';
import { ModelAttributeMethodProcessor } from '../forms/model-attribute-method-processor.js';
import { ModelMethodProcessor } from '../model/model-method-processor.js';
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
import { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import {
  MapMethodProcessor,
  ModelAndViewMethodReturnValueHandler,
  ViewMethodReturnValueHandler,
  ViewNameMethodReturnValueHandler,
} from '../results/view-handlers.js';
import type { MvcSettings } from '../settings/mvc-settings.js';

/** What a context's handler methods get their arguments from, and give their results to. */
export interface HandlerLists {
  readonly resolvers: readonly HandlerMethodArgumentResolver[];
  readonly handlers: readonly HandlerMethodReturnValueHandler[];
  /** The standard ones that go by the kind of a value, and so can also take the body of an entity. */
  readonly kindHandlers: readonly HandlerMethodReturnValueHandler[];
  /** The app's own that come before the message converters. */
  readonly ownHandlers: readonly HandlerMethodReturnValueHandler[];
}

/** The standard resolvers and return value handlers in their order, with the app's own, as its configurers leave them. */
export function handlerLists(settings: MvcSettings): HandlerLists {
  const customResolvers = settings.find(HandlerMethodArgumentResolver);
  const customHandlers = settings.find(HandlerMethodReturnValueHandler);
  settings.configure('addArgumentResolvers', customResolvers);
  settings.configure('addReturnValueHandlers', customHandlers);

  const body = new RequestResponseBodyMethodProcessor();
  const entity = new HttpEntityMethodProcessor();
  const model = new ModelMethodProcessor();
  const attribute = new ModelAttributeMethodProcessor();
  const resolvers: HandlerMethodArgumentResolver[] = [
    // By decorator.
    new RequestParamMethodArgumentResolver(),
    new PathVariableMethodArgumentResolver(),
    new MatrixVariableMethodArgumentResolver(),
    attribute,
    body,
    new RequestPartMethodArgumentResolver(),
    new RequestHeaderMethodArgumentResolver(),
    new ServletCookieValueMethodArgumentResolver(),
    new SessionAttributeMethodArgumentResolver(),
    new RequestAttributeMethodArgumentResolver(),
    new ResolvedByMethodArgumentResolver(),
    new ExpressionValueMethodArgumentResolver(),
    ...customResolvers.filter((each) => !(each instanceof StandardArgumentResolver)),
    // By type.
    new ServletRequestMethodArgumentResolver(),
    new ServletResponseMethodArgumentResolver(),
    entity,
    new RedirectAttributesMethodArgumentResolver(),
    model,
    new ErrorsMethodArgumentResolver(),
    new SessionStatusMethodArgumentResolver(),
    new PrincipalMethodArgumentResolver(),
    new ModelAttributeMethodProcessor(true),
  ];
  // One of a standard class goes ahead of the standard one, which would otherwise leave it nothing to do.
  const originals = resolvers.filter((each) => each instanceof StandardArgumentResolver);
  for (const own of customResolvers.filter((each) => each instanceof StandardArgumentResolver)) {
    const original = originals.find((each) => own instanceof each.constructor);
    resolvers.splice(original ? resolvers.indexOf(original) : 0, 0, own);
  }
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
