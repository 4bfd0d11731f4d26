import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { NamedCookieOptions } from '../../servlet/session/session-cookie.js';
import { DEFAULT_THEME } from './fixed-theme-resolver.js';
import { cookiePreference, type Preference, sessionPreference } from './preference.js';
import { ThemeResolver } from './theme-resolver.js';
import { isKnownTheme } from './theme-source.js';

/** The options of the theme resolvers that remember a visitor's choice. */
export interface ThemeOptions {
  /** The theme to use until a visitor chooses one, and when the chosen theme does not exist. Default `theme`. */
  readonly defaultThemeName?: string;
}

/** Remembers a visitor's theme in a cookie, by default `theme`. */
export class CookieThemeResolver extends ThemeResolver {
  readonly #preference: Preference;
  readonly #default: string;

  constructor({
    cookie,
    defaultThemeName = DEFAULT_THEME,
  }: ThemeOptions & {
    /** The cookie's name and attributes. By default it is named `theme`, and lasts until the browser closes. */
    readonly cookie?: NamedCookieOptions;
  } = {}) {
    super();
    this.#preference = cookiePreference('theme', cookie);
    this.#default = defaultThemeName;
  }

  resolveThemeName(request: HttpRequest): string {
    return chosenTheme(this.#preference, request) ?? this.#default;
  }

  override setThemeName(request: HttpRequest, response: HttpResponse, name: string | undefined): void {
    this.#preference.write(request, response, name);
  }
}

/** Remembers a visitor's theme in the session. */
export class SessionThemeResolver extends ThemeResolver {
  readonly #preference = sessionPreference('mvc.theme');
  readonly #default: string;

  constructor({ defaultThemeName = DEFAULT_THEME }: ThemeOptions = {}) {
    super();
    this.#default = defaultThemeName;
  }

  resolveThemeName(request: HttpRequest): string {
    return chosenTheme(this.#preference, request) ?? this.#default;
  }

  override setThemeName(request: HttpRequest, response: HttpResponse, name: string | undefined): void {
    this.#preference.write(request, response, name);
  }
}

function chosenTheme(preference: Preference, request: HttpRequest): string | undefined {
  const name = preference.read(request);
  return name !== undefined && isKnownTheme(name, request) ? name : undefined;
}
