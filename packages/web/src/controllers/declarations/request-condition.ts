import type { HttpRequest } from '../../http/request/request.js';

/** A condition of your own on a mapping. A request that fails it gets 404, unless another mapping takes it. */
export interface RequestCondition {
  /** Whether the mapping may take this request. */
  matches(request: HttpRequest): boolean;
  /** Chooses between two mappings whose conditions both match. Return a negative number to prefer this one. */
  compareTo?(other: RequestCondition, request: HttpRequest): number;
}
