import type { ApplicationContext, Awaitable } from '@mvc/core';
import {
  type HandlerInvocation,
  type HandlerMethod,
  type HttpRequest,
  type HttpResponse,
  InvocableHandlerMethod,
  type ModelAndView,
  RequestMappingHandlerAdapter,
} from '@mvc/web';
import { Endpoint } from './endpoint.js';
import { agreeOnHandshake } from './handshake.js';
import { SOCKETS } from './socket-kind.js';
import { SocketRun } from './socket-run.js';
import type { SocketServer } from './socket-server.js';

/** Resolves the arguments of a `@WebSocketMapping` method during the handshake, and calls it once the socket is open. */
export class WebSocketHandlerAdapter extends RequestMappingHandlerAdapter {
  readonly #servletContexts = new WeakMap<HandlerMethod, ApplicationContext>();

  constructor(
    private readonly server: SocketServer,
    private readonly context: ApplicationContext,
  ) {
    super();
  }

  override supports(handler: unknown): boolean {
    return SOCKETS.includes(handler);
  }

  override prepare(handler: HandlerMethod, context = this.context): void {
    this.#servletContexts.set(handler, context);
    return super.prepare(handler, context);
  }

  protected override invokeHandlerMethod(
    request: HttpRequest,
    response: HttpResponse,
    method: HandlerMethod,
  ): Awaitable<ModelAndView | undefined> {
    // A controller that is no singleton is made now, while it can still refuse the handshake or start a session.
    void method.bean;
    return super.invokeHandlerMethod(request, response, method);
  }

  protected override createInvocableHandlerMethod(method: HandlerMethod): InvocableHandlerMethod {
    return new SocketMethod(new Endpoint(method, this.#servletContexts.get(method) ?? this.context), this.server);
  }
}

class SocketMethod extends InvocableHandlerMethod {
  constructor(
    private readonly endpoint: Endpoint,
    private readonly server: SocketServer,
  ) {
    super(endpoint.method);
  }

  override async invokeAndHandle(invocation: HandlerInvocation): Promise<void> {
    const { endpoint, server } = this;
    const { request, response } = invocation;
    const protocol = agreeOnHandshake(request, endpoint.protocols);
    const args = await this.getMethodArgumentValues(invocation);
    const call = (socket: unknown): unknown => this.doInvoke(args.with(endpoint.index, socket), invocation);
    response.upgrade(new SocketRun(server, endpoint, request, protocol, call));
  }
}
