import type { ApplicationContext } from '@mvc/core';

/** A form that a handler binds. */
export interface DeclaredForm {
  binds(field: string): boolean;
  /** The fields beside the last step of this name, for a hint. */
  fieldsBeside(field: string): string[];
}

const byContext = new WeakMap<ApplicationContext, Map<string, Map<object, DeclaredForm>>>();

/** `key` tells the forms of one name apart. */
export function declareForm(context: ApplicationContext, name: string, key: object, form: DeclaredForm): void {
  const byName = byContext.get(context) ?? new Map<string, Map<object, DeclaredForm>>();
  byContext.set(context, byName.set(name, (byName.get(name) ?? new Map<object, DeclaredForm>()).set(key, form)));
}

/** The forms that the handlers of a servlet bind under this name. */
export function declaredForms(context: ApplicationContext, name: string): DeclaredForm[] {
  return [...(byContext.get(context)?.get(name)?.values() ?? [])];
}
