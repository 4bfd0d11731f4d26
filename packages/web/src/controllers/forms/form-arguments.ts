import { defaultBeanName, isSchema } from '@mvc/core/internal';
import { MissingRequestValueException } from '../../http/errors/exceptions.js';
import { declareForm } from '../../strategies/view/declared-forms.js';
import type { ArgumentSupplier, ArgumentTools, Invocation } from '../adapter/invocation.js';
import { badParameter, declaredType } from '../arguments/parameter-problems.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { isFormClass } from './field.js';
import { declaredFields } from './field-path.js';
import { requireConverters } from './form-shape.js';
import { Validation } from './validation.js';
import type { WebDataBinder } from './web-data-binder.js';

/** Prepares a form: a `@ModelAttribute`, or an undecorated parameter of a form class. */
export function modelAttribute(
  parameter: MethodParameter,
  binding: ParameterBinding | undefined,
  tools: ArgumentTools,
): ArgumentSupplier {
  const { settings } = tools;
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
  if (shape && !tools.hasBinderMethod(parameter.handlerMethod, name)) requireConverters(shape);
  if (shape) declareForm(settings.context, name, parameter, declaredFields(shape, namesBeside(parameter)));
  const validation = new Validation(parameter, settings);

  const addToModel = (binder: WebDataBinder, { container: { model } }: Invocation): void => {
    model.addAttribute(name, binder.target);
    binder.bindingResult.addTo(model.asMap());
  };
  const bind = async (binder: WebDataBinder, invocation: Invocation): Promise<unknown> => {
    await binder.bind(invocation.request);
    addToModel(binder, invocation);
    return validation.apply(binder, invocation);
  };
  return (invocation) => {
    const existing = invocation.container.model.getAttribute(name);
    const isInSession = invocation.sessionAttributes?.includes(name);
    if (existing === undefined && (!isBound || isInSession)) {
      throw new MissingRequestValueException(isInSession ? 'session attribute' : 'model attribute', name);
    }
    const target = existing ?? (shape?.kind === 'object' ? shape.create() : {});
    const binder = invocation.createBinder(target, name, schema ?? (isFormClass(type) ? type : undefined));
    if (isBound) return bind(binder, invocation);
    addToModel(binder, invocation);
    return validation.apply(binder, invocation);
  };
}

/** The parameters and uploads that the handler takes by themselves. They come from the same HTML form. */
function namesBeside({ handlerMethod }: MethodParameter): string[] {
  return handlerMethod.parameters.flatMap((each) => {
    const { source, name } = each.getAnnotation(ParameterBinding) ?? {};
    return name !== undefined && (source === 'query' || source === 'part') ? [name] : [];
  });
}
