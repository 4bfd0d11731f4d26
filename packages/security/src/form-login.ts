import { type ApplicationContext, type Awaitable, beansOfTypeIncludingAncestors, requireKnownOptions } from '@mvc/core';
import { type HttpRequest, type HttpResponse, MemorySessionStore, type ModelAndView, SimpleController } from '@mvc/web';
import { Authentication, isListOfTexts } from './authentication.js';
import { Authenticator, type AuthenticatorFactory } from './authenticator.js';
import { LoginThrottledException } from './exceptions.js';
import { badSetting } from './options.js';
import { PasswordCheck } from './passwords/password-check.js';

/** Answers as a `SimpleController` does: with a view, or by itself. */
export type LoginHook = (request: HttpRequest, response: HttpResponse) => Awaitable<ModelAndView | undefined>;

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

/** What a session holds of its user. */
interface StoredLogin {
  readonly version: number;
  readonly name: string;
  readonly roles: readonly string[];
}

const VERSION = 1;
const MAX_SAVED_URL = 2048;
const PATHS = ['loginPage', 'logoutUrl', 'defaultSuccessUrl'] as const;
const PLAIN_PATH = /^(?=\/)(\/[^/\\{}*?#;%:\s]+)*\/?$/;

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

export class FormLogin extends Authenticator {
  readonly loginPage: string;
  readonly endpoints: ReadonlyMap<string, SimpleController>;
  override readonly securitySchemes = { session: { type: 'apiKey', in: 'cookie', name: 'SESSION' } };
  readonly #options: FormLoginOptions;
  readonly #passwords: PasswordCheck;
  /** Servlets share a session, and a login at one's page must not count at another's. */
  readonly #userKey: string;
  readonly #urlKey: string;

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
    const bad = PATHS.find((name) => !PLAIN_PATH.test(options[name] ?? '/'));
    if (bad) throw badSetting(`formLogin's ${bad} must be a plain path that starts with "/".`);
    const { loginPage = '/login', logoutUrl = '/logout' } = options;
    if (loginPage === logoutUrl) throw badSetting("formLogin's loginPage and logoutUrl must differ.");
    this.loginPage = loginPage;
    this.#options = options;
    this.#passwords = new PasswordCheck(context, 'formLogin');
    if (beansOfTypeIncludingAncestors(context, MemorySessionStore).size > 0) {
      context.requireShared(
        'formLogin keeps its users in sessions, which are in the memory of one process.',
        "List redis() in the root's beans.",
      );
    }
    this.#userKey = `mvc.security.user:${loginPage}`;
    this.#urlKey = `mvc.security.url:${loginPage}`;
    this.endpoints = new Map([
      [loginPage, new Endpoint('the login of formLogin', (request, response) => this.#logIn(request, response))],
      [logoutUrl, new Endpoint('the logout of formLogin', (request, response) => this.#logOut(request, response))],
    ]);
  }

  authenticate(request: HttpRequest): Authentication | undefined {
    const stored = request.getSession(false)?.getAttribute<Partial<StoredLogin>>(this.#userKey);
    const isReadable = stored?.version === VERSION && isListOfTexts(stored.roles);
    return isReadable && stored.name ? new Authentication(stored.name, stored.roles) : undefined;
  }

  /** Where to send a browser, having noted the page that it asked for. Other clients get `undefined`. */
  loginUrlFor(request: HttpRequest): string | undefined {
    const { isBrowser = acceptsHtml } = this.#options;
    const loginUrl = request.contextPath + this.loginPage;
    if (!isBrowser(request) || request.path === loginUrl) return undefined;
    const isPage = request.method === 'GET' && (request.header('sec-fetch-dest') ?? 'document') === 'document';
    const query = /\?.*/s.exec(request.raw.url ?? '')?.[0] ?? '';
    const url = (request.forwardedFrom ?? request.requestURI) + query;
    if (isPage && isInside(url, request)) request.getSession().setAttribute(this.#urlKey, url);
    return encodeURI(loginUrl);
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
    if (!user) return (onFailure ?? redirectTo(`${this.loginPage}?error`))(request, response);

    const saved = request.getSession(false)?.getAttribute<string>(this.#urlKey);
    // One user's cart or half-filled form must not pass to the next.
    const earlier = this.authenticate(request);
    if (earlier && earlier.name !== user.name) request.getSession().invalidate();
    const session = request.getSession();
    // Whoever knew the id from before the login must not be logged in by it.
    session.changeId();
    session.removeAttribute(this.#urlKey);
    session.setAttribute(this.#userKey, {
      version: VERSION,
      name: user.name,
      roles: [...user.roles],
    } satisfies StoredLogin);
    request.principal = user;
    response.redirect(saved && isInside(saved, request) ? saved : request.contextPath + defaultSuccessUrl);
    return undefined;
  }

  #logOut(request: HttpRequest, response: HttpResponse): Awaitable<ModelAndView | undefined> {
    request.getSession(false)?.invalidate();
    request.principal = undefined;
    return (this.#options.afterLogout ?? redirectTo(`${this.loginPage}?logout`))(request, response);
  }
}

class Endpoint extends SimpleController {
  constructor(
    private readonly name: string,
    readonly handleRequest: LoginHook,
  ) {
    super();
  }

  override toString(): string {
    return this.name;
  }
}

function redirectTo(path: string): LoginHook {
  return (request, response) => void response.redirect(request.contextPath + path);
}

function acceptsHtml({ headers }: HttpRequest): boolean {
  return /(^|,)\s*text\/html\b/i.test(headers.accept ?? '');
}

/** A browser reads `//host` and `/\host` as another site. */
function isInside(url: string, { contextPath }: HttpRequest): boolean {
  return url.length <= MAX_SAVED_URL && url.startsWith(`${encodeURI(contextPath)}/`) && /^\/(?![/\\])[!-~]*$/.test(url);
}
