import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import Fastify, {
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type FastifyServerOptions,
} from 'fastify';
import { ProblemDetail } from '../http/problem-detail.js';
import type { ServerLimits, ServerOptions } from './server-options.js';

export type Handle = (request: FastifyRequest, reply: FastifyReply) => void;

const MAX_CHECK_INTERVAL = 5000;

export function createFastify(
  { trustProxy, https, options }: ServerOptions,
  limits: ServerLimits,
  handle: Handle,
): FastifyInstance {
  const { headerSize, requestTimeout } = limits;
  const headersTimeout = Math.min(limits.headersTimeout, requestTimeout);
  // Node looks for slow requests only this often.
  const connectionsCheckingInterval = Math.min(MAX_CHECK_INTERVAL, Math.ceil(headersTimeout / 4));
  const node = { maxHeaderSize: headerSize, headersTimeout, requestTimeout, connectionsCheckingInterval };
  return Fastify({
    trustProxy,
    requestTimeout,
    return503OnClosing: false,
    // A path that Fastify's router cannot decode is refused like any other bad request.
    frameworkErrors: (_error, request, reply) => handle(request as FastifyRequest, reply as FastifyReply),
    clientErrorHandler: (error, socket) => refuseConnection(error, socket, limits),
    ...(https ? { https: { ...node, ...https } } : { http: node }),
    ...options,
  } as FastifyServerOptions);
}

/** Gives the dispatcher these URLs, in a scope of their own so that the app's other routes keep their body parsers. */
export function mountRoutes(scope: FastifyInstance, urls: readonly string[], handle: Handle): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, stream, done) => done(null, stream));
  scope.setErrorHandler((error: { code?: unknown }, request, reply) => {
    // Fastify objects to some Content-Type headers before any route runs. The dispatcher objects only if it needs the body.
    if (typeof error?.code !== 'string' || !error.code.startsWith('FST_ERR_CTP_')) throw error;
    handle(request, reply);
  });
  for (const url of urls) scope.all(url, { prefixTrailingSlash: 'no-slash' }, handle);
}

function refuseConnection(error: Error & { code?: string }, socket: Socket, limits: ServerLimits): void {
  const [status, detail] =
    error.code === 'HPE_HEADER_OVERFLOW'
      ? [431, `The size of the headers is over the limit of ${limits.headerSize} (limits.headerSize).`]
      : error.code === 'ERR_HTTP_REQUEST_TIMEOUT'
        ? [
            408,
            `The request took over the limit of ${limits.headersTimeout} ms (limits.headersTimeout) or ${limits.requestTimeout} ms (limits.requestTimeout) to arrive.`,
          ]
        : [400, 'The request is not valid HTTP.'];
  const hasBegun = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage?.headersSent;
  if (socket.writable && !hasBegun && error.code !== 'ECONNRESET') {
    const body = JSON.stringify(new ProblemDetail(status, { detail }));
    const headers = `Content-Type: application/problem+json\r\nContent-Length: ${body.length}\r\nConnection: close`;
    socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`);
  }
  socket.destroy();
}
