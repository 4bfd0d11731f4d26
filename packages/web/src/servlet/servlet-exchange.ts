import type { Awaitable, Logger } from '@mvc/core';
import type { ContainerSide, ReplySink, RequestSource } from '../http/connection/container-contracts.js';
import type { StopReason } from '../http/connection/upgrade.js';
import type { HttpSession } from '../http/request/http-session.js';
import type { Limits } from '../http/request/limits.js';
import { HttpRequest } from '../http/request/request.js';
import { RequestLocal } from '../http/request/request-local.js';
import type { DispatcherType, RequestTarget } from '../http/request/request-target.js';
import { HttpResponse } from '../http/response/response.js';
import type { SessionAccess } from './session/session-access.js';
import { whenTokenExpires } from './token-expiry.js';

/** Writes a value that was given to `response.send`. */
export type ResultSender = (
  value: unknown,
  request: HttpRequest,
  response: HttpResponse,
  interest: AbortController,
) => Awaitable<void>;

/** What the container does for all its exchanges. */
export interface ContainerServices {
  readonly limits: Limits;
  readonly logger: Logger;
  readonly isDraining: boolean;
  /** What ends each open event stream and upgraded connection, for a shutdown to call. */
  readonly endlessStreams: Set<() => void>;
  readonly sendResult: ResultSender;
  openSession(request: HttpRequest): SessionAccess;
  /** Lets the servlet add to an error that it may never have seen. */
  addErrorHeaders(exchange: ServletExchange): void;
  dispatch(exchange: ServletExchange, path: string, type: DispatcherType): Promise<void>;
}

/** Something that a request keeps in use until it is over, after its completion callbacks. */
export interface HeldResource {
  release(): void;
  /** Calls back once no new request is given it. Gives what ends the watch. */
  whenReplaced?(callback: () => void): () => void;
}

const EXCHANGE = new RequestLocal<ServletExchange>();

/** One request with its response, and all that the servlet container knows of them. */
export class ServletExchange implements ContainerSide {
  readonly request: HttpRequest;
  readonly response: HttpResponse;
  /** Present once the session has been loaded or asked for. */
  session: SessionAccess | undefined;
  /** A request has few, and a `Map` would take longer to make than they do. */
  scopedBeans: { readonly bean: object; readonly instance: unknown }[] | undefined;
  /** The first thing that was thrown, whether or not it was then resolved. */
  firstError: unknown;
  /** Whether a plugin has passed it on from a route of its own, and is to get it back if nothing handles it. */
  mayDecline = false;
  /** Whether it is a preflight that the access rules refuse, and which may only be told the allowed methods. */
  isUnguardedPreflight = false;
  /** For explaining a request: it is called in place of the servlet, and no filter runs. */
  servletStandIn: (() => Promise<void>) | undefined;
  #completionCallbacks: (() => unknown)[] | undefined;
  #redirectCallbacks: ((location: string) => Awaitable<void>)[] | undefined;
  #held: HeldResource[] | undefined;
  #isOver = false;

  constructor(
    source: RequestSource,
    reply: ReplySink,
    target: RequestTarget,
    readonly container: ContainerServices,
  ) {
    this.request = new HttpRequest(source, target, this);
    this.response = new HttpResponse(this.request, reply, this);
    EXCHANGE.set(this.request, this);
  }

  get limits(): Limits {
    return this.container.limits;
  }

  get logger(): Logger {
    return this.container.logger;
  }

  get isDraining(): boolean {
    return this.container.isDraining;
  }

  get signal(): AbortSignal {
    return this.response.signal;
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  openSession(): SessionAccess {
    return (this.session ??= this.container.openSession(this.request));
  }

  getSession(create: boolean): HttpSession | undefined {
    return (create ? this.openSession() : this.session)?.get(create);
  }

  /** The callback runs if the response is a redirect, before the session is saved. */
  beforeRedirect(callback: (location: string) => Awaitable<void>): void {
    (this.#redirectCallbacks ??= []).push(callback);
  }

  beforeSending(): Promise<void> | undefined {
    const status = this.response.statusCode;
    if (status >= 400) this.container.addErrorHeaders(this);
    const location = this.#redirectCallbacks && status >= 300 && status < 400 && this.response.getHeader('location');
    return location ? this.#prepareRedirect(location) : this.saveSession();
  }

  sendResult(value: unknown, interest: AbortController): Awaitable<void> {
    return this.container.sendResult(value, this.request, this.response, interest);
  }

  saveSession(): Promise<void> | undefined {
    return this.session?.commit();
  }

  dispatch(path: string, type: DispatcherType): Promise<void> {
    return this.container.dispatch(this, path, type);
  }

  onCompletion(callback: () => unknown): void {
    (this.#completionCallbacks ??= []).push(callback);
  }

  whenLoginEnds(principal: object | undefined, end: (reason: StopReason) => void): (() => void) | undefined {
    if (!principal) return undefined;
    const forgetToken = whenTokenExpires(principal, () => end('login-ended'));
    const forgetSession = this.session?.watch(end);
    return () => {
      forgetToken?.();
      forgetSession?.();
    };
  }

  get held(): readonly HeldResource[] {
    return this.#held ?? [];
  }

  hold(resource: HeldResource): void {
    if (this.#isOver) resource.release();
    else if (this.#held) this.#held.push(resource);
    else this.#held = [resource];
  }

  /** Runs the completion callbacks, the latest first. A failure is logged. */
  async runCompletionCallbacks(): Promise<void> {
    for (let callback; (callback = this.#completionCallbacks?.pop());) await this.#logFailure(callback);
  }

  /** Runs the completion callbacks, and saves what they and `afterCompletion` have changed in the session. */
  async cleanUp(): Promise<void> {
    await this.runCompletionCallbacks();
    if (this.session) await this.#logFailure(() => this.saveSession());
  }

  end(): void {
    this.#isOver = true;
    if (this.#held) for (const resource of this.#held) resource.release();
    this.#held = undefined;
  }

  async #prepareRedirect(location: string): Promise<void> {
    for (const callback of this.#redirectCallbacks?.splice(0) ?? []) await callback(location);
    await this.saveSession();
  }

  async #logFailure(cleanUp: () => unknown): Promise<void> {
    try {
      await cleanUp();
    } catch (err) {
      this.logger.error({ err, reqId: this.request.id }, 'Cleaning up after a request failed');
    }
  }
}

export function exchangeOf(request: HttpRequest): ServletExchange {
  return EXCHANGE.get(request) as ServletExchange;
}
