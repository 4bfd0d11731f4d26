import type { HttpRequest } from '../../http/request.js';

/** A condition of your own on a mapping. A request that fails it gets 404, unless another mapping takes it. */
export interface RequestCondition {
  matches(request: HttpRequest): boolean;
  /** Breaks a tie between two mappings whose conditions both match. Negative prefers this one. */
  compareTo?(other: RequestCondition, request: HttpRequest): number;
}
