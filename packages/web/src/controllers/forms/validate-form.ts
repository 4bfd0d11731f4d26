import { ConversionService, MvcError } from '@mvc/core';
import { classOf, defaultBeanName, run } from '@mvc/core/internal';
import { BindingResult } from '../../strategies/view/binding-result.js';
import { isFormClass } from './field.js';
import { FormShapes } from './form-shape.js';
import { checkFields } from './schema-check.js';
import { type Validator } from './web-data-binder.js';

/**
 * Validates an instance of a form class outside a request, such as in a test or an import. It runs the schemas of the
 * form's fields, puts their output in the form, and then runs the validators.
 *
 * @example
 * ```ts
 * const errors = await validateForm(Object.assign(new BookForm(), { title: '' }));
 * console.log(errors.fieldErrors);
 * ```
 */
export async function validateForm<T extends object>(form: T, ...validators: Validator<T>[]): Promise<BindingResult> {
  const type = classOf(form);
  if (!isFormClass(type)) {
    throw new MvcError('MVC_BAD_PARAMETER', 'validateForm needs an instance of a class with @Field properties.');
  }
  const errors = new BindingResult(form, defaultBeanName(type));
  await run(checkFields(form, new FormShapes(new ConversionService()).of(type), errors, false));
  for (const validator of validators) await validator.validate(form, errors);
  return errors;
}
