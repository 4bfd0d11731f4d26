import { HandlerInterceptor, type HttpRequest, type HttpResponse } from '@mvc/web';

/** The session attribute of someone who has logged in. */
export const LIBRARIAN = 'librarian';

/** Guards every handler of the admin servlet, including those of the root context's short-link mapping. */
export class LoginInterceptor extends HandlerInterceptor {
  override preHandle(request: HttpRequest, response: HttpResponse): boolean {
    if (request.getSession(false)?.getAttribute(LIBRARIAN) !== true) {
      response.redirect(`${request.contextPath}/admin/login`);
      return false;
    }
    request.principal = { name: LIBRARIAN };
    return true;
  }
}
