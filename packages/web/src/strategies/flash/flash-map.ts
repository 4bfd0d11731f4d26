import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';

/** Attributes that one request leaves for the request that its redirect causes. */
export class FlashMap {
  /** The values that are added to the next request's model. */
  readonly attributes: Record<string, unknown> = {};
  /**
   * The decoded path, with the context path, that the next request must have. If it is `undefined`, any path matches.
   */
  targetPath: string | undefined;
  /** Parameters that the next request must have. */
  readonly targetParameters = new Map<string, string[]>();
}

/** Keeps flash maps between a redirect and the request that follows it. */
export abstract class FlashMapManager {
  /**
   * Removes and returns the flash map that is meant for this request. It is called for every request, so return quickly
   * when there is none.
   */
  abstract retrieveAndUpdate(request: HttpRequest, response: HttpResponse): Awaitable<FlashMap | undefined>;
  /** Is called before a redirect, with a map that is not empty. */
  abstract saveOutputFlashMap(flashMap: FlashMap, request: HttpRequest, response: HttpResponse): Awaitable<void>;
}
