import type { ServerOptions as TlsOptions } from 'node:https';
import type { FastifyInstance, FastifyServerOptions } from 'fastify';

/** Where and how an app listens. */
export interface ServerOptions {
  /** Default 127.0.0.1. Use 0.0.0.0 to be reachable from other machines. */
  readonly host?: string;
  /** Default 3000. With 0, a free port is chosen. */
  readonly port?: number;
  /** The addresses or ranges of the proxies whose `X-Forwarded-*` headers count. By default none. */
  readonly trustProxy?: Exclude<FastifyServerOptions['trustProxy'], number>;
  /** Lets a trusted proxy's `X-Forwarded-Prefix` stand for the context path in redirects, links and cookies. Default false. */
  readonly forwardedPrefix?: boolean;
  readonly https?: TlsOptions;
  /** Speaks HTTP/2: beside HTTP/1.1 with `https`, and alone without. Default false. */
  readonly http2?: boolean;
  /** Any other option of Fastify. */
  readonly options?: FastifyServerOptions;
  /** Registers Fastify plugins and hooks, before the app's own route. */
  readonly configure?: (fastify: FastifyInstance) => unknown;
}

/** The limits that the HTTP server itself enforces. */
export interface ServerLimits {
  /** The bytes of the request line and the headers together. */
  readonly headerSize: number;
  /** Milliseconds for the headers to arrive. */
  readonly headersTimeout: number;
  /** Milliseconds for the whole request to arrive. */
  readonly requestTimeout: number;
}

/** How an app stops. Times are in milliseconds. */
export interface ShutdownOptions {
  /** How long requests in flight may take to finish. Default 25,000. */
  readonly gracePeriod?: number;
  /** How long to go on accepting requests first, while a load balancer notices that the app is not ready. Default 0. */
  readonly delay?: number;
  /** Whether `startWebApp` closes the app on SIGTERM and SIGINT. Default true. */
  readonly signals?: boolean;
}

export const DEFAULT_SERVER_LIMITS: ServerLimits = {
  headerSize: 16 * 1024,
  headersTimeout: 30_000,
  requestTimeout: 300_000,
};
