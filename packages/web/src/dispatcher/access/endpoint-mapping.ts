import { PathPattern } from '../../http/path/path-pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import { AbstractHandlerMapping } from '../../strategies/handler/abstract-handler-mapping.js';
import type { MappedRoute, SimpleController } from '../../strategies/handler/contracts.js';
import type { ServletSettings } from '../../strategies/servlet-settings.js';
import { segmentsOf } from './guard.js';

interface Endpoint {
  readonly method: 'GET' | 'POST';
  readonly pattern: PathPattern;
  readonly handler: SimpleController;
}

/** Maps what an access policy answers by itself, such as a login. Its paths start below the context path. */
export class AccessEndpointMapping extends AbstractHandlerMapping {
  readonly endpoints: readonly Endpoint[];

  constructor(
    endpoints: ReadonlyMap<string, SimpleController>,
    private readonly settings: ServletSettings,
  ) {
    super();
    this.endpoints = Array.from(endpoints, ([key, handler]) => ({
      method: key.startsWith('GET ') ? 'GET' : 'POST',
      pattern: new PathPattern(key.replace(/^GET /, ''), settings.paths.ignoresCase),
      handler,
    }));
  }

  protected getHandlerInternal(request: HttpRequest): SimpleController | undefined {
    if (request.dispatcherType !== 'REQUEST') return undefined;
    const { lookupSegments } = request;
    const isSlashSpare = this.settings.ignoresTrailingSlash && lookupSegments.at(-1) === '';
    for (const dropsSlash of isSlashSpare ? [false, true] : [false]) {
      const found = this.endpoints.find(
        ({ method, pattern }) => method === request.method && pattern.match(segmentsOf(request, dropsSlash)),
      );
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
    return this.endpoints.map(({ method, pattern, handler }) => ({
      methods: [method],
      patterns: [pattern.text],
      handler,
      isAbsolute: true,
    }));
  }

  override getHandlers(): SimpleController[] {
    return this.endpoints.map(({ handler }) => handler);
  }
}
