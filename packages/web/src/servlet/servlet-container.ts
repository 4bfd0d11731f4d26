import type { Awaitable, Logger } from '@mvc/core';
import { andThen, attempt, inTurn, isPromise, orElse } from '@mvc/core/internal';
import type { ReplySink, RequestServices, RequestSource } from '../http/container-contracts.js';
import { ErrorResponseException, LimitExceededException, NoHandlerFoundException } from '../http/exceptions.js';
import type { SessionAccess } from '../http/http-session.js';
import type { Limits } from '../http/limits.js';
import { HttpRequest } from '../http/request.js';
import type { DispatcherType } from '../http/request-target.js';
import { HttpResponse } from '../http/response.js';
import type { CurrentRequest } from './current-request.js';
import type { ErrorResponder } from './error-responder.js';
import { type MappedFilter, runFilters } from './filter.js';
import { readFormBody } from './form-body.js';
import { dispatchNested } from './nested-dispatch.js';
import type { Located, ServletMapper } from './servlet-mapper.js';

interface ContainerParts {
  readonly contextPath: string;
  readonly limits: Limits;
  readonly logger: Logger;
  readonly mapper: ServletMapper;
  readonly filters: readonly MappedFilter[];
  readonly welcomeFiles: readonly string[];
  readonly errors: ErrorResponder;
  readonly currentRequest: CurrentRequest;
  readonly sessions: { readonly cookieName: string; open(request: HttpRequest): SessionAccess };
  /** Sees each request as it arrives. */
  readonly observers: readonly ((request: HttpRequest) => void)[];
  /** Whether a request that nothing handles goes back to the Fastify app that this one is mounted in. */
  readonly isGuest: boolean;
}

/** Takes each request through its session, filters and servlet, and sees to it that it gets exactly one response. */
export class ServletContainer implements RequestServices {
  readonly limits: Limits;
  readonly logger: Logger;
  readonly endlessStreams = new Set<() => void>();
  readonly awaitingCleanUp = new Set<HttpRequest>();
  isDraining = false;
  #requestsInFlight = 0;
  readonly #parts: ContainerParts;

  constructor(parts: ContainerParts) {
    this.limits = parts.limits;
    this.logger = parts.logger;
    this.#parts = parts;
  }

  get requestsInFlight(): number {
    return this.#requestsInFlight;
  }

  handle(source: RequestSource, reply: ReplySink): void {
    const request = this.newRequest(source, reply);
    this.#requestsInFlight++;
    this.#parts.currentRequest.run(request, this.#process);
  }

  /** Answers for a request that the server, or one of its plugins, has turned away. */
  refuse(source: RequestSource, reply: ReplySink, error: unknown): void {
    this.#requestsInFlight++;
    this.#parts.currentRequest.run(this.newRequest(source, reply), (request) => {
      for (const observe of this.#parts.observers) observe(request);
      return this.#fail(request, error);
    });
  }

  newRequest(source: RequestSource, reply: ReplySink): HttpRequest {
    const { url = '/', method = 'GET' } = source.raw;
    const request = new HttpRequest(source, this.#parts.mapper.locate(url, method, 'REQUEST'), this);
    request.response = new HttpResponse(request, reply);
    return request;
  }

  openSession(request: HttpRequest): SessionAccess {
    return this.#parts.sessions.open(request);
  }

  dispatch(request: HttpRequest, path: string, type: DispatcherType): Awaitable<void> {
    return dispatchNested(request, path, type, this.#parts.mapper, this.#parts.contextPath, this.#serve);
  }

  /** Stops keeping connections alive, and ends the streams that would never end by themselves. */
  beginDraining(): void {
    this.isDraining = true;
    for (const stop of this.endlessStreams) stop();
  }

  /** Removes the temporary files, and destroys the scoped beans, of handlers that will not end in time. */
  async abandonRequests(): Promise<void> {
    for (const request of this.awaitingCleanUp) await this.#runCallbacks(request);
  }

  readonly #process = (request: HttpRequest): unknown => {
    let served: Awaitable<void>;
    try {
      served = this.#admit(request);
    } catch (error) {
      return this.#fail(request, error);
    }
    if (!isPromise(served)) return this.#respond(request);
    return served.then(
      () => this.#respond(request),
      (error: unknown) => this.#fail(request, error),
    );
  };

  #admit(request: HttpRequest): Awaitable<void> {
    const { observers, sessions } = this.#parts;
    for (const observe of observers) observe(request);
    if ((request.raw.url?.length ?? 0) > this.limits.urlLength) {
      throw new LimitExceededException(414, 'The length of the URL', 'limits.urlLength', this.limits.urlLength);
    }
    if ((request.target as Located).fault === 'malformed') {
      throw new ErrorResponseException(400, {
        code: 'MVC_NOT_READABLE',
        problem: { detail: 'The path is malformed.' },
      });
    }
    let loading: Awaitable<void> | undefined;
    if (request.cookie(sessions.cookieName)) {
      request.sessionAccess = sessions.open(request);
      loading = request.sessionAccess.load();
    }
    const reading = loading ? andThen(loading, () => readFormBody(request)) : readFormBody(request);
    return reading ? reading.then(() => this.#serve(request)) : this.#serve(request);
  }

  readonly #serve = (request: HttpRequest): Awaitable<void> => {
    const { filters } = this.#parts;
    return filters.length === 0
      ? this.#callServlet(request)
      : runFilters(filters, 0, request, () => this.#callServlet(request));
  };

  #callServlet(request: HttpRequest): Awaitable<void> {
    const { holder, type, requestURI } = request.target as Located;
    const { response } = request;
    if (holder && asksForBareContext(request)) {
      return response.redirect(`${this.#parts.contextPath}/${request.queryString ? `?${request.queryString}` : ''}`);
    }
    const served = holder
      ? holder.service(request)
      : response.fail(new NoHandlerFoundException(request.method, requestURI));
    if (this.#parts.welcomeFiles.length === 0 || type !== 'REQUEST' || !requestURI.endsWith('/')) return served;
    const tryFile = (file: string): Awaitable<void> => {
      if (response.pendingError?.code !== 'MVC_NO_HANDLER') return;
      response.status(200);
      return request.forward(file);
    };
    const blameRequest = (): void => {
      if (response.pendingError?.code === 'MVC_NO_HANDLER') {
        response.fail(new NoHandlerFoundException(request.method, requestURI));
      }
    };
    return andThen(served, () => andThen(inTurn(this.#parts.welcomeFiles, tryFile), blameRequest));
  }

  #fail(request: HttpRequest, error: unknown): unknown {
    this.#parts.errors.accept(request, error);
    return this.#respond(request);
  }

  #respond(request: HttpRequest): unknown {
    const { response } = request;
    if (response.pendingError || request.sessionAccess) return this.#respondWithCare(request);
    try {
      response.end();
    } catch (error) {
      response.cut(error);
    }
    return this.#complete(request);
  }

  /** Saving the session can fail, and that is then the error to answer with. */
  #respondWithCare(request: HttpRequest): unknown {
    const { errors } = this.#parts;
    const { response } = request;
    const send = (): Awaitable<void> =>
      andThen(response.pendingError && errors.respond(request, response.pendingError), () => response.end());
    const sendWithoutSession = (error: unknown): Awaitable<void> => {
      request.sessionAccess = undefined;
      errors.accept(request, error);
      return orElse(send, (err) => response.cut(err));
    };
    if (this.#parts.isGuest && response.pendingError?.code === 'MVC_NO_HANDLER' && !errors.hasPageFor(request, 404)) {
      response.decline();
      return this.#complete(request);
    }
    return andThen(orElse(send, sendWithoutSession), () => this.#complete(request));
  }

  #complete(request: HttpRequest): unknown {
    if (!request.completionCallbacks && !request.sessionAccess) return this.#release(request);
    const saveSession = (): Awaitable<void> => this.#logFailure(request, () => request.sessionAccess?.commit());
    return andThen(andThen(this.#runCallbacks(request), saveSession), () => this.#release(request));
  }

  #runCallbacks(request: HttpRequest): Awaitable<void> {
    const callback = request.completionCallbacks?.pop();
    return callback && andThen(this.#logFailure(request, callback), () => this.#runCallbacks(request));
  }

  #logFailure({ id: reqId }: HttpRequest, cleanUp: () => unknown): Awaitable<void> {
    const report = (err: unknown): void => this.logger.error({ err, reqId }, 'Cleaning up after a request failed');
    return attempt(cleanUp, () => {}, report);
  }

  #release(request: HttpRequest): void {
    request.isOver = true;
    if (request.slot) request.slot.request = undefined;
    if (request.completionCallbacks) this.awaitingCleanUp.delete(request);
    this.#requestsInFlight--;
  }
}

/** The home page of `/shop` is `/shop/`, where its relative links stay inside the app. */
function asksForBareContext({ target: { type, method, path, contextDepth, prefixDepth } }: HttpRequest): boolean {
  const isBare = path.segments.length === contextDepth && prefixDepth === undefined;
  return isBare && type === 'REQUEST' && (method === 'GET' || method === 'HEAD');
}
