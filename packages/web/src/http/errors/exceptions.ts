import { type ErrorCode, MvcError } from '@mvc/core';
import { type HeadersInit, HttpHeaders } from '../headers/headers.js';
import { ProblemDetail, type ProblemFields } from './problem-detail.js';

/** What an {@link ErrorResponseException} carries besides its status. */
export interface ErrorResponseOptions {
  /** Headers for the response, such as `Retry-After`. */
  readonly headers?: HeadersInit;
  /** The members of the response's body, such as `detail`. The client sees them. */
  readonly problem?: ProblemFields;
  /** The error that led to this one. It becomes the error's `cause`. */
  readonly cause?: unknown;
  /** The error's `code`. Default `MVC_RESPONSE_STATUS`. */
  readonly code?: ErrorCode;
  /**
   * The level at which a status from 500 is logged. Give `debug` when you log an outage once by yourself. Default:
   * `error` with a `cause`, and otherwise `warn`.
   */
  readonly logLevel?: 'debug' | 'info' | 'warn' | 'error';
}

/** An error that carries its own response: a status, headers and a problem. The client sees the problem. */
export class ErrorResponseException extends MvcError {
  readonly status: number;
  /** The headers that are added to the response. */
  readonly headers: HttpHeaders;
  /** The problem that the client gets. */
  readonly body: ProblemDetail;
  readonly #logLevel: ErrorResponseOptions['logLevel'];

  constructor(status: number, options: ErrorResponseOptions = {}) {
    const { headers, problem, cause, code = 'MVC_RESPONSE_STATUS' } = options;
    const body = new ProblemDetail(status, problem);
    super(code, body.detail ?? body.title ?? `Status ${status}`, cause === undefined ? undefined : { cause });
    this.status = status;
    this.headers = new HttpHeaders(headers);
    this.body = body;
    this.#logLevel = options.logLevel;
  }

  /** @internal */
  get logLevel(): ErrorResponseOptions['logLevel'] {
    return this.#logLevel;
  }
}

/**
 * Throw it to answer with a status. The client sees the reason, as the problem's `detail`.
 *
 * @example
 * ```ts
 * throw new ResponseStatusException(404, 'There is no such book.');
 * ```
 */
export class ResponseStatusException extends ErrorResponseException {
  constructor(
    status: number,
    reason?: string,
    options: {
      /** The error that led to this one. */
      readonly cause?: unknown;
    } = {},
  ) {
    super(status, { problem: { detail: reason }, ...options });
  }
}

/** 404: no mapping has a handler for the request. */
export class NoHandlerFoundException extends ErrorResponseException {
  constructor(method: string, path: string) {
    super(404, { code: 'MVC_NO_HANDLER', problem: { detail: `Nothing handles ${method} ${path}.` } });
  }
}

/** 405: the path does not take this HTTP method. The `Allow` header lists those that it takes. */
export class HttpRequestMethodNotSupportedException extends ErrorResponseException {
  constructor(
    method: string,
    readonly supportedMethods: readonly string[],
  ) {
    const problem = { detail: `The method ${method} is not supported here.` };
    super(405, { code: 'MVC_METHOD_NOT_SUPPORTED', problem, headers: { allow: supportedMethods.join(', ') } });
  }
}

/** 415: the request's content type cannot be read. The response's `Accept` header lists the types that can. */
export class HttpMediaTypeNotSupportedException extends ErrorResponseException {
  constructor(
    detail: string,
    readonly supportedTypes: readonly string[] = [],
    method?: string,
  ) {
    const accept = supportedTypes.join(', ') || undefined;
    const headers = { accept, 'accept-patch': method === 'PATCH' ? accept : undefined };
    super(415, { code: 'MVC_MEDIA_TYPE_NOT_SUPPORTED', problem: { detail }, headers });
  }
}

/** 406: the client accepts no type that can be produced. The response's `Accept` header lists the types that can. */
export class HttpMediaTypeNotAcceptableException extends ErrorResponseException {
  constructor(readonly supportedTypes: readonly string[]) {
    const accept = supportedTypes.join(', ') || undefined;
    const problem = { detail: `No acceptable type can be produced${accept ? `, only ${accept}` : ''}.` };
    super(406, { code: 'MVC_NOT_ACCEPTABLE', problem, headers: { accept } });
  }
}

/** 400: a required parameter, header, cookie, part or attribute is absent. */
export class MissingRequestValueException extends ErrorResponseException {
  constructor(
    /** What sort of value is missing, such as `header`. */
    readonly kind: string,
    /** The name of the missing parameter, header, cookie, part or attribute. */
    readonly valueName: string,
  ) {
    super(400, { code: 'MVC_MISSING_VALUE', problem: { detail: `The ${kind} "${valueName}" is required.` } });
  }
}

/** 400: a value cannot be converted to the type of its parameter. */
export class MethodArgumentTypeMismatchException extends ErrorResponseException {
  constructor(
    /** The name under which the client sent the value. */
    readonly valueName: string,
    /** The value that could not be converted. */
    readonly value: unknown,
    cause: Error,
  ) {
    super(400, {
      code: 'MVC_TYPE_MISMATCH',
      problem: { detail: `"${valueName}" is not valid. ${cause.message}` },
      cause,
    });
  }
}

/** 400: the body or the query is missing, cut short or malformed. */
export class HttpMessageNotReadableException extends ErrorResponseException {
  constructor(detail: string, cause?: unknown) {
    super(400, { code: 'MVC_NOT_READABLE', problem: { detail }, cause });
  }
}

/** The request is over a limit. The problem names the configuration key. */
export class LimitExceededException extends ErrorResponseException {
  constructor(
    status: number,
    subject: string,
    /** The configuration key of the limit, such as `limits.bodySize`. */
    readonly key: string,
    /** The configured value that the request is over. */
    readonly limit: number,
  ) {
    super(status, {
      code: 'MVC_LIMIT_EXCEEDED',
      problem: { detail: `${subject} is over the limit of ${limit} (${key}).` },
    });
  }
}

/** 503: an asynchronous result did not come in time. */
export class AsyncRequestTimeoutException extends ErrorResponseException {
  constructor() {
    super(503, { code: 'MVC_ASYNC_TIMEOUT', problem: { detail: 'The result did not come in time.' } });
  }
}

const MAX_CAUSES = 16;

/** What was thrown, followed by its causes. */
export function causesOf(error: unknown): unknown[] {
  const chain = [error];
  for (const link of chain) {
    const cause = (link as { cause?: unknown } | null | undefined)?.cause;
    if (cause !== undefined && !chain.includes(cause) && chain.length < MAX_CAUSES) chain.push(cause);
  }
  return chain;
}

/** 426: the path has only a route for another protocol. */
export class UpgradeRequiredException extends ErrorResponseException {
  constructor(protocol: string) {
    const detail = `This path takes only requests that upgrade to ${protocol}. A proxy must pass on the headers Upgrade and Connection.`;
    super(426, { code: 'MVC_UPGRADE_REQUIRED', problem: { detail }, headers: { upgrade: protocol } });
  }
}
