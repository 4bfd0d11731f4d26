import { ErrorResponseException, type HttpRequest } from '@mvc/web';

/** Nobody is logged in, or the credentials are bad. It is a 401 or, for a browser, a redirect to the login page. */
export class AuthenticationException extends ErrorResponseException {
  /** `missing` when the request has no credentials, and `invalid` when it has bad ones, such as an expired token. */
  readonly reason: 'missing' | 'invalid';

  /**
   * `detail` is shown to the client. `challenge` is for `WWW-Authenticate`. The `reason` is by default `invalid` when
   * there is a `detail`.
   */
  constructor(
    detail?: string,
    {
      challenge,
      loginUrl,
      reason = detail === undefined ? 'missing' : 'invalid',
    }: { readonly challenge?: string; readonly loginUrl?: string; readonly reason?: 'missing' | 'invalid' } = {},
  ) {
    const headers = { 'www-authenticate': challenge, location: loginUrl };
    const problem = { detail: detail ?? 'Authentication is required.' };
    super(loginUrl ? 302 : 401, { code: 'MVC_UNAUTHENTICATED', problem, headers });
    this.reason = reason;
  }
}

/** 403: a rule does not allow the user. */
export class AccessDeniedException extends ErrorResponseException {
  constructor(detail = 'Access is denied.') {
    super(403, { code: 'MVC_ACCESS_DENIED', problem: { detail } });
  }
}

/** 429, with `Retry-After`: there have been too many wrong passwords. */
export class LoginThrottledException extends ErrorResponseException {
  constructor(seconds: number) {
    const problem = { detail: 'There have been too many attempts. Try again later.' };
    super(429, { code: 'MVC_LOGIN_THROTTLED', problem, headers: { 'retry-after': String(seconds) } });
  }
}

/** 429, with `Retry-After`: a rate limit has been reached. */
export class RateLimitExceededException extends ErrorResponseException {
  constructor(seconds: number) {
    const problem = { detail: 'There have been too many requests. Try again later.' };
    super(429, { code: 'MVC_RATE_LIMITED', problem, headers: { 'retry-after': String(seconds) } });
  }
}

export function isSessionOutage(error: unknown): error is ErrorResponseException {
  return error instanceof ErrorResponseException && error.code === 'MVC_SESSION_UNAVAILABLE';
}

/** What asks a client to say who it is. */
export interface Challenger {
  challenge(request: HttpRequest): AuthenticationException;
}

/** The request attribute with the policy that has last seen the request. */
export const CHALLENGER = Symbol('challenger');

/** The request attribute with the error that kept the user from being known, while the session store is down. */
export const OUTAGE = Symbol('outage');

/** What to throw when a request needs a user and has none. Someone who may well be logged in is not sent to the login. */
export function challengeFor(request: HttpRequest): ErrorResponseException {
  const outage = request.attributes.get(OUTAGE) as ErrorResponseException | undefined;
  const challenger = request.attributes.get(CHALLENGER) as Challenger | undefined;
  return outage ?? challenger?.challenge(request) ?? new AuthenticationException();
}
