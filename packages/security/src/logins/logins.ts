import { andThen, type ApplicationContext, type Awaitable, beansOfTypeIncludingAncestors, MvcError } from '@mvc/core';
import {
  html,
  type HttpRequest,
  type HttpResponse,
  MemorySessionStore,
  type ModelAndView,
  type SimpleController,
} from '@mvc/web';
import type { Authentication } from '../authentication.js';
import { Authenticator } from '../authenticator.js';
import { isSessionOutage } from '../exceptions.js';
import { badSetting } from '../options.js';
import { Endpoint, type LoginHook } from './endpoint.js';
import { acceptsHtml, askedPage } from './paths.js';
import { type LoginOrigin, SessionLogin } from './session-login.js';

/** The request attribute with the logins of the policy that has last seen the request. */
export const LOGINS = Symbol('logins');

const DEFAULT_PAGE = '/login';

/** What the logins of one `security()` have in common. Any of them may set each, but no two differently. */
export interface SharedLoginOptions {
  readonly loginPage?: string | undefined;
  readonly logoutUrl?: string | undefined;
  readonly isBrowser?: ((request: HttpRequest) => boolean) | undefined;
}

/** Says whether a login that is in a session still counts. */
type LoginValidator = (user: Authentication, request: HttpRequest) => Awaitable<boolean>;

/** A way to log in, which ends with the user in the session. */
export abstract class Login extends Authenticator {
  override readonly securitySchemes = { session: { type: 'apiKey', in: 'cookie', name: 'SESSION' } };
  /** For messages: `formLogin`. */
  abstract readonly owner: string;
  abstract readonly shared: SharedLoginOptions;
  /** By path, with `GET ` in front of those that are not for `POST`. */
  abstract readonly endpoints: readonly (readonly [string, SimpleController])[];
  /** Its own place in the session, if it has one. The other logins then use that too. */
  declare readonly session?: SessionLogin;
  /** For a login at a provider: its name, what a link calls it, and the path that leads there. */
  declare readonly provider?: { readonly name: string; readonly label: string; readonly path: string };

  /** Answers once the session has ended. `origin` is present if the user had logged in at this login's provider. */
  abstract afterLogout(
    request: HttpRequest,
    response: HttpResponse,
    origin: LoginOrigin | undefined,
  ): Awaitable<ModelAndView | undefined>;
  /** Throws if it cannot keep tenants apart. */
  checkForTenants?(): void;

  authenticate(request: HttpRequest): Awaitable<Authentication | undefined> {
    return loginsOf(request).userOf(request, this.session);
  }
}

/** The logins of one `security()`: where a browser is sent, where its user is kept, and the logout. */
export class Logins {
  readonly session: SessionLogin;
  readonly endpoints = new Map<string, SimpleController>();
  /** The keys of the path rules that let anyone log in and out. */
  readonly openRequests: string[] = [];
  /** Knows the users of `logIn` where no login is listed. Such an app may never use sessions, so their outage is not its own. */
  readonly ownLogins: Authenticator = { authenticate: (request) => this.#userDespiteOutage(request) };
  readonly #ways: readonly Login[];
  readonly #loginPage: string | undefined;
  readonly #isBrowser: (request: HttpRequest) => boolean;

  constructor(
    ways: readonly Login[],
    context: ApplicationContext,
    private readonly validate?: LoginValidator,
  ) {
    const forms = ways.filter(({ session }) => session);
    if (forms.length > 1) {
      throw badSetting('A security() can have one formLogin. For a second, give each servlet a security() of its own.');
    }
    this.session = forms[0]?.session ?? new SessionLogin(`@${context.id}`);
    this.#ways = [...forms, ...ways.filter(({ session }) => !session)];
    this.#loginPage = this.#agreed('loginPage');
    this.#isBrowser = this.#agreed('isBrowser') ?? acceptsHtml;
    const [first] = this.#ways;
    if (!first) return;

    if (beansOfTypeIncludingAncestors(context, MemorySessionStore).size > 0) {
      context.requireShared(
        `${first.owner} keeps its users in sessions, which are in the memory of one process.`,
        "List redis() in the root's beans.",
      );
    }
    const names = ways.flatMap(({ provider }) => provider?.name ?? []);
    if (new Set(names).size < names.length) throw badSetting('Several oidcLogins need a name each, such as google.');
    if (this.#loginPage) this.openRequests.push(`GET ${this.#loginPage}`);
    for (const { endpoints } of ways) for (const [key, handler] of endpoints) this.#serve(key, handler);
    if (!this.#loginPage && ways.length > 1) {
      this.#serve(`GET ${DEFAULT_PAGE}`, new Endpoint('the choice of providers', this.#showProviders));
    }
    this.#serve(this.#agreed('logoutUrl') ?? '/logout', new Endpoint(`the logout of ${first.owner}`, this.#logOut));
  }

  /** The user in the session, however they logged in. If `validateLogin` refuses them, the session ends. */
  userOf(request: HttpRequest, session = this.session): Awaitable<Authentication | undefined> {
    const user = session.userOf(request);
    if (!user || !this.validate) return user;
    return andThen(this.validate(user, request), (isValid) => {
      if (isValid === true) return user;
      request.getSession(false)?.invalidate();
      return undefined;
    });
  }

  /** Where to send a browser, having noted the page that it asked for. Other clients get `undefined`. */
  loginUrlFor(request: HttpRequest): string | undefined {
    const [first, second] = this.#ways;
    const path = this.#loginPage ?? (second ? DEFAULT_PAGE : first?.provider?.path);
    if (!path || !this.#isBrowser(request) || request.path === request.contextPath + path) return undefined;
    const url = encodeURI(request.contextPath + path);
    const page = askedPage(request);
    // In the URL, each tab has its own. The app's page would drop it from there.
    if (!this.#loginPage) return withContinue(url, page);
    if (page) this.session.saveUrl(request, page);
    return url;
  }

  #agreed<Name extends keyof SharedLoginOptions>(name: Name): SharedLoginOptions[Name] {
    const [value, other] = new Set(this.#ways.map(({ shared }) => shared[name]).filter((each) => each !== undefined));
    if (other !== undefined) throw badSetting(`The logins of one security() have one ${name}, but two were given.`);
    return value;
  }

  #serve(key: string, handler: SimpleController): void {
    const request = key.startsWith('/') ? `POST ${key}` : key;
    if (this.openRequests.includes(request)) {
      throw badSetting(`Two steps of logging in are at ${request}. Give each a path of its own.`);
    }
    this.endpoints.set(key, handler);
    this.openRequests.push(request);
  }

  #userDespiteOutage(request: HttpRequest): Awaitable<Authentication | undefined> {
    try {
      return this.userOf(request);
    } catch (error) {
      if (isSessionOutage(error)) return undefined;
      throw error;
    }
  }

  readonly #logOut: LoginHook = (request, response) => {
    const origin = this.session.originOf(request);
    request.getSession(false)?.invalidate();
    request.principal = undefined;
    const used = origin && this.#ways.find(({ provider }) => provider?.name === origin.provider);
    return (used ?? (this.#ways[0] as Login)).afterLogout(request, response, used && origin);
  };

  readonly #showProviders: LoginHook = (request, response) => {
    const links = this.#ways.flatMap(({ provider }) => {
      if (!provider) return [];
      const url = withContinue(encodeURI(request.contextPath + provider.path), request.parameter('continue'));
      return html`<li><a href="${url}">${provider.label}</a></li>`;
    });
    return sendPage(
      response,
      'Log in',
      html`<ul>
        ${links}
      </ul>`,
    );
  };
}

/**
 * Puts a user in the session, which gets a new id. Every login does this, and so can one of your own. Under `tenantOf`,
 * the login counts at the request's tenant only. It returns the page that the user had asked for, if one was noted.
 *
 * @example
 * ```ts
 * response.redirect((await logIn(request, new Authentication('ann', ['reader']))) ?? '/');
 * ```
 */
export async function logIn(request: HttpRequest, user: Authentication): Promise<string | undefined> {
  return loginsOf(request).session.logIn(request, user);
}

export function loginsOf(request: HttpRequest): Logins {
  const logins = request.attributes.get(LOGINS) as Logins | undefined;
  if (logins) return logins;
  const message =
    'A login needs a request that a security() has checked. Call logIn in a handler, and not in a filter.';
  throw new MvcError('MVC_ILLEGAL_STATE', message);
}

export function sendPage(response: HttpResponse, title: string, body: ReturnType<typeof html>): undefined {
  const head = html`<meta charset="utf-8" /><meta name="viewport" content="width=device-width" /><title>
      ${title}
    </title>`;
  const page = html`<!doctype html>
    <html lang="en">
      ${head}
      <main>
        <h1>${title}</h1>
        ${body}
      </main>
    </html>`;
  response.header('content-type', 'text/html; charset=utf-8').header('cache-control', 'no-store').send(page.toString());
}

function withContinue(url: string, page: string | undefined): string {
  return page ? `${url}?${new URLSearchParams({ continue: page }).toString()}` : url;
}
