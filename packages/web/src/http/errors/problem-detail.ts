import { STATUS_CODES } from '../connection/node-http.js';

/** The members of a problem. Any other member is sent too. */
export interface ProblemFields {
  /** A URI that identifies the kind of problem. Default `about:blank`. */
  readonly type?: string;
  /** A short name for the kind of problem. Default: the name of the status, such as `Not Found`. */
  readonly title?: string;
  /** What went wrong in this case, written for the client. */
  readonly detail?: string;
  /** A URI that identifies this occurrence. Default: the path of the request. */
  readonly instance?: string;
  readonly [member: string]: unknown;
}

/**
 * The body of an error response, in the format of RFC 9457. A handler can return one. It is sent as
 * `application/problem+json`, with its status.
 *
 * @example
 * ```ts
 * const problem = new ProblemDetail(409, { detail: 'The book is on loan.', dueDate: '2030-01-31' });
 * ```
 */
export class ProblemDetail {
  /** A URI that identifies the kind of problem. Default `about:blank`. */
  type = 'about:blank';
  /** A short name for the kind of problem. Default: the name of the status, such as `Not Found`. */
  title: string | undefined;
  status: number;
  /** What went wrong in this case, written for the client. */
  detail: string | undefined;
  /** A URI that identifies this occurrence. Default: the path of the request. */
  instance: string | undefined;
  [member: string]: unknown;

  constructor(status: number, fields: ProblemFields = {}) {
    this.title = STATUS_CODES[status];
    this.status = status;
    Object.assign(this, fields);
  }
}
