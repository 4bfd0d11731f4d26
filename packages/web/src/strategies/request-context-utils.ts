import type { ApplicationContext } from '@mvc/core';
import type { HttpRequest } from '../http/request/request.js';
import { ERROR_ATTRIBUTE, type RequestError } from '../servlet/error-responder.js';
import { dispatchOf, type Strategies } from './dispatch-state.js';
import type { FlashMap, FlashMapManager } from './flash/flash-map.js';
import { newOutputFlashMap } from './flash/output-flash-map.js';
import type { LocaleResolver } from './i18n/locale-resolver.js';
import type { ThemeResolver } from './i18n/theme-resolver.js';
import type { MultipartContent } from './multipart/multipart-resolver.js';
import { multipartOf, readMultipart } from './multipart/read-multipart.js';

/**
 * Reads what the dispatcher knows about a request. Each function returns `undefined` before a dispatcher has the
 * request. The matched pattern is in `request.match`.
 */
export const RequestContextUtils = {
  /** The context of the servlet that is handling the request. */
  findApplicationContext: (request: HttpRequest): ApplicationContext | undefined => dispatchOf(request)?.context,
  /** The strategies that the request began with. After a live refresh, the servlet itself has newer ones. */
  getStrategies: (request: HttpRequest): Strategies | undefined => dispatchOf(request)?.strategies,
  getLocaleResolver: (request: HttpRequest): LocaleResolver | undefined =>
    dispatchOf(request)?.strategies.localeResolver,
  getThemeResolver: (request: HttpRequest): ThemeResolver | undefined => dispatchOf(request)?.strategies.themeResolver,
  getFlashMapManager: (request: HttpRequest): FlashMapManager | undefined =>
    dispatchOf(request)?.strategies.flashMapManager,
  /** The flash attributes that the previous request left for this one. */
  getInputFlashMap: (request: HttpRequest): Readonly<Record<string, unknown>> | undefined =>
    dispatchOf(request)?.inputFlashMap?.attributes,
  /** The flash map for the next request. It is saved only if the response is a redirect. */
  getOutputFlashMap: (request: HttpRequest): FlashMap | undefined => {
    const dispatch = dispatchOf(request);
    return dispatch && (dispatch.outputFlashMap ??= newOutputFlashMap(dispatch.strategies.flashMapManager, request));
  },
  /** The parts of a multipart request, which are read now if the resolver is lazy. */
  async getMultipartContent(request: HttpRequest): Promise<MultipartContent | undefined> {
    await readMultipart(request);
    return multipartOf(request);
  },
  /** On an error page, what went wrong. */
  getError: (request: HttpRequest): RequestError | undefined =>
    request.attributes.get(ERROR_ATTRIBUTE) as RequestError | undefined,
} as const;
