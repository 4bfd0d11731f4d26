import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Awaitable, Logger } from '@mvc/core';
import type { HttpSession } from '../request/http-session.js';
import type { Limits } from '../request/limits.js';
import type { DispatcherType } from '../request/request-target.js';
import type { StopReason } from './upgrade.js';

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
  getHeaders(): Readonly<Record<string, number | string | string[] | undefined>>;
  removeHeader(name: string): unknown;
  send(payload?: unknown): unknown;
  callNotFound(): unknown;
}

/** What the container does for one request and its response. */
export interface ContainerSide {
  readonly limits: Limits;
  readonly logger: Logger;
  /** Whether the server is shutting down, so that connections are not to be kept. */
  readonly isDraining: boolean;
  readonly signal: AbortSignal;
  getSession(create: boolean): HttpSession | undefined;
  /** Does what must come before the headers leave, such as saving the session. Gives nothing when that takes no time. */
  beforeSending(): Promise<void> | undefined;
  /** Writes a value that is neither text nor bytes, as a handler's result is written. `interest` is aborted when an error takes its place. */
  sendResult(value: unknown, interest: AbortController): Awaitable<void>;
  dispatch(path: string, type: DispatcherType): Awaitable<void>;
  onCompletion(callback: () => unknown): void;
  /** Gives what ends the watch, or nothing for a request that has no login to lose. */
  whenLoginEnds(principal: object | undefined, end: (reason: StopReason) => void): (() => void) | undefined;
}
