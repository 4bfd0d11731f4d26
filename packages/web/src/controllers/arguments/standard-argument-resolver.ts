import { type Awaitable, MvcError } from '@mvc/core';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding, type ParameterSource } from '../declarations/parameter-binding.js';
import { type HandlerInvocation, HandlerMethodArgumentResolver } from './argument-resolver.js';
import type { RequestBodyAdvice } from '../bodies/body-advice.js';
import type { ArgumentSupplier, Invocation } from '../adapter/invocation.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import { badParameter, declaredType } from './parameter-problems.js';

/** What the standard resolvers of one context work with. */
export interface ArgumentTools {
  readonly settings: MvcSettings;
  /** The advices that apply to the controller that this method serves. */
  bodyAdvicesFor(method: HandlerMethod): readonly RequestBodyAdvice[];
  /** Whether an `@InitBinder` method sees the value of this name. Which editors it registers shows only in a request. */
  hasBinderMethod(method: HandlerMethod, name: string): boolean;
}

/**
 * The base class of the standard resolvers, which a `WebMvcConfigurer` gets in `extendArgumentResolvers`. Its
 * `supportsParameter` also prepares the parameter, and throws when the parameter is declared wrongly.
 */
export abstract class StandardArgumentResolver extends HandlerMethodArgumentResolver {
  /** @internal */
  protected readonly tools: ArgumentTools;
  readonly #suppliers = new WeakMap<MethodParameter, ArgumentSupplier>();

  /** @internal */
  constructor(tools: ArgumentTools | undefined) {
    super();
    if (!tools) {
      throw new MvcError(
        'MVC_ILLEGAL_STATE',
        `Only the framework makes a ${new.target.name}. Wrap the one that extendArgumentResolvers gives you.`,
      );
    }
    this.tools = tools;
  }

  supportsParameter(parameter: MethodParameter): boolean {
    return this.#supplierFor(parameter) !== undefined;
  }

  resolveArgument(parameter: MethodParameter, invocation: HandlerInvocation): Awaitable<unknown> {
    const supply = this.#supplierFor(parameter);
    if (!supply) throw badParameter('MVC_UNSUPPORTED_PARAMETER', parameter, `is not one for ${this.constructor.name}`);
    return supply(invocation as Invocation);
  }

  /** @internal What `resolveArgument` would call for each request, unless a configurer has replaced that method. */
  preparedFor(parameter: MethodParameter): ArgumentSupplier | undefined {
    const isStandard = this.resolveArgument === StandardArgumentResolver.prototype.resolveArgument;
    return isStandard ? this.#supplierFor(parameter) : undefined;
  }

  /** @internal Where the argument comes from, for explanations. */
  describe(parameter: MethodParameter): string {
    const binding = parameter.getAnnotation(ParameterBinding);
    if (!binding) return `type ${declaredType(parameter)?.name}`;
    return binding.name === undefined ? binding.source : `${binding.source} "${binding.name}"`;
  }

  /** @internal Gives nothing for a parameter that is another resolver's. */
  protected abstract prepare(parameter: MethodParameter): ArgumentSupplier | undefined;

  #supplierFor(parameter: MethodParameter): ArgumentSupplier | undefined {
    let supplier = this.#suppliers.get(parameter);
    if (!supplier) {
      supplier = this.prepare(parameter);
      if (supplier) this.#suppliers.set(parameter, supplier);
    }
    return supplier;
  }
}

/** What the parameter's decorator says, if it names this source. */
export function bindingFrom(parameter: MethodParameter, source: ParameterSource): ParameterBinding | undefined {
  const binding = parameter.getAnnotation(ParameterBinding);
  return binding?.source === source ? binding : undefined;
}
