import { AuthenticationException } from '@mvc/security';
import { ControllerAdvice, ExceptionHandler, HttpRequest, RedirectAttributes } from '@mvc/web';
import { leadTo } from '../forms/outcome.js';

/** Tells a librarian whose form has led to the login page that it was not saved. */
@ControllerAdvice()
export class EndedSession {
  @ExceptionHandler({ args: [AuthenticationException, HttpRequest, RedirectAttributes] })
  explain(error: AuthenticationException, request: HttpRequest, redirect: RedirectAttributes): string {
    // Thrown again, it gets its usual answer.
    if (request.method !== 'POST' || !error.headers.get('location')) throw error;
    return leadTo({ path: '/admin/login', notice: { code: 'notice.sessionEnded', isWarning: true } }, redirect);
  }
}
