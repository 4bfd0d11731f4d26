import { PathPattern } from '../../http/path/path-pattern.js';
import type { HttpRequest } from '../../http/request.js';
import { HandlerExecutionChain, HandlerMapping, type SimpleController } from '../../strategies/handler/contracts.js';
import { segmentsOf } from './guard.js';

/** Maps what an access policy answers by itself, such as a login. Its paths start below the context path. */
export class AccessEndpointMapping extends HandlerMapping {
  readonly endpoints: readonly { readonly pattern: PathPattern; readonly handler: SimpleController }[];

  constructor(endpoints: ReadonlyMap<string, SimpleController>) {
    super();
    this.endpoints = Array.from(endpoints, ([path, handler]) => ({ pattern: new PathPattern(path), handler }));
  }

  getHandler(request: HttpRequest): HandlerExecutionChain | undefined {
    if (request.method !== 'POST' || request.dispatcherType !== 'REQUEST') return undefined;
    const segments = segmentsOf(request);
    const found = this.endpoints.find(({ pattern }) => pattern.match(segments));
    return found && new HandlerExecutionChain(found.handler);
  }

  override getHandlers(): SimpleController[] {
    return this.endpoints.map(({ handler }) => handler);
  }

  override ignoresParameters(): boolean {
    return true;
  }
}
