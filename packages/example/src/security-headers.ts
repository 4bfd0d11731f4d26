import type { Awaitable } from '@mvc/core';
import { Filter, type HttpRequest, type HttpResponse } from '@mvc/web';

/** Has browsers run only the site's own files, and take an uploaded cover for nothing but a picture. */
export class SecurityHeaders extends Filter {
  doFilter(_request: HttpRequest, response: HttpResponse, next: () => Awaitable<void>): Awaitable<void> {
    response
      .header(
        'content-security-policy',
        "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
      )
      .header('x-content-type-options', 'nosniff');
    return next();
  }
}
