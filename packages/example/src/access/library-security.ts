import { bean } from '@mvc/core';
import {
  Authentication,
  type Authenticator,
  formLogin,
  hasRole,
  httpBasic,
  LoginThrottle,
  permitAll,
  security,
} from '@mvc/security';
import { ModelAndView, RequestContextUtils } from '@mvc/web';
import { Clock } from '../clock.js';
import { LIBRARIAN, Librarians } from './librarians.js';

const librarian = hasRole(LIBRARIAN);

const EDITING = {
  '/books/new': librarian,
  '/books/{id}/edit': librarian,
  'POST /api/books': librarian,
  'PUT /api/books/{id}': librarian,
};

/** A session of the first release, which may still be in Redis, holds a login as `librarian: true`. */
const earlierLogin = (librarians: Librarians): Authenticator => ({
  async authenticate(request) {
    const session = request.getSession(false);
    if (session?.getAttribute(LIBRARIAN) !== true) return undefined;
    const user = new Authentication(LIBRARIAN, [LIBRARIAN]);
    if (await librarians.isCurrent(user, session)) return user;
    session.invalidate();
    return undefined;
  },
});

/** The catalogue is open to all, and the desk is the librarians'. So is editing, with `library.closeEditing`. */
export const librarySecurity = security((context) => {
  const librarians = context.getBean(Librarians);
  const { hasPassword, isEditingClosed } = librarians;
  const refusal = (code: string, status: number) => (): ModelAndView =>
    new ModelAndView('admin/login', { hasPassword, notice: { code, isWarning: true } }, status);
  const login = formLogin({
    loginPage: '/admin/login',
    logoutUrl: '/admin/logout',
    defaultSuccessUrl: '/admin',
    defaultUsername: LIBRARIAN,
    isBrowser: ({ servletName }) => servletName !== 'api',
    onFailure: refusal('password.wrong', 403),
    onThrottled: refusal('password.throttled', 429),
    afterLogout(request) {
      const flash = RequestContextUtils.getOutputFlashMap(request);
      if (flash) flash.attributes.notice = { code: 'notice.loggedOut' };
      return new ModelAndView('redirect:/');
    },
  });
  return {
    authentication: [login, earlierLogin(librarians), ...(isEditingClosed ? [httpBasic({ realm: 'Library' })] : [])],
    validateLogin: (user, request) => librarians.isCurrent(user, request.getSession()),
    rules: { '/**': permitAll, '/admin/**': librarian, ...(isEditingClosed && EDITING) },
  };
});

/** An address gets five wrong guesses a minute. */
export const loginThrottle = bean(LoginThrottle, {
  inject: [Clock],
  factory: (clock) => new LoginThrottle({ now: () => clock.now().getTime() }),
});
