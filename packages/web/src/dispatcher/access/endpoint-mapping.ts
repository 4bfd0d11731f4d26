import { PathPattern } from '../../http/path/path-pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import { AbstractHandlerMapping } from '../../strategies/handler/abstract-handler-mapping.js';
import type { MappedRoute, SimpleController } from '../../strategies/handler/contracts.js';
import type { ServletSettings } from '../../strategies/servlet-settings.js';
import { segmentsOf } from './guard.js';

/** Maps what an access policy answers by itself, such as a login. Its paths start below the context path. */
export class AccessEndpointMapping extends AbstractHandlerMapping {
  readonly endpoints: readonly { readonly pattern: PathPattern; readonly handler: SimpleController }[];

  constructor(
    endpoints: ReadonlyMap<string, SimpleController>,
    private readonly settings: ServletSettings,
  ) {
    super();
    this.endpoints = Array.from(endpoints, ([path, handler]) => ({
      pattern: new PathPattern(path, settings.paths.ignoresCase),
      handler,
    }));
  }

  protected getHandlerInternal(request: HttpRequest): SimpleController | undefined {
    if (request.method !== 'POST' || request.dispatcherType !== 'REQUEST') return undefined;
    const { lookupSegments } = request;
    const isSlashSpare = this.settings.ignoresTrailingSlash && lookupSegments.at(-1) === '';
    for (const dropsSlash of isSlashSpare ? [false, true] : [false]) {
      const found = this.endpoints.find(({ pattern }) => pattern.match(segmentsOf(request, dropsSlash)));
      if (!found) continue;
      request.match = {
        pattern: found.pattern.text,
        variables: {},
        segments: lookupSegments.slice(0, dropsSlash ? -1 : undefined),
      };
      return found.handler;
    }
    return undefined;
  }

  override listRoutes(): MappedRoute[] {
    return this.endpoints.map(({ pattern, handler }) => ({
      methods: ['POST'],
      patterns: [pattern.text],
      handler,
      isAbsolute: true,
    }));
  }

  override getHandlers(): SimpleController[] {
    return this.endpoints.map(({ handler }) => handler);
  }
}
