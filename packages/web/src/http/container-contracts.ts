import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Awaitable, Logger } from '@mvc/core';
import type { SessionAccess } from './http-session.js';
import type { Limits } from './limits.js';
import type { HttpRequest } from './request.js';
import type { DispatcherType } from './request-target.js';

/** The part of Fastify's request that is used. */
export interface RequestSource {
  readonly raw: IncomingMessage;
  readonly id: string;
  readonly ip: string;
  readonly host: string;
  readonly protocol: string;
  readonly body: unknown;
}

/** The part of Fastify's reply that is used. */
export interface ReplySink {
  readonly raw: ServerResponse;
  code(status: number): unknown;
  header(name: string, value: unknown): unknown;
  getHeader(name: string): number | string | string[] | undefined;
  removeHeader(name: string): unknown;
  send(payload?: unknown): unknown;
  callNotFound(): unknown;
}

/** What the container does for its requests. */
export interface RequestServices {
  readonly limits: Limits;
  readonly logger: Logger;
  /** Whether the server is shutting down, so that connections are not to be kept. */
  readonly isDraining: boolean;
  /** What ends each open event stream, for a shutdown to call. */
  readonly endlessStreams: Set<() => void>;
  /** The requests that have completion callbacks, which a shutdown runs for those that it gives up on. */
  readonly awaitingCleanUp: Set<HttpRequest>;
  openSession(request: HttpRequest): SessionAccess;
  dispatch(request: HttpRequest, path: string, type: DispatcherType): Awaitable<void>;
}

/**
 * What AsyncLocalStorage holds, emptied when the request is over. A timer or a pooled connection
 * that a request starts keeps its store, and would keep the request's body and context with it.
 */
export interface RequestSlot {
  request: HttpRequest | undefined;
}
