import { MvcError } from '@mvc/core';
import { canonicalLocale } from '@mvc/core/internal';
import { ResponseStatusException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { dispatchOf } from '../dispatch-state.js';
import { HandlerInterceptor } from '../handler/handler-interceptor.js';
import { isKnownTheme } from './theme-source.js';

/** Which requests change a visitor's locale or theme. A parameter with an empty value resets the choice. */
export interface ChangeInterceptorOptions {
  /** The request parameter that holds the new value. Default `locale` or `theme`, by the interceptor. */
  readonly paramName?: string;
  /** The HTTP methods that may make a change. Default: all. */
  readonly httpMethods?: readonly string[];
  /** Ignores a value that is not valid, instead of answering 400. Default false. */
  readonly ignoreInvalid?: boolean;
}

/** Passes the parameter `locale` to the servlet's `LocaleResolver`. */
export class LocaleChangeInterceptor extends HandlerInterceptor {
  readonly #options: ChangeInterceptorOptions;

  constructor(options: ChangeInterceptorOptions = {}) {
    super();
    this.#options = options;
  }

  override preHandle(request: HttpRequest, response: HttpResponse): boolean {
    const tag = requestedValue(request, 'locale', this.#options);
    if (tag === undefined) return true;
    const resolver = dispatchOf(request)?.strategies.localeResolver;
    if (!resolver?.setLocale) throw cannotRemember('Locale');
    const locale = canonicalLocale(tag);
    if (locale || tag === '') resolver.setLocale(request, response, locale);
    else if (!this.#options.ignoreInvalid) throw new ResponseStatusException(400, 'The locale is not a language tag.');
    return true;
  }
}

/** Passes the parameter `theme` to the servlet's `ThemeResolver`. */
export class ThemeChangeInterceptor extends HandlerInterceptor {
  readonly #options: ChangeInterceptorOptions;

  constructor(options: ChangeInterceptorOptions = {}) {
    super();
    this.#options = options;
  }

  override preHandle(request: HttpRequest, response: HttpResponse): boolean {
    const name = requestedValue(request, 'theme', this.#options);
    if (name === undefined) return true;
    const resolver = dispatchOf(request)?.strategies.themeResolver;
    if (!resolver?.setThemeName) throw cannotRemember('Theme');
    if (name === '' || isKnownTheme(name, request)) resolver.setThemeName(request, response, name || undefined);
    else if (!this.#options.ignoreInvalid) throw new ResponseStatusException(400, 'There is no such theme.');
    return true;
  }
}

function requestedValue(request: HttpRequest, name: string, options: ChangeInterceptorOptions): string | undefined {
  const { paramName = name, httpMethods } = options;
  // An error page must not be refused in its turn.
  if (request.dispatcherType === 'ERROR' || (request.queryString === undefined && !request.hasBody)) return undefined;
  if (httpMethods && !httpMethods.some((method) => method.toUpperCase() === request.method)) return undefined;
  // A form that cannot be read is an error only for a handler that wants its fields.
  return request.hasParameter(paramName) ? request.parameter(paramName)?.trim() : undefined;
}

function cannotRemember(kind: 'Locale' | 'Theme'): MvcError {
  const fix = `Register a Cookie${kind}Resolver or a Session${kind}Resolver.`;
  return new MvcError('MVC_FIXED_CHOICE', `This servlet's ${kind}Resolver cannot remember a choice. ${fix}`);
}
