import { type ApplicationContext, type Awaitable, requireKnownOptions } from '@mvc/core';
import type { HttpRequest, HttpResponse, ModelAndView } from '@mvc/web';
import type { Authentication } from '../authentication.js';
import type { AuthenticatorFactory } from '../authenticator.js';
import { LoginThrottledException } from '../exceptions.js';
import { badSetting } from '../options.js';
import { PasswordCheck } from '../passwords/password-check.js';
import { Endpoint, type LoginHook, redirectTo } from './endpoint.js';
import { logIn, Login, type SharedLoginOptions } from './logins.js';
import { requirePlainPaths } from './paths.js';
import { SessionLogin } from './session-login.js';

/** The options of {@link formLogin}. Its paths start below the context path. */
export interface FormLoginOptions {
  /** Your page, which posts `username` and `password` to its own path. Default `/login`. */
  readonly loginPage?: string;
  /** A `POST` here ends the session. Default `/logout`. */
  readonly logoutUrl?: string;
  /** Where a login leads when no page was asked for before. Default `/`. */
  readonly defaultSuccessUrl?: string;
  /** The user name for a form that has only a password. Default: none. */
  readonly defaultUsername?: string;
  /** Whether an anonymous request is sent to the login page, in place of a 401. Default: if it accepts `text/html` by name. */
  readonly isBrowser?: (request: HttpRequest) => boolean;
  /** Answers a wrong name or password. Default: a redirect to the login page with `?error`. */
  readonly onFailure?: LoginHook;
  /** Answers a login after too many wrong passwords. Default: a `LoginThrottledException` (429). */
  readonly onThrottled?: LoginHook;
  /** Answers once the session has ended. Default: a redirect to the login page with `?logout`. */
  readonly afterLogout?: LoginHook;
}

const PATHS = ['loginPage', 'logoutUrl', 'defaultSuccessUrl'] as const;

/**
 * Knows users by their session, and answers the `POST`s that log in and out. It needs a `UserDetailsService` bean.
 *
 * @example
 * ```ts
 * formLogin({ loginPage: '/login' });
 * ```
 */
export function formLogin(options: FormLoginOptions = {}): AuthenticatorFactory {
  return { create: (context) => new FormLogin(options, context) };
}

class FormLogin extends Login {
  readonly owner = 'formLogin';
  readonly shared: SharedLoginOptions & { readonly loginPage: string };
  readonly endpoints: Login['endpoints'];
  override readonly session: SessionLogin;
  readonly #options: FormLoginOptions;
  readonly #passwords: PasswordCheck;

  constructor(options: FormLoginOptions, context: ApplicationContext) {
    super();
    requireKnownOptions('formLogin', options, [
      ...PATHS,
      'defaultUsername',
      'isBrowser',
      'onFailure',
      'onThrottled',
      'afterLogout',
    ]);
    requirePlainPaths('formLogin', options, PATHS);
    const { loginPage = '/login', logoutUrl, isBrowser } = options;
    if (loginPage === (logoutUrl ?? '/logout')) throw badSetting("formLogin's loginPage and logoutUrl must differ.");
    this.shared = { loginPage, logoutUrl, isBrowser };
    this.session = new SessionLogin(`:${loginPage}`);
    this.#options = options;
    this.#passwords = new PasswordCheck(context, 'formLogin');
    this.endpoints = [
      [loginPage, new Endpoint('the login of formLogin', (request, response) => this.#logIn(request, response))],
    ];
  }

  afterLogout(request: HttpRequest, response: HttpResponse): Awaitable<ModelAndView | undefined> {
    return (this.#options.afterLogout ?? redirectTo(`${this.shared.loginPage}?logout`))(request, response);
  }

  async #logIn(request: HttpRequest, response: HttpResponse): Promise<ModelAndView | undefined> {
    const { defaultUsername = '', defaultSuccessUrl = '/', onFailure, onThrottled } = this.#options;
    const name = request.parameter('username') ?? defaultUsername;
    let user: Authentication | undefined;
    try {
      user = await this.#passwords.check(name, request.parameter('password') ?? '', request);
    } catch (error) {
      if (!(error instanceof LoginThrottledException && onThrottled)) throw error;
      return onThrottled(request, response.header('retry-after', error.headers.get('retry-after') ?? ''));
    }
    if (!user) return (onFailure ?? redirectTo(`${this.shared.loginPage}?error`))(request, response);
    response.redirect((await logIn(request, user)) ?? request.contextPath + defaultSuccessUrl);
    return undefined;
  }
}
