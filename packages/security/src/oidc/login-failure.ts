import { ErrorResponseException } from '@mvc/web';

const FAILURES = {
  refused: [403, 'MVC_LOGIN_REFUSED'],
  expired: [400, 'MVC_LOGIN_EXPIRED'],
  invalid: [502, 'MVC_BAD_PROVIDER_ANSWER'],
  unavailable: [503, 'MVC_PROVIDER_UNAVAILABLE'],
} as const;

/** A login or a logout at a provider has failed. Its `detail` is for the visitor. */
export class OidcLoginException extends ErrorResponseException {
  constructor(
    /** The provider or `user` has refused; the browser has no such login; the answer fails a check; or there is none. */
    readonly reason: 'refused' | 'expired' | 'invalid' | 'unavailable',
    detail: string,
    cause?: unknown,
  ) {
    const [status, code] = FAILURES[reason];
    super(status, { code, problem: { detail }, headers: { 'cache-control': 'no-store' }, cause });
  }
}
