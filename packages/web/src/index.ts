import { registerCopy } from '@mvc/core/internal';

registerCopy('@mvc/web', import.meta.url);

export { annotate, type Annotator, type Argument, Int, LocalDate, oneOf, Uuid } from '@mvc/core';
export { ApplicationAvailability } from './app/availability.js';
export { type CheckedContext, checkWebApp } from './app/check-web-app.js';
export type { ConfigOverrides, ConfigSource } from './app/config/load-config.js';
export { loadWebAppConfig } from './app/load-web-app-config.js';
export { appFolder } from './app/config/usual-files.js';
export { FastifyConfigurer } from './app/features/fastify-configurer.js';
export { inServlet } from './app/features/in-servlet.js';
export { servletBean } from './app/features/servlet-bean.js';
export type { MappingExplanation, RequestExplanation, RequestSketch } from './app/inspection/request-explanation.js';
export type { RouteDescription } from './app/inspection/route-description.js';
export type { ServletDescription } from './app/inspection/servlet-description.js';
export { type AppRoutes, RouteCheck, type RoutedPath, type ServletRoutes } from './app/routes/app-routes.js';
export { mvcPlugin, type MvcPluginOptions } from './app/mvc-plugin.js';
export { createWebApp, startWebApp, type WebApp } from './app/web-app.js';
export {
  defineWebApp,
  type FilterDefinition,
  type FilterReference,
  type InitParams,
  type ServletDefinition,
  type WebAppConfig,
} from './app/web-app-config.js';
export {
  ExceptionHandlerExceptionResolver,
  ResponseEntityExceptionHandler,
} from './controllers/exceptions/exception-handler-resolver.js';
export { HandlerFunctionAdapter } from './controllers/functions/handler-function-adapter.js';
export { validateForm } from './controllers/forms/validate-form.js';
export { InvocableHandlerMethod } from './controllers/adapter/invocable-handler-method.js';
export { RequestMappingHandlerAdapter } from './controllers/adapter/request-mapping-handler-adapter.js';
export { ResponseStatusExceptionResolver } from './controllers/exceptions/response-status-exception-resolver.js';
export {
  ExpressionValueMethodArgumentResolver,
  RequestPartMethodArgumentResolver,
  ResolvedByMethodArgumentResolver,
} from './controllers/arguments/decorator-resolvers.js';
export {
  MatrixVariableMethodArgumentResolver,
  PathVariableMethodArgumentResolver,
  RequestAttributeMethodArgumentResolver,
  RequestHeaderMethodArgumentResolver,
  RequestParamMethodArgumentResolver,
  ServletCookieValueMethodArgumentResolver,
  SessionAttributeMethodArgumentResolver,
} from './controllers/arguments/named-value-resolvers.js';
export { StandardArgumentResolver } from './controllers/arguments/standard-argument-resolver.js';
export {
  ErrorsMethodArgumentResolver,
  PrincipalMethodArgumentResolver,
  RedirectAttributesMethodArgumentResolver,
  ServletRequestMethodArgumentResolver,
  ServletResponseMethodArgumentResolver,
  SessionStatusMethodArgumentResolver,
} from './controllers/arguments/type-resolvers.js';
export {
  type AsyncProcessingInterceptor,
  CallableProcessingInterceptor,
  DeferredResultProcessingInterceptor,
} from './controllers/results/later/async-interceptors.js';
export { type Callable, DeferredResult, WebAsyncTask } from './controllers/results/later/deferred-result.js';
export { Field, type FieldType, formFields, mapOf, MapType } from './controllers/forms/field.js';
export { type Editor, Validator, WebDataBinder } from './controllers/forms/web-data-binder.js';
export { JsonMessageReader, JsonMessageWriter } from './controllers/bodies/json-messages.js';
export { HttpMessageConverter } from './controllers/bodies/message-converter.js';
export type {
  Answer,
  ArgsOption,
  ArgumentList,
  Arguments,
  CheckedHandler,
  HandlerDecorator,
  HandlerOptions,
  HandlerResult,
  ResultType,
  Sendable,
  Streamed,
} from './controllers/declarations/checked-types.js';
export {
  type AdviceOptions,
  ControllerAdvice,
  ExceptionHandler,
  InitBinder,
  RestControllerAdvice,
  SessionAttributes,
} from './controllers/declarations/controller-decorators.js';
export { HandlerMethod, type MethodParameter } from './controllers/declarations/handler-method.js';
export {
  BodyMark,
  Controller,
  CrossOrigin,
  DeleteMapping,
  GetMapping,
  type Mapping,
  type MappingDecorator,
  type MappingOptions,
  type OneOrMore,
  PatchMapping,
  PostMapping,
  PutMapping,
  RequestMapping,
  ResponseBody,
  RestController,
} from './controllers/declarations/mapping-decorators.js';
export {
  ParameterBinding,
  type ParameterSource,
  type ValueOptions,
} from './controllers/declarations/parameter-binding.js';
export {
  DeclaredPageable,
  Pageable,
  type PageableOptions,
  pageOf,
  PageType,
} from './controllers/declarations/paging.js';
export type { RequestCondition } from './controllers/declarations/request-condition.js';
export { DeclaredStatus, ResponseStatus } from './controllers/declarations/response-status.js';
export {
  type FunctionRoute,
  type HandlerFilterFunction,
  type RoutePredicate,
  RouterFunction,
} from './controllers/functions/router-function.js';
export { checkedHandler, type FunctionOptions } from './controllers/functions/checked-function.js';
export type { HandlerFunction, ServerRequest } from './controllers/functions/server-request.js';
export { RouterFunctionMapping } from './controllers/functions/router-function-mapping.js';
export {
  type HandlerInvocation,
  HandlerMethodArgumentResolver,
  type ModelAndViewContainer,
} from './controllers/arguments/argument-resolver.js';
export { RequestBodyAdvice, ResponseBodyAdvice } from './controllers/bodies/body-advice.js';
export { Model, RedirectAttributes, SessionStatus } from './controllers/model/model.js';
export {
  Arg,
  CookieValue,
  CurrentLocale,
  MatrixVariable,
  ModelAttribute,
  PathVariable,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestParam,
  RequestPart,
  resolvedBy,
  SessionAttribute,
  Validated,
} from './controllers/declarations/parameter-decorators.js';
export type {
  BodyDecorator,
  FormOptions,
  NamedValueDecorator,
  Supplied,
  ValidatedOption,
  ValueDecorator,
} from './controllers/declarations/parameter-types.js';
export { HandlerMethodReturnValueHandler } from './controllers/results/return-value-handler.js';
export { HttpEntityMethodProcessor } from './controllers/bodies/http-entity-method-processor.js';
export { ModelAttributeMethodProcessor } from './controllers/forms/model-attribute-method-processor.js';
export { ModelMethodProcessor } from './controllers/model/model-method-processor.js';
export { RequestResponseBodyMethodProcessor } from './controllers/bodies/request-response-body-method-processor.js';
export {
  AsyncTaskMethodReturnValueHandler,
  CallableMethodReturnValueHandler,
  DeferredResultMethodReturnValueHandler,
} from './controllers/results/later/async-handlers.js';
export { ResponseBodyEmitter, SseEmitter, StreamingResponseBody } from './controllers/results/streams/emitters.js';
export {
  HttpHeadersReturnValueHandler,
  HttpResponseReturnValueHandler,
  ResponseBodyEmitterReturnValueHandler,
  StreamingResponseBodyReturnValueHandler,
} from './controllers/results/response-handlers.js';
export { SseEvent, type SseFields } from './controllers/results/streams/server-sent-event.js';
export {
  MapMethodProcessor,
  ModelAndViewMethodReturnValueHandler,
  ViewMethodReturnValueHandler,
  ViewNameMethodReturnValueHandler,
} from './controllers/results/view-handlers.js';
export { RequestMappingHandlerMapping } from './controllers/routing/request-mapping-handler-mapping.js';
export { MappingKind } from './controllers/routing/mapping-kind.js';
export type { Route } from './controllers/routing/route.js';
export type { RouteVersions } from './controllers/routing/versions.js';
export {
  type CorsRegistry,
  type InterceptorRegistry,
  type ResourceHandlerRegistry,
  WebMvcConfigurer,
} from './controllers/settings/web-mvc-configurer.js';
export { type AccessLimit, AccessPolicy, type AccessRule } from './dispatcher/access/access-policy.js';
export type { RouteRules } from './dispatcher/access/path-rules.js';
export type { DispatcherOptions } from './dispatcher/dispatcher-options.js';
export { DispatcherServlet } from './dispatcher/dispatcher-servlet.js';
export { FrameworkServlet } from './dispatcher/framework-servlet.js';
export type {
  ContextConfig,
  ContextInitializer,
  FrameworkServletOptions,
} from './dispatcher/framework-servlet-options.js';
export { ServletRequestHandledEvent } from './dispatcher/request-handled-event.js';
export type { HttpUpgradeHandler, StopReason } from './http/connection/upgrade.js';
export type { Deprecation, VersioningOptions } from './http/headers/api-version.js';
export { CacheControl, type CacheDirectives } from './http/headers/cache-control.js';
export { checkNotModified, type Validators } from './http/response/conditional.js';
export type { ContentNegotiationOptions } from './http/headers/content-negotiation.js';
export { HttpEntity, type ResponseBuilder, ResponseEntity } from './http/response/entity.js';
export {
  AsyncRequestTimeoutException,
  ErrorResponseException,
  type ErrorResponseOptions,
  HttpMediaTypeNotAcceptableException,
  HttpMediaTypeNotSupportedException,
  HttpMessageNotReadableException,
  HttpRequestMethodNotSupportedException,
  LimitExceededException,
  MethodArgumentTypeMismatchException,
  MissingRequestValueException,
  NoHandlerFoundException,
  ResponseStatusException,
} from './http/errors/exceptions.js';
export { type HeadersInit, HttpHeaders } from './http/headers/headers.js';
export { html, SafeHtml } from './http/text/html.js';
export { HttpSession } from './http/request/http-session.js';
export type { Limits } from './http/request/limits.js';
export { MediaType } from './http/headers/media-type.js';
export { Page, type PageMetadata, PageRequest, type SortOrder } from './http/paging/page.js';
export { buildUrl } from './http/path/build-url.js';
export { type UrlValues } from './http/path/url-values.js';
export { ProblemDetail, type ProblemFields } from './http/errors/problem-detail.js';
export { HttpRequest, Principal } from './http/request/request.js';
export type { DispatcherType, HandlerMatch } from './http/request/request-target.js';
export { type CookieOptions, HttpResponse } from './http/response/response.js';
export { LocaleContextHolder, RequestContextHolder } from './servlet/current-request.js';
export type { ErrorPage, RequestError } from './servlet/error-responder.js';
export { Filter } from './servlet/filter.js';
export { HttpServlet } from './servlet/http-servlet.js';
export type { ServletConfig } from './servlet/init-parameters.js';
export type { LoggingOptions } from './servlet/server/logging.js';
export type { ServerLimits, ServerOptions, ShutdownOptions } from './servlet/server/server-options.js';
export { ServletContext, ServletContextListener } from './servlet/servlet-context.js';
export { MemorySessionStore, type MemorySessionStoreOptions } from './servlet/session/memory-session-store.js';
export type { NamedCookieOptions } from './servlet/session/session-cookie.js';
export type { SessionOptions } from './servlet/session/session-manager.js';
export {
  type SaveOutcome,
  type SessionChanges,
  type SessionLock,
  SessionStore,
} from './servlet/session/session-store.js';
export type { CorsOptions } from './strategies/cors/cors-options.js';
export type { Strategies } from './strategies/dispatch-state.js';
export { FlashMap, FlashMapManager } from './strategies/flash/flash-map.js';
export { type FlashOptions, SessionFlashMapManager } from './strategies/flash/session-flash-map-manager.js';
export {
  HandlerAdapter,
  HandlerExceptionResolver,
  HandlerMapping,
  HttpRequestHandler,
  SimpleController,
  type MappedRoute,
  type RouteVerdict,
} from './strategies/handler/contracts.js';
export { HandlerInterceptor } from './strategies/handler/handler-interceptor.js';
export { AbstractHandlerMapping, type HandlerReference } from './strategies/handler/abstract-handler-mapping.js';
export { HandlerExecutionChain, type RunnableChain } from './strategies/handler/execution-chain.js';
export type { InterceptorRegistration } from './strategies/handler/interceptor-registration.js';
export { DefaultHandlerExceptionResolver } from './strategies/handler/default-handler-exception-resolver.js';
export { MappedInterceptor, type PathSelection } from './strategies/handler/mapped-interceptor.js';
export { ResourceHttpRequestHandler } from './strategies/handler/resource-handler.js';
export type { ResourceOptions } from './strategies/handler/resource-options.js';
export { HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter } from './strategies/handler/simple-adapters.js';
export {
  type ExceptionMappingOptions,
  SimpleMappingExceptionResolver,
} from './strategies/handler/simple-mapping-exception-resolver.js';
export {
  BeanNameUrlHandlerMapping,
  SimpleUrlHandlerMapping,
  type UrlMappingOptions,
} from './strategies/handler/url-handler-mappings.js';
export { AcceptHeaderLocaleResolver } from './strategies/i18n/accept-header-locale-resolver.js';
export {
  type ChangeInterceptorOptions,
  LocaleChangeInterceptor,
  ThemeChangeInterceptor,
} from './strategies/i18n/change-interceptors.js';
export { FixedLocaleResolver } from './strategies/i18n/fixed-locale-resolver.js';
export { FixedThemeResolver } from './strategies/i18n/fixed-theme-resolver.js';
export type { LocaleOptions } from './strategies/i18n/locale-choice.js';
export { LocaleResolver } from './strategies/i18n/locale-resolver.js';
export { CookieLocaleResolver, SessionLocaleResolver } from './strategies/i18n/remembering-locale-resolvers.js';
export {
  CookieThemeResolver,
  SessionThemeResolver,
  type ThemeOptions,
} from './strategies/i18n/remembering-theme-resolvers.js';
export { ThemeResolver } from './strategies/i18n/theme-resolver.js';
export { ResourceBundleThemeSource, type Theme, ThemeSource } from './strategies/i18n/theme-source.js';
export {
  type MultipartContent,
  type MultipartField,
  MultipartFile,
  MultipartResolver,
} from './strategies/multipart/multipart-resolver.js';
export {
  type MultipartOptions,
  StandardMultipartResolver,
} from './strategies/multipart/standard-multipart-resolver.js';
export type {
  ControllerOptions,
  InterceptorReference,
  MvcOptions,
  PathMatchOptions,
} from './strategies/mvc-options.js';
export { RequestContextUtils } from './strategies/request-context-utils.js';
export { BeanNameViewResolver } from './strategies/view/bean-name-view-resolver.js';
export {
  BindingResult,
  type FieldError,
  MethodArgumentNotValidException,
  type ObjectError,
} from './strategies/view/binding-result.js';
export {
  type ContentNegotiatingOptions,
  ContentNegotiatingViewResolver,
} from './strategies/view/content-negotiating-view-resolver.js';
export { DefaultRequestToViewNameTranslator } from './strategies/view/default-view-name-translator.js';
export {
  type HandlebarsOptions,
  HandlebarsViewResolver,
} from './strategies/view/handlebars/handlebars-view-resolver.js';
export { ViewHelper, type ViewHelperCall } from './strategies/view/handlebars/view-helper.js';
export {
  type InternalResourceOptions,
  InternalResourceViewResolver,
} from './strategies/view/internal-resource-view-resolver.js';
export { AbstractView } from './strategies/view/abstract-view.js';
export { JsonView, type JsonViewOptions } from './strategies/view/json-view.js';
export { ModelAndView, ModelAndViewDefiningException } from './strategies/view/model-and-view.js';
export { type RedirectOptions, RedirectView } from './strategies/view/redirect-view.js';
export { UrlBasedViewResolver } from './strategies/view/url-based-view-resolver.js';
export { type ModelMap, RequestToViewNameTranslator, View, ViewResolver } from './strategies/view/view.js';
