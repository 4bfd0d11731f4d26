import type { ApplicationContext } from '@mvc/core';
import { FlashMap, type FlashMapManager } from './flash/flash-map.js';
import type { HttpRequest } from '../http/request.js';
import type { LocaleResolver } from './i18n/locale-resolver.js';
import type { ThemeResolver } from './i18n/theme-resolver.js';
import type { MultipartContent } from './multipart/multipart-resolver.js';
import { ERROR_ATTRIBUTE, type RequestError } from '../servlet/error-responder.js';

/** What the dispatcher knows of a request. Each gives `undefined` before a dispatcher has it. The pattern is in `request.match`. */
export const RequestContextUtils = {
  findApplicationContext: (request: HttpRequest): ApplicationContext | undefined => request.dispatch?.context,
  getLocaleResolver: (request: HttpRequest): LocaleResolver | undefined => request.dispatch?.strategies.localeResolver,
  getThemeResolver: (request: HttpRequest): ThemeResolver | undefined => request.dispatch?.strategies.themeResolver,
  getFlashMapManager: (request: HttpRequest): FlashMapManager | undefined =>
    request.dispatch?.strategies.flashMapManager,
  /** The flash attributes that the previous request left for this one. */
  getInputFlashMap: (request: HttpRequest): Readonly<Record<string, unknown>> | undefined =>
    request.dispatch?.inputFlashMap?.attributes,
  /** What is put here is saved when a redirect view is rendered. */
  getOutputFlashMap: (request: HttpRequest): FlashMap | undefined =>
    request.dispatch && (request.dispatch.outputFlashMap ??= new FlashMap()),
  /** The parts of a multipart request, which are read now if the resolver is lazy. */
  async getMultipartContent(request: HttpRequest): Promise<MultipartContent | undefined> {
    await request.dispatch?.resolveMultipart();
    return request.multipart;
  },
  /** On an error page, what went wrong. */
  getError: (request: HttpRequest): RequestError | undefined =>
    request.attributes.get(ERROR_ATTRIBUTE) as RequestError | undefined,
} as const;
