import { Readable } from 'node:stream';
import { isSubclass } from '@mvc/core/internal';
import { headersOf, HttpHeaders } from '../../http/headers/headers.js';
import { HttpSession } from '../../http/request/http-session.js';
import { IncomingMessage, ServerResponse } from '../../http/connection/node-http.js';
import { HttpRequest, Principal } from '../../http/request/request.js';
import { HttpResponse } from '../../http/response/response.js';
import { BindingResult } from '../../strategies/view/binding-result.js';
import { isFormClass } from '../forms/field.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import type { ArgumentSupplier } from '../adapter/invocation.js';
import { RedirectAttributes, SessionStatus } from '../model/model.js';
import { isFileType } from '../bodies/body-arguments.js';
import { badParameter, declaredType } from './parameter-problems.js';
import { StandardArgumentResolver } from './standard-argument-resolver.js';

const OF_REQUEST = new Map<unknown, ArgumentSupplier>([
  [HttpRequest, ({ request }) => request],
  [IncomingMessage, ({ request }) => request.raw],
  [HttpHeaders, ({ request }) => headersOf(request.raw)],
  [HttpSession, ({ request }) => request.getSession()],
  [Readable, ({ request }) => request.bodyStream()],
  [Intl.Locale, ({ request }) => new Intl.Locale(request.locale)],
]);

const OF_RESPONSE = new Map<unknown, ArgumentSupplier>([
  [HttpResponse, ({ response }) => response],
  [ServerResponse, ({ response }) => response.raw],
  [AbortSignal, ({ response }) => response.signal],
]);

/** Resolves `HttpRequest`, `IncomingMessage`, `HttpHeaders`, `HttpSession`, `Readable` and `Intl.Locale`. */
export class ServletRequestMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    return OF_REQUEST.get(declaredType(parameter));
  }
}

/** Resolves `HttpResponse`, `ServerResponse` and `AbortSignal`. */
export class ServletResponseMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    return OF_RESPONSE.get(declaredType(parameter));
  }
}

/** Resolves `RedirectAttributes`. */
export class RedirectAttributesMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    if (declaredType(parameter) !== RedirectAttributes) return undefined;
    return ({ container }) => (container.redirectAttributes ??= new RedirectAttributes());
  }
}

/** Resolves the `BindingResult` that follows a form or a body. */
export class ErrorsMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    if (declaredType(parameter) !== BindingResult) return undefined;
    if (followsForm(parameter)) return (invocation) => invocation.lastBindingResult;
    const what = 'is a BindingResult that follows no form or body';
    throw badParameter('MVC_BAD_PARAMETER', parameter, what, 'Put it right after one.');
  }
}

/** Resolves `SessionStatus`. */
export class SessionStatusMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    return declaredType(parameter) === SessionStatus ? ({ container }) => container.sessionStatus : undefined;
  }
}

/** Resolves `Principal` and its subclasses. */
export class PrincipalMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    return isSubclass(declaredType(parameter), Principal) ? ({ request }) => request.principal : undefined;
  }
}

function followsForm({ handlerMethod, index }: MethodParameter): boolean {
  const previous = handlerMethod.parameters[index - 1];
  if (!previous) return false;
  const binding = previous.getAnnotation(ParameterBinding);
  if (!binding) return isFormClass(declaredType(previous));
  if (binding.source === 'part') return !isFileType(binding.type ?? declaredType(previous));
  return binding.source === 'form' || binding.source === 'body';
}
