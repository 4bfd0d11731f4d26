import { declaredType } from '../arguments/parameter-problems.js';
import { StandardArgumentResolver } from '../arguments/standard-argument-resolver.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
import type { ArgumentSupplier } from '../adapter/invocation.js';
import { Model } from './model.js';
import type { HandlerMethodReturnValueHandler } from '../results/return-value-handler.js';

/** Resolves a `Model` parameter, and adds the attributes of a returned `Model`. */
export class ModelMethodProcessor extends StandardArgumentResolver implements HandlerMethodReturnValueHandler {
  supportsReturnValue(value: unknown): boolean {
    return value instanceof Model;
  }

  handleReturnValue(value: unknown, invocation: HandlerInvocation): void {
    invocation.container.model.addAllAttributes((value as Model).asMap());
  }

  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    return declaredType(parameter) === Model ? ({ container }) => container.model : undefined;
  }
}
