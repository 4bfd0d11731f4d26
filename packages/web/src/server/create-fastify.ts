import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify';
import { MvcError } from '@mvc/core';
import { HttpMessageNotReadableException } from '../http/exceptions.js';
import type { ServletContainer } from '../servlet/servlet-container.js';
import { refuseConnection } from './refuse-connection.js';
import type { ServerLimits, ServerOptions } from './server-options.js';

const MAX_CHECK_INTERVAL = 5000;

export function createFastify(
  { trustProxy, https, options }: ServerOptions,
  limits: ServerLimits,
  container: ServletContainer,
): FastifyInstance {
  // Fastify takes a number, and then trusts nobody.
  if (typeof trustProxy === 'number') {
    throw new MvcError(
      'MVC_BAD_CONFIGURATION',
      'server.trustProxy cannot be a number of hops. List the addresses or ranges of the proxies.',
    );
  }
  const { headerSize, requestTimeout } = limits;
  const headersTimeout = Math.min(limits.headersTimeout, requestTimeout);
  // Node looks for slow requests only this often.
  const connectionsCheckingInterval = Math.min(MAX_CHECK_INTERVAL, Math.ceil(headersTimeout / 4));
  const node = { maxHeaderSize: headerSize, headersTimeout, requestTimeout, connectionsCheckingInterval };
  const given = (options ?? {}) as { http?: object; https?: object };
  const tls = https ?? given.https;
  return Fastify({
    trustProxy,
    requestTimeout,
    return503OnClosing: false,
    // No hook has run for a path that Fastify's router cannot decode, so it must not reach a handler.
    frameworkErrors: (cause, request, reply) =>
      container.refuse(request, reply, new HttpMessageNotReadableException('The path is malformed.', cause)),
    clientErrorHandler: (error, socket) => refuseConnection(error, socket, limits),
    ...options,
    ...(tls ? { https: { ...node, handshakeTimeout: headersTimeout, ...tls } } : { http: { ...node, ...given.http } }),
  } as FastifyServerOptions);
}
