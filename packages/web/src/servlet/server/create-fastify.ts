import type { Http2Server } from 'node:http2';
import { MvcError } from '@mvc/core';
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify';
import { HttpMessageNotReadableException } from '../../http/errors/exceptions.js';
import type { ServletContainer } from '../servlet-container.js';
import { dropForwardedPorts } from './forwarded.js';
import { limitHttp2 } from './http2.js';
import { refuseConnection } from './refuse-connection.js';
import type { ServerLimits, ServerOptions } from './server-options.js';

const MAX_CHECK_INTERVAL = 5000;
const KEEP_ALIVE_TIMEOUT = 72_000;

export function createFastify(
  { trustProxy, https, http2, options }: ServerOptions,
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
  const given = (options ?? {}) as { http?: object; https?: object; http2?: boolean };
  const tls = https ?? given.https;
  const keepAliveTimeout = options?.keepAliveTimeout ?? KEEP_ALIVE_TIMEOUT;
  const fastify = Fastify({
    trustProxy,
    requestTimeout,
    ...(http2 && { http2, http2SessionTimeout: keepAliveTimeout }),
    return503OnClosing: false,
    // No hook has run for a path that Fastify's router cannot decode, so it must not reach a handler.
    frameworkErrors: (cause, request, reply) =>
      container.refuse(request, reply, new HttpMessageNotReadableException('The path is malformed.', cause)),
    clientErrorHandler: (error, socket) => refuseConnection(error, socket, limits),
    ...options,
    ...(tls
      ? { https: { ...node, handshakeTimeout: headersTimeout, allowHTTP1: true, ...tls } }
      : { http: { ...node, ...given.http } }),
  } as FastifyServerOptions);
  if (http2 || given.http2) {
    limitHttp2(fastify.server as unknown as Http2Server, limits);
    // Such a server reads these for its HTTP/1 clients, but does not take them from its options.
    Object.assign(fastify.server, node, { keepAliveTimeout });
  }
  if (trustProxy || options?.trustProxy) dropForwardedPorts(fastify);
  return fastify;
}
