import { type Awaitable, MessageSource } from '@mvc/core';
import { andThen, defaultBeanName, isSchema } from '@mvc/core/internal';
import { BindingResult, MethodArgumentNotValidException } from '../../strategies/view/binding-result.js';
import { errorMessage } from '../../strategies/view/error-message.js';
import { isFormClass } from '../binding/field.js';
import { WebDataBinder } from '../binding/web-data-binder.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import type { ParameterBinding } from '../declarations/parameter-binding.js';
import { MissingRequestValueException } from '../../http/exceptions.js';
import type { ArgumentSupplier, Invocation } from '../invocation/argument-resolver.js';
import { ValidatedMark } from './parameter-decorators.js';
import { badParameter, declaredType } from './parameter-problems.js';

/** Prepares a form: a `@ModelAttribute`, or an undecorated parameter of a form class. */
export function modelAttribute(
  parameter: MethodParameter,
  binding: ParameterBinding | undefined,
  settings: MvcSettings,
): ArgumentSupplier {
  const type = binding?.type ?? declaredType(parameter);
  const schema = isSchema(type) ? type : undefined;
  const name =
    binding?.name ?? (typeof type === 'function' && !schema ? defaultBeanName(type as new () => object) : 'form');
  const isBound = binding?.binding ?? true;
  if (isBound && !schema && !isFormClass(type)) {
    const fix = `Give it a schema or a class with @Field properties: @ModelAttribute('${name}', Form). Or set binding: false.`;
    throw badParameter('MVC_UNKNOWN_PARAMETER_TYPE', parameter, 'declares no fields to bind', fix);
  }
  const shape = isBound ? settings.shapes.of(type) : undefined;
  if (shape?.kind === 'text' || shape?.kind === 'list') {
    throw badParameter(
      'MVC_BAD_PARAMETER',
      parameter,
      'is a form, but its schema is not that of an object',
      `Use @RequestParam('${name}', schema) for a single value or a list.`,
    );
  }
  const finish = validation(parameter, settings);

  return (invocation) => {
    const { model } = invocation.container;
    const existing = model.getAttribute(name);
    if (existing === undefined && (!isBound || invocation.isSessionAttribute(name))) {
      throw new MissingRequestValueException(
        invocation.isSessionAttribute(name) ? 'session attribute' : 'model attribute',
        name,
      );
    }
    const target = existing ?? (shape?.kind === 'object' ? shape.create() : {});
    const binder = invocation.initBinder(
      new WebDataBinder(target, name, settings.shapes, schema ?? (isFormClass(type) ? type : undefined)),
    );
    return andThen(isBound ? binder.bind(invocation.request) : undefined, () => {
      model.addAttribute(name, binder.target);
      binder.bindingResult.addTo(model.asMap());
      return finish(binder, invocation);
    });
  };
}

/** Runs the validators if asked to, then hands errors to a following `BindingResult` or throws them. */
export function validation(
  parameter: MethodParameter,
  { context }: MvcSettings,
): (binder: WebDataBinder, invocation: Invocation) => Awaitable<unknown> {
  const isValidated = parameter.getAnnotation(ValidatedMark) !== undefined;
  const keepsErrors = isFollowedByResult(parameter);
  return (binder, invocation) =>
    andThen(isValidated && binder.target !== undefined ? binder.validate() : undefined, () => {
      const errors = binder.bindingResult;
      invocation.lastBindingResult = errors;
      invocation.request.witness?.bound(errors);
      if (keepsErrors || !errors.hasErrors()) return binder.target;
      const messages = context.getBean(MessageSource);
      const { locale } = invocation.request;
      throw new MethodArgumentNotValidException(errors, (error) => errorMessage(error, messages, locale));
    });
}

export function isFollowedByResult({ handlerMethod, index }: MethodParameter): boolean {
  const next = handlerMethod.parameters[index + 1];
  return next !== undefined && declaredType(next) === BindingResult;
}
