import type { FastifyInstance, HTTPMethods } from 'fastify';
import type { ServletContainer } from '../servlet-container.js';

/** Marks the routes of an app. `hide` keeps them out of `@fastify/swagger`'s document. */
export const OWN_ROUTE = { config: { isMvcRoute: true }, schema: { hide: true } as object };

/** The methods for which no plugin has taken this wildcard URL. */
export function freeMethods(fastify: FastifyInstance, url: string): HTTPMethods[] {
  const rivals = url.endsWith('*') ? [url, ...(url === '/*' ? ['*'] : [])] : [];
  return fastify.supportedMethods.filter((method) => !rivals.some((each) => fastify.hasRoute({ method, url: each })));
}

/**
 * Lets plugins such as `@fastify/static` and `@fastify/cors` have wildcard routes where the app has its own.
 * Theirs come first, and what they pass to `reply.callNotFound` goes to the app. `fastify` is the scope that
 * the app is registered in, so no request reaches the app without that scope's hooks.
 */
export function shareWildcards(
  fastify: FastifyInstance,
  ownUrls: readonly string[],
  container: ServletContainer,
): void {
  const isRival = (url: string): boolean => url.endsWith('*') && ownUrls.includes(url === '*' ? '/*' : url);
  // A route with a constraint is no duplicate, and outranks one without. This constraint holds for every host.
  fastify.addHook('onRoute', (route) => {
    if (isRival(route.url) && !isOwnRoute(route) && Object.keys(route.constraints ?? {}).length === 0) {
      route.constraints = { host: /^/ };
    }
  });
  fastify.addHook('onRequest', (request, reply, done) => {
    const { callNotFound } = reply;
    reply.callNotFound = () => {
      reply.callNotFound = callNotFound;
      const { url, config } = request.routeOptions;
      if (!url?.endsWith('*') || isOwnRoute({ config }) || !ownUrls.some((own) => covers(own, request.url))) {
        return reply.callNotFound();
      }
      container.handle(request, reply, !isRival(url));
      // An async handler returns this, and Fastify then waits for the response instead of sending an empty one.
      return reply;
    };
    done();
  });
}

function covers(route: string, url: string): boolean {
  const plain = route.replaceAll('::', ':');
  return plain.endsWith('*') ? url.startsWith(plain.slice(0, -1)) : url.split('?', 1)[0] === plain;
}

export function isOwnRoute({ config }: { readonly config?: object }): boolean {
  return config !== undefined && 'isMvcRoute' in config;
}
