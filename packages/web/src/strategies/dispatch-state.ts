import type { ApplicationContext } from '@mvc/core';
import type { MediaType } from '../http/media-type.js';
import { type HttpRequest, LOCALE_SOURCE } from '../http/request.js';
import { RequestLocal } from '../http/request-local.js';
import type { FlashMap, FlashMapManager } from './flash/flash-map.js';
import type { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from './handler/contracts.js';
import type { LocaleResolver } from './i18n/locale-resolver.js';
import type { ThemeResolver } from './i18n/theme-resolver.js';
import type { MultipartResolver } from './multipart/multipart-resolver.js';
import { ServletSettings } from './servlet-settings.js';
import type { RequestToViewNameTranslator, ViewResolver } from './view/view.js';

/** What `initStrategies` found. */
export interface Strategies {
  readonly multipartResolver: MultipartResolver | undefined;
  readonly localeResolver: LocaleResolver;
  readonly themeResolver: ThemeResolver;
  readonly handlerMappings: readonly HandlerMapping[];
  readonly handlerAdapters: readonly HandlerAdapter[];
  readonly handlerExceptionResolvers: readonly HandlerExceptionResolver[];
  readonly viewNameTranslator: RequestToViewNameTranslator;
  readonly viewResolvers: readonly ViewResolver[];
  readonly flashMapManager: FlashMapManager;
}

/** What strategies can learn of, and tell to, the dispatch that they are part of. */
export interface DispatchState {
  readonly context: ApplicationContext;
  readonly strategies: Strategies;
  /** Those of the servlet at work. Strategies may serve several servlets, so they keep none of their own. */
  readonly settings: ServletSettings;
  readonly inputFlashMap: FlashMap | undefined;
  /** Saved if the response is a redirect. */
  outputFlashMap: FlashMap | undefined;
  /** The handler's converted `@PathVariable` arguments, which views get too. */
  pathVariables: Record<string, unknown> | undefined;
  /** What the matched mapping declared in `produces`. */
  producibleTypes: readonly MediaType[] | undefined;
  /** What ends each event stream that is open on this context. */
  readonly endlessStreams: Set<() => void>;
  /** Tells the interceptors that the result will come later. */
  startConcurrentHandling(): Promise<void> | void;
}

const DISPATCH = new RequestLocal<DispatchState>();
const DEFAULT_SETTINGS = new ServletSettings({});

/** The dispatch that is at work on a request or, afterwards, the one that the client asked for. */
export function dispatchOf(request: HttpRequest): DispatchState | undefined {
  return DISPATCH.get(request);
}

export function setDispatch(request: HttpRequest, dispatch: DispatchState): void {
  DISPATCH.set(request, dispatch);
  LOCALE_SOURCE.set(request, dispatch.strategies.localeResolver);
}

/** The defaults apply to a strategy that is called outside a dispatcher. */
export function servletSettingsOf(request: HttpRequest): ServletSettings {
  return DISPATCH.get(request)?.settings ?? DEFAULT_SETTINGS;
}
