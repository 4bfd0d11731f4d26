import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';

/** Attributes that one request leaves for the request that its redirect causes. */
export class FlashMap {
  readonly attributes: Record<string, unknown> = {};
  /** The decoded path, with the context path, that the next request must have. Any, when absent. */
  targetPath: string | undefined;
  /** Parameters that the next request must have. */
  readonly targetParameters = new Map<string, string[]>();
}

/** Keeps flash maps between a redirect and the request that follows it. */
export abstract class FlashMapManager {
  /** Takes out the map that is meant for this request. It is asked on every request, so answer quickly when there is none. */
  abstract retrieveAndUpdate(request: HttpRequest, response: HttpResponse): Awaitable<FlashMap | undefined>;
  /** Is called before a redirect, with a map that is not empty. */
  abstract saveOutputFlashMap(flashMap: FlashMap, request: HttpRequest, response: HttpResponse): Awaitable<void>;
}
