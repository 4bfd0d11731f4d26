import type { IncomingMessage } from 'node:http';
import type { Awaitable, Logger } from '@mvc/core';
import type { ReplySink, RequestSource } from '../http/connection/container-contracts.js';
import {
  ErrorResponseException,
  LimitExceededException,
  NoHandlerFoundException,
  UpgradeRequiredException,
} from '../http/errors/exceptions.js';
import type { Limits } from '../http/request/limits.js';
import type { HttpRequest } from '../http/request/request.js';
import { type DispatcherType, firstTarget } from '../http/request/request-target.js';
import type { HttpResponse } from '../http/response/response.js';
import type { CurrentRequest } from './current-request.js';
import type { ErrorResponder } from './error-responder.js';
import { type MappedFilter, runFilters } from './filter.js';
import { hasFormBody, readFormBody } from './form-body.js';
import { STANDARD_METHODS } from './http-servlet.js';
import { dispatchNested } from './nested-dispatch.js';
import { RequestsInFlight } from './requests-in-flight.js';
import { forwardedPrefixOf } from './server/forwarded.js';
import { Upgrades } from './server/upgrades.js';
import { type ContainerServices, type ResultSender, ServletExchange } from './servlet-exchange.js';
import type { Located, ServletMapper } from './servlet-mapper.js';
import type { SessionAccess } from './session/session-access.js';
import { serveUpgraded } from './upgraded-connection.js';

export interface ContainerParts {
  readonly readsForwardedPrefix: boolean;
  readonly limits: Limits;
  readonly logger: Logger;
  readonly mapper: ServletMapper;
  readonly filters: readonly MappedFilter[];
  readonly welcomeFiles: readonly string[];
  readonly errors: ErrorResponder;
  readonly currentRequest: CurrentRequest;
  readonly sendResult: ResultSender;
  readonly sessions: { idsIn(request: HttpRequest): readonly string[]; open(request: HttpRequest): SessionAccess };
  /** Sees each request as it arrives. */
  readonly observers: readonly ((exchange: ServletExchange) => void)[];
  /** Whether a request that nothing handles goes back to the Fastify app that this one is mounted in. */
  readonly isMountedInHost: boolean;
}

/** Takes each request through its session, filters and servlet, and sees to it that it gets exactly one response. */
export class ServletContainer implements ContainerServices {
  readonly limits: Limits;
  readonly logger: Logger;
  readonly sendResult: ResultSender;
  readonly endlessStreams = new Set<() => void>();
  readonly upgrades: Upgrades;
  isDraining = false;
  readonly #parts: ContainerParts;
  readonly #inFlight: RequestsInFlight;

  constructor(parts: ContainerParts) {
    this.limits = parts.limits;
    this.logger = parts.logger;
    this.sendResult = parts.sendResult;
    this.upgrades = new Upgrades(parts.mapper);
    this.#parts = parts;
    this.#inFlight = new RequestsInFlight(parts.logger);
  }

  get requestsInFlight(): number {
    return this.#inFlight.count;
  }

  /** With `mayDecline`, a request that nothing handles goes back to Fastify's own not-found handler. */
  handle(source: RequestSource, reply: ReplySink, mayDecline = false): void {
    const exchange = this.newExchange(source, reply);
    exchange.mayDecline = mayDecline;
    void this.#parts.currentRequest.run(exchange, () => this.#process(exchange));
  }

  /** Answers for a request that the server, or one of its plugins, has turned away. */
  refuse(source: RequestSource, reply: ReplySink, error: unknown): void {
    void this.#parts.currentRequest.run(this.newExchange(source, reply), (exchange) =>
      this.#process(exchange, { error }),
    );
  }

  /** Takes a request to its servlet as usual, but skips the filters and calls `standIn` in place of the servlet. */
  async dryRun(exchange: ServletExchange, standIn: () => Promise<void>): Promise<void> {
    exchange.servletStandIn = standIn;
    try {
      this.#checkTarget(exchange.request);
      await this.#parts.currentRequest.run(exchange, this.#serve);
    } finally {
      await exchange.runCompletionCallbacks();
      exchange.end();
    }
  }

  newExchange(source: RequestSource, reply: ReplySink): ServletExchange {
    const { url = '/', method = 'GET' } = source.raw;
    const { mapper, readsForwardedPrefix } = this.#parts;
    const prefix = readsForwardedPrefix ? forwardedPrefixOf(source) : undefined;
    const target =
      prefix === undefined ? mapper.locate(url, method, 'REQUEST') : mapper.locateUnder(prefix, url, method);
    return new ServletExchange(source, reply, target, this);
  }

  openSession(request: HttpRequest): SessionAccess {
    return this.#parts.sessions.open(request);
  }

  addErrorHeaders({ request, response }: ServletExchange): void {
    (firstTarget(request.target) as Located).holder?.servlet.addErrorHeaders?.(request, response);
  }

  dispatch(exchange: ServletExchange, path: string, type: DispatcherType): Promise<void> {
    return dispatchNested(exchange, path, type, this.#parts.mapper, this.#serve);
  }

  /** Stops keeping connections alive, and ends the streams that would never end by themselves. */
  beginDraining(): void {
    this.isDraining = true;
    for (const stop of this.endlessStreams) stop();
  }

  /** Removes the temporary files, and destroys the scoped beans, of handlers that will not end in time. */
  async abandonRequests(): Promise<void> {
    for (const exchange of this.#inFlight.exchanges) await exchange.runCompletionCallbacks();
  }

  /** It never fails. */
  async #process(exchange: ServletExchange, refusal?: { readonly error: unknown }): Promise<void> {
    const { request, response } = exchange;
    const inFlight = this.#inFlight.add(exchange);
    try {
      for (const observe of this.#parts.observers) observe(exchange);
      if (refusal) throw refusal.error;
      this.#checkTarget(request);
      const sessionIds = this.#parts.sessions.idsIn(request);
      if (sessionIds.length > 0) await exchange.openSession().load(sessionIds);
      if (hasFormBody(request)) await readFormBody(request);
      await this.#serve(exchange);
      await response.finishSending();
    } catch (error) {
      this.#parts.errors.accept(exchange, error);
    }

    try {
      await this.#saveSessionAndRespond(exchange);
    } catch (error) {
      response.cut(error);
    }
    if (response.upgradeHandler) await serveUpgraded(exchange, response.upgradeHandler);
    await exchange.cleanUp();
    exchange.end();
    this.#inFlight.remove(inFlight);
  }

  #checkTarget({ raw, target }: HttpRequest): void {
    if ((raw.url?.length ?? 0) > this.limits.urlLength) {
      throw new LimitExceededException(414, 'The length of the URL', 'limits.urlLength', this.limits.urlLength);
    }
    if ((target as Located).fault === 'malformed' && !asksAboutServer(raw)) {
      throw new ErrorResponseException(400, {
        code: 'MVC_NOT_READABLE',
        problem: { detail: 'The path is malformed.' },
      });
    }
  }

  readonly #serve = (exchange: ServletExchange): Awaitable<void> => {
    const { filters } = this.#parts;
    if (filters.length === 0 || exchange.servletStandIn) return this.#route(exchange);
    return runFilters(filters, 0, exchange, () => this.#route(exchange));
  };

  #route(exchange: ServletExchange): Awaitable<void> {
    const { request, response } = exchange;
    const { holder, type, requestURI } = request.target as Located;
    const earlier = this.#parts.errors.failureAskedFor(request);
    if (earlier) return response.fail(earlier);
    if (!holder && asksAboutServer(request.raw)) return response.header('allow', STANDARD_METHODS.join(', ')).send();
    if (holder && asksForBareContext(request)) {
      return response.redirect(`${request.contextPath}/${request.queryString ? `?${request.queryString}` : ''}`);
    }
    const hasWelcomeFiles = this.#parts.welcomeFiles.length > 0 && type === 'REQUEST' && requestURI.endsWith('/');
    return hasWelcomeFiles ? this.#callServletOrWelcome(exchange) : this.#callServlet(exchange);
  }

  #callServlet({ request, response, servletStandIn }: ServletExchange): Awaitable<void> {
    const { holder, requestURI } = request.target as Located;
    if (!holder) return response.fail(new NoHandlerFoundException(request.method, requestURI));
    return servletStandIn ? servletStandIn() : holder.service(request, response);
  }

  async #callServletOrWelcome(exchange: ServletExchange): Promise<void> {
    const { request, response } = exchange;
    await this.#callServlet(exchange);
    // The refusal is about what the client asked for, and not about the last file.
    const refusal = response.pendingError;
    if (!refusal || !(isUnhandled(response) || refusal instanceof UpgradeRequiredException)) return;
    for (const file of this.#parts.welcomeFiles) {
      response.status(200);
      await request.forward(file);
      if (!isUnhandled(response)) return;
    }
    response.fail(refusal);
  }

  /** Saving the session can fail, and that is then the error to answer with. */
  async #saveSessionAndRespond(exchange: ServletExchange): Promise<void> {
    const { errors, isMountedInHost } = this.#parts;
    const { request, response } = exchange;
    if ((isMountedInHost || exchange.mayDecline) && isUnhandled(response) && !errors.hasPageFor(request, 404)) {
      return response.decline();
    }
    try {
      if (response.pendingError) await errors.respond(exchange, response.pendingError);
      await response.end();
    } catch (error) {
      exchange.session = undefined;
      errors.accept(exchange, error);
      if (response.pendingError) await errors.respond(exchange, response.pendingError);
      await response.end();
    }
  }
}

/** `OPTIONS *` is about the server as a whole, and no servlet's business. */
function asksAboutServer({ method, url }: IncomingMessage): boolean {
  return method === 'OPTIONS' && url === '*';
}

function isUnhandled({ pendingError }: HttpResponse): boolean {
  return pendingError?.code === 'MVC_NO_HANDLER';
}

/** The home page of `/shop` is `/shop/`, where its relative links stay inside the app. */
function asksForBareContext({ target: { type, method, path, contextDepth, prefixDepth } }: HttpRequest): boolean {
  const isBare = path.segments.length === contextDepth && prefixDepth === undefined;
  return isBare && type === 'REQUEST' && (method === 'GET' || method === 'HEAD');
}
