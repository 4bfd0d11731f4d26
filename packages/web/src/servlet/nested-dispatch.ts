import { type Awaitable, MvcError } from '@mvc/core';
import { encodeUrl } from '../http/path/url-values.js';
import type { DispatcherType, RequestTarget } from '../http/request/request-target.js';
import type { ServletExchange } from './servlet-exchange.js';
import type { Located, ServletMapper } from './servlet-mapper.js';

/** Gives a request another target while `serve` runs: a forward, an include or an error page. */
export async function dispatchNested(
  exchange: ServletExchange,
  path: string,
  type: DispatcherType,
  mapper: ServletMapper,
  serve: (exchange: ServletExchange) => Awaitable<void>,
): Promise<void> {
  const { request, response } = exchange;
  const { target, match } = request;
  const { dispatchDepth } = request.limits;
  if (depthOf(target) >= dispatchDepth) {
    throw new MvcError(
      'MVC_DISPATCH_LOOP',
      `Forwards and includes are nested over the limit of ${dispatchDepth} (limits.dispatchDepth).`,
    );
  }
  // A forward from inside an include can only add to the page around it.
  const effective = target.type === 'INCLUDE' ? 'INCLUDE' : type;
  if (effective === 'FORWARD' && !response.reset()) {
    throw new MvcError('MVC_BAD_RESPONSE', 'It is too late to forward: the response has begun.');
  }

  const url = path.startsWith('/')
    ? encodeUrl((target as Located).context.path + path)
    : relativeTo(target.requestURI, encodeUrl(path));
  const attributes = effective === 'INCLUDE' ? new Map(request.attributes) : undefined;
  const next: Located = mapper.locate(url, type === 'ERROR' ? 'GET' : target.method, effective, target as Located);
  request.retarget(type === 'ERROR' && !url.includes('?') ? { ...next, queryString: undefined } : next);
  try {
    await serve(exchange);
    await response.finishSending();
    if (effective !== 'INCLUDE' && !response.isCommitted) response.send();
  } finally {
    request.retarget(target);
    request.match = match;
    if (attributes) {
      request.attributes.clear();
      for (const [name, value] of attributes) request.attributes.set(name, value);
    }
  }
}

function depthOf({ previous }: RequestTarget): number {
  return previous ? depthOf(previous) + 1 : 0;
}

function relativeTo(requestURI: string, path: string): string {
  const { pathname, search } = new URL(`./${path}`, `http://localhost${requestURI}`);
  return pathname + search;
}
