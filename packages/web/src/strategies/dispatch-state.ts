import type { ApplicationContext } from '@mvc/core';
import type { FlashMap, FlashMapManager } from './flash/flash-map.js';
import type { HandlerAdapter, HandlerExceptionResolver, HandlerMapping } from './handler/contracts.js';
import type { ContentNegotiation } from '../http/content-negotiation.js';
import type { MediaType } from '../http/media-type.js';
import type { LocaleResolver } from './i18n/locale-resolver.js';
import type { ThemeResolver } from './i18n/theme-resolver.js';
import type { MultipartResolver } from './multipart/multipart-resolver.js';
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
  readonly negotiation: ContentNegotiation;
  readonly inputFlashMap: FlashMap | undefined;
  /** Saved by a redirect view. */
  outputFlashMap: FlashMap | undefined;
  /** The handler's converted `@PathVariable` arguments, which views get too. */
  pathVariables: Record<string, unknown> | undefined;
  /** What the matched mapping declared in `produces`. */
  producibleTypes: readonly MediaType[] | undefined;
  /** What ends each event stream that is open on this context. */
  readonly endlessStreams: Set<() => void>;
  /** Reads a multipart body that was left for later. */
  resolveMultipart(): Promise<void> | void;
  /** Tells the interceptors that the result will come later. */
  startConcurrentHandling(): Promise<void> | void;
}
