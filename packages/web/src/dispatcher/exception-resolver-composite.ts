import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { HandlerExceptionResolver } from '../strategies/handler/contracts.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';

/** The default resolvers as one bean, so that a user's resolver goes before or after them all. */
export class HandlerExceptionResolverComposite extends HandlerExceptionResolver {
  constructor(private readonly resolvers: readonly HandlerExceptionResolver[]) {
    super();
  }

  resolveException(
    request: HttpRequest,
    response: HttpResponse,
    handler: unknown,
    error: unknown,
  ): Promise<ModelAndView | undefined> {
    return askResolvers(this.resolvers, request, response, handler, error);
  }
}

/** Gives the answer of the first resolver that takes the error. */
export async function askResolvers(
  resolvers: readonly HandlerExceptionResolver[],
  ...args: Parameters<HandlerExceptionResolver['resolveException']>
): Promise<ModelAndView | undefined> {
  for (const resolver of resolvers) {
    const modelAndView = await resolver.resolveException(...args);
    if (modelAndView) return modelAndView;
  }
  return undefined;
}
