import { ErrorResponseException } from '@mvc/web';

/** A login or a logout at a provider has failed. Its `detail` is for the visitor. */
export class OidcLoginException extends ErrorResponseException {
  constructor(
    /** The provider or `user` has refused; the browser has no such login; the answer fails a check; or there is none. */
    readonly reason: 'refused' | 'expired' | 'invalid' | 'unavailable',
    detail: string,
    cause?: unknown,
  ) {
    super({ refused: 403, expired: 400, invalid: 502, unavailable: 503 }[reason], {
      code: (
        {
          refused: 'MVC_LOGIN_REFUSED',
          expired: 'MVC_LOGIN_EXPIRED',
          invalid: 'MVC_BAD_PROVIDER_ANSWER',
          unavailable: 'MVC_PROVIDER_UNAVAILABLE',
        } as const
      )[reason],
      problem: { detail },
      headers: { 'cache-control': 'no-store' },
      cause,
    });
  }
}
