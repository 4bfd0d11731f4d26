import type { Definition } from '../../beans/bean-definition.js';
import { classOf } from '../../beans/bean-type.js';
import { callbacksOf } from '../../decorators/callbacks.js';
import type { Problem } from '../../errors/problem.js';
import { isDisposableBean, looksDisposable } from '../../interception/callback-methods.js';

/** Gives a mistake when a `destroy` method may be meant as a callback, and the bean has no other. `subject` may be a prototype. */
export function uncalledDestroy(subject: unknown, definition: Definition): Problem[] {
  const { name, recipe, scope, destroy, binding } = definition;
  const isNeverDestroyed = recipe.kind === 'value' || recipe.kind === 'product' || scope === 'prototype';
  if (isNeverDestroyed || binding || destroy !== undefined || !looksDisposable(subject)) return [];
  const type = recipe.kind === 'class' ? recipe.class : classOf(subject);
  if (isDisposableBean(subject) || (type && callbacksOf(type).preDestroy.length > 0)) return [];
  return [
    {
      code: 'MVC_IGNORED_CALLBACK',
      message: `The destroy method of the bean "${name}" may take parameters, so it is not called when the bean ends.`,
      details: {
        Fix: "To have it called, mark it @PreDestroy(), or set destroy: 'destroy'.",
        Otherwise: 'Rename it, or set destroy: () => {}.',
      },
    },
  ];
}
