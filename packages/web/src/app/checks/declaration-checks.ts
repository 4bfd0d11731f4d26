import type { AbstractClass, Problem } from '@mvc/core';
import {
  annotatedIn,
  annotatedMembers,
  annotationsOf,
  contradiction,
  emittedParameters,
  isListType,
  type KnownBean,
  lineage,
} from '@mvc/core/internal';
import { isAdvice } from '../../controllers/declarations/controller-decorators.js';
import { ExplicitType } from '../../controllers/declarations/handler-method.js';
import { isController } from '../../controllers/declarations/mapping-decorators.js';
import { ParameterBinding } from '../../controllers/declarations/parameter-binding.js';
import { DeclaredField, isFormClass } from '../../controllers/forms/field.js';
import { HttpEntity } from '../../http/response/entity.js';

/** Parameters and form fields whose decorators give another type than the compiler has emitted for them. */
export function contradictedTypes(beans: readonly KnownBean[]): Problem[] {
  const forms = new Set<unknown>();
  const problems = beans
    .flatMap(({ beanClass }) => (isController(beanClass) || isAdvice(beanClass) ? lineage(beanClass) : []))
    .flatMap((owner) => ofParameters(owner, forms));
  // Each form adds those that it holds.
  for (const form of forms) if (isFormClass(form)) problems.push(...ofFields(form, forms));
  return problems;
}

function ofParameters(owner: AbstractClass, forms: Set<unknown>): Problem[] {
  return [...annotatedIn(owner)].flatMap(([key, { parameters }]) => {
    if (key === undefined) return [];
    const emitted = emittedParameters(owner.prototype as object, key) ?? [];
    return emitted.flatMap((declared, index) => {
      const annotations = parameters[index] ?? [];
      const bound = annotations.find((each) => each instanceof ParameterBinding)?.type;
      const explicit = annotations.find((each) => each instanceof ExplicitType)?.type;
      forms.add(itemOf(bound ?? explicit ?? declared));
      // The type on an entity is that of its body.
      const given = declared === HttpEntity || explicit === HttpEntity ? explicit : (bound ?? explicit);
      return contradiction(`${owner.name}.${String(key)}(parameter ${index + 1})`, given, declared);
    });
  });
}

function ofFields(form: AbstractClass, forms: Set<unknown>): Problem[] {
  return annotatedMembers(form, DeclaredField).flatMap((key) => {
    const [field] = annotationsOf(form, key, DeclaredField);
    forms.add(itemOf(field?.type));
    return contradiction(`${form.name}.${String(key)}`, field?.type, field?.emitted);
  });
}

function itemOf(type: unknown): unknown {
  return isListType(type) ? itemOf(type[0]) : type;
}
