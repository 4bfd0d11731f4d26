import type { ApplicationContext } from '@mvc/core';
import type { MediaType } from '../http/headers/media-type.js';
import { type HttpRequest, LOCALE_SOURCE } from '../http/request/request.js';
import { RequestLocal } from '../http/request/request-local.js';
import type { UpgradeRoutes } from '../servlet/upgrade-routes.js';
import type { CorsOptions } from './cors/cors-options.js';
import type { FlashMap, FlashMapManager } from './flash/flash-map.js';
import type { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from './handler/contracts.js';
import { CHAIN_RUNNER, type ChainRunner } from './handler/execution-chain.js';
import type { LocaleResolver } from './i18n/locale-resolver.js';
import type { ThemeResolver } from './i18n/theme-resolver.js';
import type { MultipartResolver } from './multipart/multipart-resolver.js';
import { ServletSettings } from './servlet-settings.js';
import type { RequestToViewNameTranslator, ViewResolver } from './view/view.js';

/** The strategies that a `DispatcherServlet` uses, as its `initStrategies` found them. */
export interface Strategies {
  /** Reads uploads. It is `undefined` when the servlet reads none. */
  readonly multipartResolver: MultipartResolver | undefined;
  /** Decides `request.locale`. */
  readonly localeResolver: LocaleResolver;
  /** Decides the theme of each request. */
  readonly themeResolver: ThemeResolver;
  /** They find the handler of a request, and are asked in this order. */
  readonly handlerMappings: readonly HandlerMapping[];
  /** They call handlers. The first one that supports a handler is used. */
  readonly handlerAdapters: readonly HandlerAdapter[];
  /** They turn errors into responses, and are asked in this order. */
  readonly handlerExceptionResolvers: readonly HandlerExceptionResolver[];
  /** Names the view when a handler names none. */
  readonly viewNameTranslator: RequestToViewNameTranslator;
  /** They find the view for a name, and are asked in this order. */
  readonly viewResolvers: readonly ViewResolver[];
  /** Keeps flash attributes between a redirect and the next request. */
  readonly flashMapManager: FlashMapManager;
}

/** What strategies can learn of, and tell to, the dispatch that they are part of. */
export interface DispatchState {
  readonly context: ApplicationContext;
  readonly strategies: Strategies;
  /** Those of the servlet at work. Strategies may serve several servlets, so they keep none of their own. */
  readonly settings: ServletSettings;
  readonly upgradeRoutes: UpgradeRoutes;
  readonly inputFlashMap: FlashMap | undefined;
  /** Saved if the response is a redirect. */
  outputFlashMap: FlashMap | undefined;
  /** The handler's converted `@PathVariable` arguments, which views get too. */
  pathVariables: Record<string, unknown> | undefined;
  /** What the matched mapping declared in `produces`. */
  producibleTypes: readonly MediaType[] | undefined;
  /** What ends each event stream that is open on this context. */
  readonly endlessStreams: Set<() => void>;
  /** What the `getCorsConfiguration` of a mapping gave for the handler that it found. */
  mappedCors: { readonly handler: unknown; readonly options: CorsOptions | undefined } | undefined;
  readonly run: ChainRunner & {
    /** Tells the interceptors that the result will come later. */
    startConcurrentHandling(): Promise<void>;
  };
}

const DISPATCH = new RequestLocal<DispatchState>();
const DEFAULT_SETTINGS = new ServletSettings({});

/** The dispatch that is at work on a request or, afterwards, the one that the client asked for. */
export function dispatchOf(request: HttpRequest): DispatchState | undefined {
  return DISPATCH.get(request);
}

export function setDispatch(request: HttpRequest, dispatch: DispatchState): void {
  DISPATCH.set(request, dispatch);
  CHAIN_RUNNER.set(request, dispatch.run);
  LOCALE_SOURCE.set(request, dispatch.strategies.localeResolver);
}

/** The defaults apply to a strategy that is called outside a dispatcher. */
export function servletSettingsOf(request: HttpRequest): ServletSettings {
  return DISPATCH.get(request)?.settings ?? DEFAULT_SETTINGS;
}
