import { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { injectedParameter, isPromise, isSubclass, resolveProperty } from '@mvc/core/internal';
import { BindingResult } from '../../strategies/view/binding-result.js';
import { isFormClass } from '../binding/field.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { HttpEntity } from '../../http/entity.js';
import { HttpHeaders } from '../../http/headers.js';
import { HttpSession } from '../../http/http-session.js';
import { HttpRequest, Principal } from '../../http/request.js';
import { HttpResponse } from '../../http/response.js';
import { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import type { ArgumentSupplier, HandlerMethodArgumentResolver } from '../invocation/argument-resolver.js';
import type { RequestBodyAdvice } from '../invocation/body-advice.js';
import { bodyArgument, fileArgument, isFileType } from './body-arguments.js';
import { modelAttribute } from './form-arguments.js';
import { Model, RedirectAttributes, SessionStatus } from '../invocation/model.js';
import { namedValue, valueMap } from './named-values.js';
import { CustomArgument } from './parameter-decorators.js';
import { badParameter, declaredType, unknownType } from './parameter-problems.js';

/** How one parameter gets its argument. */
export interface PreparedArgument {
  /** What resolves it, for explanations. */
  readonly resolver: string;
  readonly supply: ArgumentSupplier;
  /** Whether a multipart body must have been read first. */
  readonly readsParameters?: boolean;
}

export interface ArgumentTools {
  readonly settings: MvcSettings;
  readonly resolvers: readonly HandlerMethodArgumentResolver[];
  readonly bodyAdvices: readonly RequestBodyAdvice[];
}

const BY_TYPE = new Map<unknown, ArgumentSupplier>([
  [HttpRequest, ({ request }) => request],
  [HttpResponse, ({ response }) => response],
  [IncomingMessage, ({ request }) => request.raw],
  [ServerResponse, ({ response }) => response.raw],
  [HttpHeaders, ({ request }) => new HttpHeaders(request.headers)],
  [HttpSession, ({ request }) => request.getSession()],
  [Readable, ({ request }) => request.bodyStream()],
  [AbortSignal, ({ response }) => response.signal],
  [Intl.Locale, ({ request }) => new Intl.Locale(request.locale)],
  [Model, ({ container }) => container.model],
  [SessionStatus, ({ container }) => container.sessionStatus],
  [RedirectAttributes, ({ container }) => (container.redirectAttributes ??= new RedirectAttributes())],
]);

/** Chooses a parameter's resolver: by its decorator, then among the user's resolvers, then by its type. */
export function prepareArgument(parameter: MethodParameter, tools: ArgumentTools): PreparedArgument {
  const binding = parameter.getAnnotation(ParameterBinding);
  if (binding) return fromBinding(parameter, binding, tools);
  const custom = parameter.getAnnotation(CustomArgument);
  if (custom) return { resolver: 'its decorator', supply: (invocation) => custom.resolve(invocation) };
  const property = fromProperty(parameter, tools.settings);
  if (property) return property;
  const resolver = tools.resolvers.find((each) => each.supportsParameter(parameter));
  if (resolver) {
    return {
      resolver: resolver.constructor.name,
      supply: (invocation) => resolver.resolveArgument(parameter, invocation),
    };
  }
  return fromType(parameter, tools);
}

function fromBinding(
  parameter: MethodParameter,
  binding: ParameterBinding,
  { settings, bodyAdvices }: ArgumentTools,
): PreparedArgument {
  const { source, name } = binding;
  const resolver = name === undefined ? source : `${source} "${name}"`;
  const readsParameters = source === 'query' || source === 'form' || source === 'part';
  const prepared = (supply: ArgumentSupplier): PreparedArgument => ({ resolver, supply, readsParameters });
  if (source === 'form') return prepared(modelAttribute(parameter, binding, settings));
  if (readsParameters && isFileType(binding.type ?? declaredType(parameter))) return prepared(fileArgument(binding));
  if (source === 'part' && !binding.type && !declaredType(parameter)) {
    throw unknownType(parameter, `@RequestPart('${name}', MultipartFile), or Object for JSON`);
  }
  if (source === 'body' || source === 'part') return prepared(bodyArgument(parameter, binding, settings, bodyAdvices));
  return prepared(name === undefined ? valueMap(parameter, binding) : namedValue(parameter, binding, settings));
}

function followsForm({ handlerMethod, index }: MethodParameter): boolean {
  const previous = handlerMethod.parameters[index - 1];
  if (!previous) return false;
  const binding = previous.getAnnotation(ParameterBinding);
  if (!binding) return isFormClass(declaredType(previous));
  if (binding.source === 'part') return !isFileType(binding.type ?? declaredType(previous));
  return binding.source === 'form' || binding.source === 'body';
}

function fromProperty(parameter: MethodParameter, { context, conversion }: MvcSettings): PreparedArgument | undefined {
  const { beanType, methodName } = parameter.handlerMethod;
  const request = injectedParameter(beanType, methodName, parameter.index);
  if (!request) return undefined;
  if (request.kind === 'unknown') throw unknownType(parameter, "@Value('key', String)");
  if (request.kind === 'bean') {
    throw badParameter('MVC_BAD_PARAMETER', parameter, 'asks for a bean', 'Inject it into the constructor.');
  }
  const value = resolveProperty(request, context.environment, conversion);
  if (isPromise(value)) value.catch(() => {});
  return { resolver: `property ${request.key}`, supply: () => value };
}

function fromType(parameter: MethodParameter, { settings, bodyAdvices }: ArgumentTools): PreparedArgument {
  const type = declaredType(parameter);
  if (!type) throw unknownType(parameter, "@RequestParam('name', String), @RequestBody() or @Arg(Model)");
  const resolver = `type ${type.name}`;
  const supply = BY_TYPE.get(type);
  if (supply) return { resolver, supply, readsParameters: type === HttpRequest };
  if (isSubclass(type, Principal)) return { resolver, supply: ({ request }) => request.principal };
  if (type === HttpEntity) return { resolver, supply: bodyArgument(parameter, undefined, settings, bodyAdvices) };
  if (isFormClass(type)) {
    return { resolver: 'form', supply: modelAttribute(parameter, undefined, settings), readsParameters: true };
  }
  if (type === BindingResult) {
    if (followsForm(parameter)) return { resolver, supply: (invocation) => invocation.lastBindingResult };
    const what = 'is a BindingResult that follows no form or body';
    throw badParameter('MVC_BAD_PARAMETER', parameter, what, 'Put it right after one.');
  }
  const fix =
    settings.conversion.textTypeFor(type) || type === MultipartFile
      ? "Say where it comes from, for example @RequestParam('name')."
      : 'Give its class @Field properties, or add a HandlerMethodArgumentResolver.';
  throw badParameter('MVC_UNSUPPORTED_PARAMETER', parameter, `has the type ${type.name}, which nothing resolves`, fix);
}
