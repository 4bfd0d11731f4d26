import { isNativeError } from 'node:util/types';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { isClosed } from '../../http/connection/connection-state.js';
import { METHODS } from '../../http/connection/node-http.js';
import { ErrorResponseException } from '../../http/errors/exceptions.js';
import type { HeadersInit } from '../../http/headers/headers.js';
import type { ServletContainer } from '../servlet-container.js';
import { freeMethods, OWN_ROUTE, shareWildcards } from './shared-wildcards.js';

/** What Fastify and its plugins throw. */
type HookError = Error & { code?: unknown; statusCode?: unknown; status?: unknown; headers?: HeadersInit };
type OnError = (error: HookError, request: FastifyRequest, reply: FastifyReply) => void;

/** Gives the container every request that no other route takes. `configure` adds its plugins and routes first. */
export async function mountEverywhere(
  fastify: FastifyInstance,
  container: ServletContainer,
  configure?: (fastify: FastifyInstance) => unknown,
): Promise<void> {
  const standardErrorHandler = fastify.errorHandler;
  await configure?.(fastify);
  await fastify.after();
  // Plugins attach themselves to routes, so a method without a route would slip past a rate limit.
  for (const method of METHODS) {
    if (!fastify.supportedMethods.includes(method)) fastify.addHttpMethod(method, { hasBody: true });
  }
  const refuse: OnError = (error, request, reply) => container.refuse(request, reply, translate(error, reply));
  const cut: OnError = (err, request, reply) => {
    container.logger.error({ err, reqId: request.id }, 'A Fastify hook failed on the answer to its own failure');
    reply.hijack().raw.destroy();
  };
  const answersErrors = fastify.errorHandler === standardErrorHandler;
  shareWildcards(fastify, ['/*'], container);
  await fastify.register(async (outer) => {
    // The standard handler would show the client the message.
    if (answersErrors) outer.setErrorHandler(cut);
    await outer.register(async (scope) => mountRoutes(scope, ['/*'], container, answersErrors ? refuse : undefined));
  });
}

/** Gives the container these URLs, in a scope of their own so that the other routes keep their body parsers. */
export function mountRoutes(
  scope: FastifyInstance,
  urls: readonly string[],
  container: ServletContainer,
  onError?: OnError,
): void {
  const handle = (request: FastifyRequest, reply: FastifyReply): void => container.handle(request, reply);
  const inherited = scope.errorHandler;
  container.upgrades.serve(scope.server);
  scope.removeAllContentTypeParsers();
  // Fastify remembers which parser a named type has, but looks for the catch-all anew each time.
  for (const type of ['*', 'application/json', 'application/x-www-form-urlencoded']) {
    scope.addContentTypeParser(type, (_request, stream, done) => done(null, stream));
  }
  scope.setErrorHandler((error: HookError, request, reply) => {
    // Thrown again, a plain object would be sent as a body with the status 200.
    if (!isError(error)) {
      reply.code(statusOf(error, reply));
      if (!onError) return inherited.call(scope, error, request, reply);
      reply.send(error);
      return;
    }
    // Fastify objects to some Content-Type headers before any route runs. We do only if the body is needed.
    if (String(error.code).startsWith('FST_ERR_CTP_')) return handle(request, reply);
    if (!onError) throw error;
    if (!isClosed(reply.raw)) onError(error, request, reply);
  });
  for (const url of urls) {
    const method = freeMethods(scope, scope.prefix + url);
    // With every method taken, it is another app's route, and Fastify reports the duplicate.
    scope.route({
      method: method.length > 0 ? method : 'GET',
      url,
      handler: handle,
      prefixTrailingSlash: 'no-slash',
      exposeHeadRoute: false,
      ...OWN_ROUTE,
    });
  }
}

function isError(thrown: unknown): boolean {
  return thrown instanceof Error || isNativeError(thrown);
}

function statusOf(error: HookError, reply: FastifyReply): number {
  const status = Number(error.statusCode ?? error.status ?? reply.statusCode);
  return Number.isInteger(status) && status >= 400 && status <= 599 ? status : 500;
}

function translate(error: HookError, reply: FastifyReply): unknown {
  const status = statusOf(error, reply);
  if (status === 500 || error instanceof ErrorResponseException) return error;
  const detail = status < 500 ? error.message : undefined;
  return new ErrorResponseException(status, { problem: { detail }, headers: error.headers, cause: error });
}
