import { inspect } from 'node:util';
import { type AbstractClass, type Logger, messageOf } from '@mvc/core';
import { lineage } from '@mvc/core/internal';
import { isClosed } from '../http/connection/connection-state.js';
import { causesOf, ErrorResponseException } from '../http/errors/exceptions.js';
import { ProblemDetail } from '../http/errors/problem-detail.js';
import { parseAccept } from '../http/headers/content-negotiation.js';
import { MediaType } from '../http/headers/media-type.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { toJson } from '../http/text/to-json.js';
import { developerPage } from './development/error-page.js';
import { VisitorViews } from './development/visitor-views.js';
import { problemPage, problemPagePolicy } from './problem-page.js';
import type { ServletExchange } from './servlet-exchange.js';

/**
 * A page for errors that no exception handler answered. With neither `status` nor `error`, it serves every error that
 * has no other page.
 */
export interface ErrorPage {
  /** The HTTP status that this page is for, such as 404. A page whose `error` matches is preferred. */
  readonly status?: number;
  /** The class of what was thrown, or of one of its causes. */
  readonly error?: AbstractClass;
  /** A path inside the context path. It is requested with `GET`, whatever the method was. */
  readonly location: string;
  /** The names of the servlets whose errors it shows. Default: all servlets. */
  readonly servlets?: readonly string[];
}

/** What an error page is about. */
export interface RequestError {
  /** The HTTP status of the response. */
  readonly status: number;
  /** What may be shown to the client. */
  readonly problem: ProblemDetail;
  /** What was thrown. */
  readonly error: unknown;
}

interface ErrorSettings {
  readonly pages: readonly ErrorPage[];
  readonly logger: Logger;
  /** Present in the `dev` profile, where a response shows what was thrown. */
  readonly development?: {
    readonly appFolder: string;
    /** Tells the way that a request took. */
    explain(request: HttpRequest): Promise<string>;
  };
}

export const ERROR_ATTRIBUTE = 'mvc.error';

/** The statuses that leave a developer asking why no handler, or the wrong one, was found. */
const EXPLAINED = [404, 405, 406, 415];
/** Of the requests that a session store fails, one is logged in this many milliseconds. */
const OUTAGE_GAP = 60_000;
const HTML = MediaType.of('text/html');
const JSON_TYPES = ['application/json', 'application/problem+json'].map((text) => MediaType.of(text));

/** Gives a body to the errors that no servlet or filter answered for. */
export class ErrorResponder {
  readonly #settings: ErrorSettings;
  readonly #visitorViews = new VisitorViews();
  #lastOutageAt = -Infinity;

  constructor(settings: ErrorSettings) {
    this.#settings = settings;
  }

  /** Makes whatever was thrown the response's error, or cuts a response that is too far along for that. */
  accept(exchange: ServletExchange, thrown: unknown): void {
    const { response } = exchange;
    exchange.firstError ??= thrown;
    if (!response.reset()) return response.cut(thrown);
    const unexpected = (cause: unknown): ErrorResponseException =>
      new ErrorResponseException(500, { code: 'MVC_UNHANDLED', cause });
    try {
      response.fail(thrown instanceof ErrorResponseException ? thrown : unexpected(thrown));
    } catch (malformed) {
      response.fail(unexpected(malformed));
    }
  }

  async respond(exchange: ServletExchange, failure: ErrorResponseException): Promise<void> {
    const { request, response } = exchange;
    // A redirect, such as the one to a login page, is no error to show.
    if (failure.status < 400 && failure.headers.get('location')) {
      if (response.reset()) response.status(failure.status).send();
      return;
    }
    const error = failure.code === 'MVC_UNHANDLED' ? failure.cause : failure;
    const problem = new ProblemDetail(failure.status, failure.body);
    problem.instance ??= request.requestURI;
    const isForVisitor = this.failureAskedFor(request) === failure;
    const development = isForVisitor ? undefined : this.#settings.development;
    const isBug = failure.status >= 500 && !isDeliberate(failure);
    if (development && EXPLAINED.includes(failure.status)) {
      Object.assign(problem, { explanation: await this.#explain(request) });
    }
    if (failure.status >= 500 && !isForVisitor) this.#log(exchange, failure, error);

    const preference = preferenceOf(request);
    const page = preference === 'json' ? undefined : this.#pageFor(request, failure.status, error);
    if (development && isBug && preference === 'html' && (!page || failure.status === 500)) {
      const visitorUrl = page && this.#visitorViews.urlFor(failure, request);
      const findings = { status: failure.status, error, request, visitorUrl, appFolder: development.appFolder };
      const text = await developerPage({ ...findings, explanation: await this.#explain(request) });
      if (response.reset()) sendOwnPage(text, response.status(failure.status));
      return;
    }
    if (development && isBug) Object.assign(problem, { detail: messageOf(error), stack: inspect(error) });
    if (page && (await this.#showPage(exchange, page, { status: failure.status, problem, error }))) return;

    if (!response.reset()) return;
    response.status(failure.status);
    // A 416 says with it how long the resource is, so it does not describe the body that was just dropped.
    const range = failure.headers.get('content-range');
    if (range) response.header('content-range', range);
    if (preference === 'html') sendOwnPage(problemPage(problem), response);
    else response.sendAs('application/problem+json; charset=utf-8', toJson(problem));
  }

  hasPageFor(request: HttpRequest, status: number): boolean {
    return this.#pageFor(request, status, undefined) !== undefined;
  }

  /** In the `dev` profile, the earlier failure whose error page the request is a link to. */
  failureAskedFor(request: HttpRequest): ErrorResponseException | undefined {
    return this.#settings.development && this.#visitorViews.askedFor(request);
  }

  async #explain(request: HttpRequest): Promise<string | undefined> {
    try {
      return await this.#settings.development?.explain(request);
    } catch (err) {
      this.#settings.logger.warn({ err, reqId: request.id }, 'A request could not be explained');
      return undefined;
    }
  }

  /** Gives false when the page failed in its turn. */
  async #showPage(exchange: ServletExchange, { location }: ErrorPage, about: RequestError): Promise<boolean> {
    const { request, response } = exchange;
    response.reset();
    request.attributes.set(ERROR_ATTRIBUTE, about);
    try {
      await exchange.dispatch(location, 'ERROR');
      if (response.pendingError) throw response.pendingError;
      return true;
    } catch (err) {
      this.#settings.logger.error({ err, reqId: request.id }, `The error page ${location} failed`);
      if (response.headersSent) response.cut(err);
      return false;
    } finally {
      request.attributes.delete(ERROR_ATTRIBUTE);
    }
  }

  #log({ request, response }: ServletExchange, failure: ErrorResponseException, err: unknown): void {
    const level = failure.logLevel ?? (isDeliberate(failure) || isClosed(response.raw) ? 'warn' : 'error');
    this.#settings.logger[this.#isKnownOutage(failure) ? 'debug' : level](
      { err, reqId: request.id, method: request.method, path: request.requestURI },
      'A request failed',
    );
  }

  /** While a session store is down, every request with a session fails in the same way. */
  #isKnownOutage({ code, cause }: ErrorResponseException): boolean {
    if (code !== 'MVC_SESSION_UNAVAILABLE' || cause === undefined) return false;
    const isKnown = performance.now() - this.#lastOutageAt < OUTAGE_GAP;
    if (!isKnown) this.#lastOutageAt = performance.now();
    return isKnown;
  }

  #pageFor({ servletName }: HttpRequest, status: number, error: unknown): ErrorPage | undefined {
    const pages = this.#settings.pages.filter(({ servlets }) => servlets?.includes(servletName) ?? true);
    const depth = (page: ErrorPage): number => (page.error ? lineage(page.error).length : 0);
    const byClass = causesOf(error).flatMap((cause) => {
      return pages.filter((page) => page.error && cause instanceof page.error).sort((a, b) => depth(b) - depth(a));
    });
    return (
      byClass[0] ?? pages.find((page) => page.status === status) ?? pages.find((page) => !page.status && !page.error)
    );
  }
}

function isDeliberate({ code, cause }: ErrorResponseException): boolean {
  return code !== 'MVC_UNHANDLED' && cause === undefined;
}

function sendOwnPage(text: string, response: HttpResponse): void {
  if (response.getHeader('content-security-policy')) response.header('content-security-policy', problemPagePolicy());
  response.sendAs('text/html; charset=utf-8', text);
}

function preferenceOf({ headers, limits }: HttpRequest): 'html' | 'json' | undefined {
  const accepted = parseAccept(headers.accept?.split(',', limits.acceptEntries).join(',') ?? '', Infinity);
  const place = (type: MediaType): number => accepted.rankOf(type) + 1 || Number.MAX_SAFE_INTEGER;
  const order = place(HTML) - Math.min(...JSON_TYPES.map(place));
  if (order < 0) return 'html';
  if (order > 0) return 'json';
  return undefined;
}
