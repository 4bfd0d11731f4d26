import type { ApplicationContext, Awaitable } from '@mvc/core';
import {
  type HandlerExecutionChain,
  HandlerMapping,
  type HttpRequest,
  type MappedRoute,
  type RouteVerdict,
} from '@mvc/web';
import { PROTOCOL, SOCKETS } from './socket-kind.js';

/** Maps handshakes to `@WebSocketMapping` methods, and leaves every other request to the next mapping. */
export class WebSocketHandlerMapping extends HandlerMapping {
  readonly #methods: HandlerMapping;

  constructor(context: ApplicationContext) {
    super();
    this.#methods = SOCKETS.newHandlerMapping(context);
  }

  getHandler(request: HttpRequest): Awaitable<HandlerExecutionChain | undefined> {
    return request.upgrade === PROTOCOL ? this.#methods.getHandler(request) : undefined;
  }

  override getHandlers(context?: ApplicationContext): Iterable<unknown> {
    return this.#methods.getHandlers?.(context) ?? [];
  }

  override listRoutes(context: ApplicationContext): MappedRoute[] {
    return Array.from(this.#methods.listRoutes?.(context) ?? [], (route) => ({ ...route, upgrade: PROTOCOL }));
  }

  override explainRoutes(request: HttpRequest, chain: HandlerExecutionChain | undefined): RouteVerdict[] {
    return Array.from(this.#methods.explainRoutes?.(request, chain) ?? [], ({ route, verdict }) => ({
      route,
      verdict: request.upgrade === PROTOCOL ? verdict : 'takes only a handshake (Upgrade: websocket)',
    }));
  }
}
