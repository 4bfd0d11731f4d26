import type { ApplicationContext } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import { dispatchOf } from '../../strategies/dispatch-state.js';
import { HandlerMapping, type MappedRoute, type RouteVerdict } from '../../strategies/handler/contracts.js';
import type { HandlerExecutionChain } from '../../strategies/handler/execution-chain.js';
import { WITH_INTERNAL } from '../../strategies/with-internal.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import type { DeclaredKind } from '../declarations/mapping-decorators.js';
import { ASKED_KIND, RequestMappingHandlerMapping } from './request-mapping-handler-mapping.js';
import { mappedRoute } from './route.js';

/** Asks a servlet's mappings of controllers for their methods of one `MappingKind`. */
export class KindHandlerMapping extends HandlerMapping {
  readonly #byServlet = new WeakMap<ApplicationContext, RequestMappingHandlerMapping[]>();

  constructor(
    private readonly kind: DeclaredKind,
    private readonly context: ApplicationContext,
  ) {
    super();
  }

  /** Any other handler, such as a default one, has its turn when that mapping is asked in the ordinary way. */
  async getHandler(request: HttpRequest): Promise<HandlerExecutionChain | undefined> {
    ASKED_KIND.set(request, this.kind);
    try {
      for (const mapping of this.#mappingsOf(dispatchOf(request)?.context)) {
        const chain = await mapping.getHandler(request);
        if (chain?.handler instanceof HandlerMethod && chain.handler.kind === this.kind) return chain;
      }
      return undefined;
    } finally {
      ASKED_KIND.set(request, undefined);
    }
  }

  override getHandlers(context = this.context): unknown[] {
    return this.listRoutes(context).map(({ handler }) => handler);
  }

  override listRoutes(context: ApplicationContext): MappedRoute[] {
    return this.#mappingsOf(context).flatMap((mapping) => mapping.routesOfKind(this.kind, context).map(mappedRoute));
  }

  override explainRoutes(request: HttpRequest, chain: HandlerExecutionChain | undefined): RouteVerdict[] {
    ASKED_KIND.set(request, this.kind);
    try {
      return this.#mappingsOf(dispatchOf(request)?.context).flatMap((mapping) => mapping.explainRoutes(request, chain));
    } finally {
      ASKED_KIND.set(request, undefined);
    }
  }

  /** A servlet whose mapping of controllers is no bean gets a standard one. */
  #mappingsOf(context = this.context): RequestMappingHandlerMapping[] {
    let mappings = this.#byServlet.get(context);
    if (!mappings) {
      const beans = context
        .getOrderedBeans(HandlerMapping, WITH_INTERNAL)
        .filter((each) => each instanceof RequestMappingHandlerMapping);
      mappings = beans.length > 0 ? beans : [context.createBean(RequestMappingHandlerMapping)];
      this.#byServlet.set(context, mappings);
    }
    return mappings;
  }
}
