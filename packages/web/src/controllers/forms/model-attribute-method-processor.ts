import type { ArgumentSupplier, ArgumentTools } from '../adapter/invocation.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import { declaredType } from '../arguments/parameter-problems.js';
import { bindingFrom, StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { ModelMethod } from '../declarations/parameter-decorators.js';
import { conventionalName } from '../model/model.js';
import type { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';
import { isFormClass } from './field.js';
import { modelAttribute } from './form-arguments.js';

/**
 * Binds a form, and puts a result in the model under its `@ModelAttribute` name or its class's. There are two
 * among the resolvers: one for `@ModelAttribute`, and a last one for an undecorated parameter of a form class.
 */
export class ModelAttributeMethodProcessor extends StandardArgumentResolver implements HandlerMethodReturnValueHandler {
  readonly #needsDecorator: boolean;

  /** With `annotationNotRequired`, it takes the undecorated parameters of a form class instead. */
  constructor(annotationNotRequired = false) {
    super();
    this.#needsDecorator = !annotationNotRequired;
  }

  /** @internal */
  override describe(parameter: MethodParameter): string {
    return this.#needsDecorator ? super.describe(parameter) : 'form';
  }

  supportsReturnValue(value: unknown, method: HandlerMethod): boolean {
    return attributeName(value, method) !== undefined || (Array.isArray(value) && value.length === 0);
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): void {
    const name = attributeName(value, invocation.handlerMethod);
    // An empty list has no class to be named after.
    if (name !== undefined) invocation.container.model.addAttribute(name, value);
  }

  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    const binding = bindingFrom(parameter, 'form');
    const applies = this.#needsDecorator
      ? binding
      : !parameter.getAnnotation(ParameterBinding) && isFormClass(declaredType(parameter));
    return applies ? modelAttribute(parameter, binding, tools) : undefined;
  }
}

function attributeName(value: unknown, method: HandlerMethod): string | undefined {
  return method.getAnnotation(ModelMethod)?.name ?? conventionalName(value);
}
