import { type ApplicationContext, MessageSource } from '@mvc/core';
import { TEST_OBSERVER } from '../../strategies/test-observer.js';
import { BindingResult, MethodArgumentNotValidException } from '../../strategies/view/binding-result.js';
import { errorMessage } from '../../strategies/view/error-message.js';
import type { Invocation } from '../adapter/invocation.js';
import { declaredType } from '../arguments/parameter-problems.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { ValidatedMark } from '../declarations/parameter-decorators.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import type { WebDataBinder } from './web-data-binder.js';

/** The last step for a form or a body: its validators, and what becomes of its errors. */
export class Validation {
  readonly #context: ApplicationContext;
  readonly #isValidated: boolean;
  readonly #keepsErrors: boolean;

  constructor(parameter: MethodParameter, { context }: MvcSettings) {
    const next = parameter.handlerMethod.parameters[parameter.index + 1];
    this.#context = context;
    this.#isValidated = parameter.getAnnotation(ValidatedMark) !== undefined;
    this.#keepsErrors = next !== undefined && declaredType(next) === BindingResult;
  }

  /** Whether a value that has no errors needs a binder all the same. */
  get needsBinder(): boolean {
    return this.#isValidated || this.#keepsErrors;
  }

  /** Runs the validators if asked to. Errors go to a `BindingResult` that follows the parameter, or else are thrown. */
  async apply(binder: WebDataBinder, invocation: Invocation): Promise<unknown> {
    await binder.ready;
    if (this.#isValidated && binder.target !== undefined) await binder.validate();
    const { bindingResult: errors, target } = binder;
    const { request } = invocation;
    invocation.lastBindingResult = errors;
    TEST_OBSERVER.get(request)?.bound(errors);
    if (this.#keepsErrors || !errors.hasErrors()) return target;

    const messages = this.#context.getBean(MessageSource);
    const { locale } = request;
    throw new MethodArgumentNotValidException(errors, (error) => errorMessage(error, messages, locale));
  }
}
