import { ErrorResponseException, type HttpRequest } from '@mvc/web';

/** Nobody is logged in, or the credentials are bad. It is a 401 or, for a browser, a redirect to the login page. */
export class AuthenticationException extends ErrorResponseException {
  /** `detail` is shown to the client. `challenge` is for `WWW-Authenticate`. */
  constructor(
    detail = 'Authentication is required.',
    { challenge, loginUrl }: { readonly challenge?: string; readonly loginUrl?: string } = {},
  ) {
    const headers = { 'www-authenticate': challenge, location: loginUrl };
    super(loginUrl ? 302 : 401, { code: 'MVC_UNAUTHENTICATED', problem: { detail }, headers });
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

/** What asks a client to say who it is. */
export interface Challenger {
  challenge(request: HttpRequest): AuthenticationException;
}

/** The request attribute with the policy that has last seen the request. */
export const CHALLENGER = Symbol('challenger');

export function challengeFor(request: HttpRequest): AuthenticationException {
  const challenger = request.attributes.get(CHALLENGER) as Challenger | undefined;
  return challenger?.challenge(request) ?? new AuthenticationException();
}
