import { inspect } from 'node:util';
import type { AbstractClass, Awaitable, Logger } from '@mvc/core';
import { always, andThen, lineage, messageOf, orElse } from '@mvc/core/internal';
import { parseAccept } from '../http/content-negotiation.js';
import { causesOf, ErrorResponseException } from '../http/exceptions.js';
import { MediaType } from '../http/media-type.js';
import { ProblemDetail } from '../http/problem-detail.js';
import type { HttpRequest } from '../http/request.js';
import { toJson } from '../http/to-json.js';
import { problemPage } from './problem-page.js';

/** Where to go for an error that nothing resolved. With neither `status` nor `error`, it serves all the rest. */
export interface ErrorPage {
  readonly status?: number;
  /** The class of what was thrown, or of one of its causes. */
  readonly error?: AbstractClass;
  /** A path inside the context path. It is requested with `GET`, whatever the method was. */
  readonly location: string;
  /** Only for requests to these servlets. */
  readonly servlets?: readonly string[];
}

/** What an error page is about. */
export interface RequestError {
  readonly status: number;
  /** What may be shown to the client. */
  readonly problem: ProblemDetail;
  /** What was thrown. */
  readonly error: unknown;
}

interface ErrorSettings {
  readonly pages: readonly ErrorPage[];
  /** In the `dev` profile, a response shows what was thrown. */
  readonly isDevelopment: boolean;
  readonly logger: Logger;
  /** Tells a developer the way that a request took. */
  readonly explain?: (request: HttpRequest) => Promise<string>;
}

export const ERROR_ATTRIBUTE = 'mvc.error';

/** The statuses that leave a developer asking why no handler, or the wrong one, was found. */
const EXPLAINED = [404, 405, 406, 415];
const HTML = MediaType.of('text/html');
const JSON_TYPES = ['application/json', 'application/problem+json'].map((text) => MediaType.of(text));

/** Gives a body to the errors that no servlet or filter answered for. */
export class ErrorResponder {
  readonly #settings: ErrorSettings;

  constructor(settings: ErrorSettings) {
    this.#settings = settings;
  }

  /** Makes whatever was thrown the response's error, or cuts a response that is too far along for that. */
  accept(request: HttpRequest, thrown: unknown): void {
    const { response } = request;
    request.witness?.failed(thrown);
    if (!response.reset()) return response.cut(thrown);
    const unexpected = (cause: unknown): ErrorResponseException =>
      new ErrorResponseException(500, { code: 'MVC_UNHANDLED', cause });
    try {
      response.fail(thrown instanceof ErrorResponseException ? thrown : unexpected(thrown));
    } catch (malformed) {
      response.fail(unexpected(malformed));
    }
  }

  respond(request: HttpRequest, failure: ErrorResponseException): Awaitable<void> {
    const { explain, logger } = this.#settings;
    if (!explain || !EXPLAINED.includes(failure.status)) return this.#respond(request, failure);
    return explain(request)
      .catch((err: unknown) => {
        logger.warn({ err, reqId: request.id }, 'A request could not be explained');
        return undefined;
      })
      .then((explanation) => this.#respond(request, failure, explanation));
  }

  #respond(request: HttpRequest, failure: ErrorResponseException, explanation?: string): Awaitable<void> {
    const { response } = request;
    const error = failure.code === 'MVC_UNHANDLED' ? failure.cause : failure;
    const problem = new ProblemDetail(failure.status, failure.body);
    problem.instance ??= request.requestURI;
    if (explanation) Object.assign(problem, { explanation });
    if (failure.status >= 500) this.#report(request, failure, error, problem);
    const preference = preferenceOf(request);
    const page = preference === 'json' ? undefined : this.#pageFor(request, failure.status, error);
    const plain = (): void => {
      if (!response.reset()) return;
      response.status(failure.status);
      // A 416 says with it how long the resource is, so it does not describe the body that was just dropped.
      const range = failure.headers.get('content-range');
      if (range) response.header('content-range', range);
      if (preference === 'html') response.sendAs('text/html; charset=utf-8', problemPage(problem));
      else response.sendAs('application/problem+json; charset=utf-8', toJson(problem));
    };
    if (!page) return plain();

    response.reset();
    request.attributes.set(ERROR_ATTRIBUTE, { status: failure.status, problem, error } satisfies RequestError);
    const shown = orElse(
      () =>
        andThen(request.services.dispatch(request, page.location, 'ERROR'), () => {
          if (response.pendingError) throw response.pendingError;
        }),
      (err) => {
        this.#settings.logger.error({ err, reqId: request.id }, `The error page ${page.location} failed`);
        if (response.headersSent) response.cut(err);
        plain();
      },
    );
    return always(
      () => shown,
      () => request.attributes.delete(ERROR_ATTRIBUTE),
    );
  }

  hasPageFor(request: HttpRequest, status: number): boolean {
    return this.#pageFor(request, status, undefined) !== undefined;
  }

  #report(request: HttpRequest, failure: ErrorResponseException, err: unknown, problem: ProblemDetail): void {
    const { logger, isDevelopment } = this.#settings;
    const isDeliberate = failure.code !== 'MVC_UNHANDLED' && failure.cause === undefined;
    const level = isDeliberate || request.response.raw.destroyed ? 'warn' : 'error';
    logger[level]({ err, reqId: request.id, method: request.method, path: request.requestURI }, 'A request failed');
    if (isDevelopment && !isDeliberate) Object.assign(problem, { detail: messageOf(err), stack: inspect(err) });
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

function preferenceOf({ headers, limits }: HttpRequest): 'html' | 'json' | undefined {
  const accepted = parseAccept(headers.accept?.split(',', limits.acceptEntries).join(',') ?? '', Infinity);
  const place = (type: MediaType): number => accepted.rankOf(type) + 1 || Number.MAX_SAFE_INTEGER;
  const order = place(HTML) - Math.min(...JSON_TYPES.map(place));
  if (order < 0) return 'html';
  if (order > 0) return 'json';
  return undefined;
}
