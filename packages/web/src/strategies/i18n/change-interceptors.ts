import { MvcError } from '@mvc/core';
import { canonicalLocale } from '@mvc/core/internal';
import { ResponseStatusException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import { firstTarget } from '../../http/request/request-target.js';
import type { HttpResponse } from '../../http/response/response.js';
import { dispatchOf } from '../dispatch-state.js';
import { HandlerInterceptor } from '../handler/handler-interceptor.js';
import { isKnownTheme } from './theme-source.js';
import { USED_PARAMETERS } from './used-parameters.js';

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
    return applyChoice(request, 'locale', this.#options, (tag) => {
      const resolver = dispatchOf(request)?.strategies.localeResolver;
      if (!resolver?.setLocale) throw cannotRemember('Locale');
      const locale = canonicalLocale(tag);
      if (locale || tag === '') resolver.setLocale(request, response, locale);
      else if (!this.#options.ignoreInvalid) {
        throw new ResponseStatusException(400, 'The locale is not a language tag.');
      }
    });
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
    return applyChoice(request, 'theme', this.#options, (name) => {
      const resolver = dispatchOf(request)?.strategies.themeResolver;
      if (!resolver?.setThemeName) throw cannotRemember('Theme');
      if (name === '' || isKnownTheme(name, request)) resolver.setThemeName(request, response, name || undefined);
      else if (!this.#options.ignoreInvalid) throw new ResponseStatusException(400, 'There is no such theme.');
    });
  }
}

function applyChoice(
  request: HttpRequest,
  defaultName: string,
  { paramName = defaultName, httpMethods }: ChangeInterceptorOptions,
  choose: (value: string) => void,
): true {
  const isErrorPage = request.dispatcherType === 'ERROR';
  const { method } = isErrorPage ? firstTarget(request.target) : request;
  if (httpMethods && !httpMethods.some((each) => each.toUpperCase() === method)) return true;
  const value = isErrorPage ? valueInFailedLink(request, paramName) : valueInRequest(request, paramName);
  if (value === undefined) return true;
  try {
    choose(value.trim());
  } catch (error) {
    // An error page must not be refused in its turn.
    if (!isErrorPage) throw error;
  }
  USED_PARAMETERS.set(request, [...(USED_PARAMETERS.get(request) ?? []), paramName]);
  return true;
}

function valueInRequest(request: HttpRequest, name: string): string | undefined {
  if (request.queryString === undefined && !request.hasBody) return undefined;
  // A form that cannot be read is an error only for a handler that wants its fields.
  return request.hasParameter(name) ? request.parameter(name) : undefined;
}

/** Only a `GET` counts: another method may have been refused because it came from another site. */
function valueInFailedLink(request: HttpRequest, name: string): string | undefined {
  const { method, queryString } = firstTarget(request.target);
  return method === 'GET' || method === 'HEAD' ? (new URLSearchParams(queryString).get(name) ?? undefined) : undefined;
}

function cannotRemember(kind: 'Locale' | 'Theme'): MvcError {
  const fix = `Register a Cookie${kind}Resolver or a Session${kind}Resolver.`;
  return new MvcError('MVC_FIXED_CHOICE', `This servlet's ${kind}Resolver cannot remember a choice. ${fix}`);
}
