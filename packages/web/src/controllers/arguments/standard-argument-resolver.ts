import { type Awaitable, MvcError } from '@mvc/core';
import type { ArgumentSupplier, ArgumentTools, Invocation } from '../adapter/invocation.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding, type ParameterSource } from '../declarations/parameter-binding.js';
import { type HandlerInvocation, HandlerMethodArgumentResolver } from './argument-resolver.js';
import { badParameter, declaredType } from './parameter-problems.js';

/** The tools of the context that last asked resolvers about a parameter, since `supportsParameter` is not told. */
export const PLANNED_WITH = new WeakMap<MethodParameter, ArgumentTools>();

/**
 * The base class of the standard resolvers. You can construct, wrap and extend each of them. Its `supportsParameter`
 * also prepares the parameter, and throws when the parameter is declared wrongly.
 */
export abstract class StandardArgumentResolver extends HandlerMethodArgumentResolver {
  /** A controller of the root is served by several contexts, each with its own converters and advices. */
  readonly #suppliers = new WeakMap<ArgumentTools, WeakMap<MethodParameter, ArgumentSupplier>>();

  supportsParameter(parameter: MethodParameter): boolean {
    const tools = PLANNED_WITH.get(parameter);
    if (!tools) throw new MvcError('MVC_ILLEGAL_STATE', `No servlet has asked about ${parameter.toString()} yet.`);
    return this.#supplierFor(parameter, tools) !== undefined;
  }

  resolveArgument(parameter: MethodParameter, invocation: HandlerInvocation): Awaitable<unknown> {
    const supply = this.#supplierFor(parameter, (invocation as Invocation).method.tools);
    if (!supply) throw badParameter('MVC_UNSUPPORTED_PARAMETER', parameter, `is not one for ${this.constructor.name}`);
    return supply(invocation as Invocation);
  }

  /** @internal Where the argument comes from, for explanations. */
  describe(parameter: MethodParameter): string {
    const binding = parameter.getAnnotation(ParameterBinding);
    if (!binding) return `type ${declaredType(parameter)?.name}`;
    return binding.name === undefined ? binding.source : `${binding.source} "${binding.name}"`;
  }

  /** @internal Gives nothing for a parameter that is another resolver's. */
  protected abstract prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined;

  #supplierFor(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    let known = this.#suppliers.get(tools);
    if (!known) this.#suppliers.set(tools, (known = new WeakMap()));
    let supplier = known.get(parameter);
    if (!supplier && (supplier = this.prepare(parameter, tools))) known.set(parameter, supplier);
    return supplier;
  }
}

/** What the parameter's decorator says, if it names this source. */
export function bindingFrom(parameter: MethodParameter, source: ParameterSource): ParameterBinding | undefined {
  const binding = parameter.getAnnotation(ParameterBinding);
  return binding?.source === source ? binding : undefined;
}
