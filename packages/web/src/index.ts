export { ApplicationAvailability } from './app/availability.js';
export { checkWebApp } from './app/check-web-app.js';
export { type ConfigOverrides, type ConfigSource, loadWebAppConfig } from './app/config/load-config.js';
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
  type HandlerInvocation,
  HandlerMethodArgumentResolver,
  type ModelAndViewContainer,
} from './arguments/argument-resolver.js';
export { RequestBodyAdvice, ResponseBodyAdvice } from './arguments/body-advice.js';
export { Model, RedirectAttributes, SessionStatus } from './arguments/model.js';
export {
  Arg,
  CookieValue,
  CurrentLocale,
  MatrixVariable,
  ModelAttribute,
  type NamedValueDecorator,
  PathVariable,
  RequestAttribute,
  RequestBody,
  RequestHeader,
  RequestParam,
  RequestPart,
  resolvedBy,
  SessionAttribute,
  Validated,
} from './arguments/parameter-decorators.js';
export {
  BindingResult,
  type FieldError,
  MethodArgumentNotValidException,
  type ObjectError,
} from './binding/binding-result.js';
export { Field, type FieldType, formFields, mapOf, MapType } from './binding/field.js';
export { type Editor, Validator, WebDataBinder } from './binding/web-data-binder.js';
export {
  type AdviceOptions,
  ControllerAdvice,
  ExceptionHandler,
  InitBinder,
  RestControllerAdvice,
  SessionAttributes,
} from './controller/controller-decorators.js';
export {
  ExceptionHandlerExceptionResolver,
  ResponseEntityExceptionHandler,
} from './controller/exception-handler-resolver.js';
export { HandlerFunctionAdapter } from './controller/handler-function-adapter.js';
export { RequestMappingHandlerAdapter } from './controller/request-mapping-handler-adapter.js';
export { HttpMessageConverter } from './converters/message-converter.js';
export type { CorsOptions } from './cors/cors-options.js';
export type { Strategies } from './dispatcher/dispatch-state.js';
export type { ContextConfig, ContextInitializer, DispatcherOptions } from './dispatcher/dispatcher-options.js';
export { DispatcherServlet } from './dispatcher/dispatcher-servlet.js';
export { RequestContextUtils } from './dispatcher/request-context-utils.js';
export { ServletRequestHandledEvent } from './dispatcher/request-handled-event.js';
export { FlashMap, FlashMapManager } from './flash/flash-map.js';
export { type FlashOptions, SessionFlashMapManager } from './flash/session-flash-map-manager.js';
export {
  type FunctionRoute,
  type HandlerFilterFunction,
  type HandlerFunction,
  type RoutePredicate,
  RouterFunction,
  type ServerRequest,
} from './functional/router-function.js';
export { RouterFunctionMapping } from './functional/router-function-mapping.js';
export { annotate, type Annotator } from './handler/annotations.js';
export {
  type ChangeInterceptorOptions,
  LocaleChangeInterceptor,
  ThemeChangeInterceptor,
} from './handler/change-interceptors.js';
export {
  HandlerAdapter,
  HandlerExceptionResolver,
  HandlerExecutionChain,
  HandlerInterceptor,
  HandlerMapping,
  HttpRequestHandler,
  SimpleController,
} from './handler/contracts.js';
export {
  DeclaredStatus,
  DefaultHandlerExceptionResolver,
  ResponseStatus,
  ResponseStatusExceptionResolver,
} from './handler/default-exception-resolvers.js';
export { HandlerMethod, type MethodParameter } from './handler/handler-method.js';
export { MappedInterceptor, type PathSelection } from './handler/mapped-interceptor.js';
export type { ControllerOptions, InterceptorReference, MvcOptions, PathMatchOptions } from './handler/mvc-options.js';
export { ParameterBinding, type ParameterSource, type ValueOptions } from './handler/parameter-binding.js';
export { HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter } from './handler/simple-adapters.js';
export {
  BeanNameUrlHandlerMapping,
  type HandlerReference,
  SimpleUrlHandlerMapping,
  type UrlMappingOptions,
} from './handler/url-handler-mappings.js';
export {
  type CorsRegistry,
  type InterceptorRegistry,
  type ResourceHandlerRegistry,
  WebMvcConfigurer,
} from './handler/web-mvc-configurer.js';
export { CacheControl, type CacheDirectives } from './http/cache-control.js';
export { checkNotModified, type Validators } from './http/conditional.js';
export type { ContentNegotiationOptions } from './http/content-negotiation.js';
export { HttpEntity, type ResponseBuilder, ResponseEntity } from './http/entity.js';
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
} from './http/exceptions.js';
export { type HeadersInit, HttpHeaders } from './http/headers.js';
export { HttpSession } from './http/http-session.js';
export type { Limits } from './http/limits.js';
export { MediaType } from './http/media-type.js';
export { ProblemDetail, type ProblemFields } from './http/problem-detail.js';
export { HttpRequest, Principal } from './http/request.js';
export type { DispatcherType, HandlerMatch } from './http/request-target.js';
export { type CookieOptions, HttpResponse } from './http/response.js';
export { AcceptHeaderLocaleResolver } from './i18n/accept-header-locale-resolver.js';
export { FixedLocaleResolver } from './i18n/fixed-locale-resolver.js';
export { FixedThemeResolver } from './i18n/fixed-theme-resolver.js';
export type { LocaleOptions } from './i18n/locale-choice.js';
export { LocaleResolver } from './i18n/locale-resolver.js';
export { CookieLocaleResolver, SessionLocaleResolver } from './i18n/remembering-locale-resolvers.js';
export { CookieThemeResolver, SessionThemeResolver, type ThemeOptions } from './i18n/remembering-theme-resolvers.js';
export { ThemeResolver } from './i18n/theme-resolver.js';
export { ResourceBundleThemeSource, type Theme, ThemeSource } from './i18n/theme-source.js';
export type { MappingExplanation, RequestExplanation, RequestSketch } from './inspection/request-explanation.js';
export type { RouteDescription } from './inspection/route-description.js';
export type { ServletDescription } from './inspection/servlet-description.js';
export {
  type MultipartContent,
  type MultipartField,
  MultipartFile,
  MultipartResolver,
} from './multipart/multipart-resolver.js';
export { type MultipartOptions, StandardMultipartResolver } from './multipart/standard-multipart-resolver.js';
export { buildUrl, type UrlValues } from './path/build-url.js';
export { ResourceHttpRequestHandler, type ResourceOptions } from './resources/resource-handler.js';
export { type Callable, DeferredResult, WebAsyncTask } from './returns/deferred-result.js';
export { ResponseBodyEmitter, SseEmitter, StreamingResponseBody } from './returns/emitters.js';
export { HandlerMethodReturnValueHandler } from './returns/return-value-handler.js';
export { SseEvent, type SseFields } from './returns/server-sent-event.js';
export type { RequestCondition } from './routing/conditions.js';
export {
  BodyMark,
  Controller,
  CrossOrigin,
  DeleteMapping,
  GetMapping,
  type Mapping,
  type MappingOptions,
  type OneOrMore,
  PatchMapping,
  PostMapping,
  PutMapping,
  RequestMapping,
  ResponseBody,
  RestController,
} from './routing/mapping-decorators.js';
export { RequestMappingHandlerMapping, type Route } from './routing/request-mapping-handler-mapping.js';
export type { LoggingOptions } from './server/logging.js';
export type { ServerLimits, ServerOptions, ShutdownOptions } from './server/server-options.js';
export { LocaleContextHolder, RequestContextHolder } from './servlet/current-request.js';
export type { ErrorPage, RequestError } from './servlet/error-responder.js';
export { Filter } from './servlet/filter.js';
export { HttpServlet } from './servlet/http-servlet.js';
export type { ServletConfig } from './servlet/init-parameters.js';
export { ServletContext, ServletContextListener } from './servlet/servlet-context.js';
export { MemorySessionStore, type MemorySessionStoreOptions } from './session/memory-session-store.js';
export type { NamedCookieOptions } from './session/session-cookie.js';
export type { SessionOptions } from './session/session-manager.js';
export { type SaveOutcome, type SessionChanges, type SessionLock, SessionStore } from './session/session-store.js';
export { BeanNameViewResolver } from './view/bean-name-view-resolver.js';
export {
  type ContentNegotiatingOptions,
  ContentNegotiatingViewResolver,
} from './view/content-negotiating-view-resolver.js';
export { DefaultRequestToViewNameTranslator } from './view/default-view-name-translator.js';
export { type HandlebarsOptions, HandlebarsViewResolver } from './view/handlebars/handlebars-view-resolver.js';
export { html, SafeHtml } from './view/handlebars/html.js';
export { ViewHelper, type ViewHelperCall } from './view/handlebars/view-helper.js';
export { type InternalResourceOptions, InternalResourceViewResolver } from './view/internal-resource-view-resolver.js';
export { JsonView, type JsonViewOptions } from './view/json-view.js';
export { ModelAndView, ModelAndViewDefiningException } from './view/model-and-view.js';
export { type RedirectOptions, RedirectView } from './view/redirect-view.js';
export { UrlBasedViewResolver } from './view/url-based-view-resolver.js';
export { type ModelMap, RequestToViewNameTranslator, View, ViewResolver } from './view/view.js';
