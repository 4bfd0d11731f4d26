import type { ServerOptions as TlsOptions } from 'node:https';
import type { FastifyInstance, FastifyServerOptions } from 'fastify';

/** Where and how an app listens. */
export interface ServerOptions {
  /** The address to listen on. Default 127.0.0.1. Use 0.0.0.0 to be reachable from other machines. */
  readonly host?: string;
  /** The port to listen on. Default 3000. With 0, a free port is chosen, and `app.url` shows it. */
  readonly port?: number;
  /** The addresses or ranges of the proxies whose `X-Forwarded-*` headers count. By default none. */
  readonly trustProxy?: Exclude<FastifyServerOptions['trustProxy'], number>;
  /** Uses a trusted proxy's `X-Forwarded-Prefix` as the context path in redirects, links and cookies. Default false. */
  readonly forwardedPrefix?: boolean;
  /** Serves HTTPS, with Node's TLS options such as `key` and `cert`. Default: plain HTTP. */
  readonly https?: TlsOptions;
  /** Serves HTTP/2. With `https`, HTTP/1.1 clients are served too. Without it, they are not. Default false. */
  readonly http2?: boolean;
  /** Any other option of Fastify. */
  readonly options?: FastifyServerOptions;
  /** Registers Fastify plugins and hooks, before the app's own route. */
  readonly configure?: (fastify: FastifyInstance) => unknown;
}

/** The limits that the HTTP server itself enforces. */
export interface ServerLimits {
  /** The size of the URL and the headers together, in bytes. A larger request gets 431. Default 16 KiB. */
  readonly headerSize: number;
  /** How long the headers may take to arrive, in milliseconds. A slower request gets 408. Default 30,000. */
  readonly headersTimeout: number;
  /**
   * How long the whole request may take to arrive, in milliseconds. A slower one gets 408. It does not limit the
   * response. Default 300,000 (5 minutes).
   */
  readonly requestTimeout: number;
}

/** How an app stops. Times are in milliseconds. */
export interface ShutdownOptions {
  /**
   * How long requests in progress may take to finish, in milliseconds. Then their connections are closed. Default
   * 25,000.
   */
  readonly gracePeriod?: number;
  /**
   * How long the app goes on accepting requests after it reports that it is not ready, in milliseconds. This gives a
   * load balancer time to notice. Default 0.
   */
  readonly delay?: number;
  /** Whether `startWebApp` closes the app on SIGTERM and SIGINT. Default true. */
  readonly signals?: boolean;
}

export const DEFAULT_SERVER_LIMITS: ServerLimits = {
  headerSize: 16 * 1024,
  headersTimeout: 30_000,
  requestTimeout: 300_000,
};
