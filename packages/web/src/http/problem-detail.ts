import { STATUS_CODES } from 'node:http';

/** The members of a problem. Any other member is sent too. */
export interface ProblemFields {
  readonly type?: string;
  readonly title?: string;
  readonly detail?: string;
  readonly instance?: string;
  readonly [member: string]: unknown;
}

/** An RFC 9457 problem. A handler can return one; it is sent as `application/problem+json` with its status. */
export class ProblemDetail {
  type = 'about:blank';
  title: string | undefined;
  status: number;
  detail: string | undefined;
  /** Defaults to the path of the request. */
  instance: string | undefined;
  [member: string]: unknown;

  constructor(status: number, fields: ProblemFields = {}) {
    this.title = STATUS_CODES[status];
    this.status = status;
    Object.assign(this, fields);
  }
}
