import type { Definition } from '../../beans/bean-definition.js';
import { classOf } from '../../beans/bean-type.js';
import { callbacksOf } from '../../decorators/callbacks.js';
import type { Problem } from '../../errors/problem.js';
import { isDisposableBean, looksDisposable } from '../../interception/callback-methods.js';

/** Where a bean's `destroy` method may not do what its author expects. `subject` may be a prototype. */
export function destroyMistakes(subject: unknown, definition: Definition): Problem[] {
  const { recipe, scope, destroy, binding, implicitCallbacks } = definition;
  const isNeverDestroyed = recipe.kind === 'value' || recipe.kind === 'product' || scope === 'prototype';
  if (isNeverDestroyed || binding || implicitCallbacks === false || !looksDisposable(subject)) return [];
  return destroy === undefined ? uncalled(subject, definition) : calledAsWell(subject, definition);
}

/** What a function makes is often a library's, whose `destroy` was not written as a callback. */
function calledAsWell(subject: unknown, { name, recipe, destroy, implicitCallbacks }: Definition): Problem[] {
  if (recipe.kind === 'class' || destroy === 'destroy' || implicitCallbacks || !isDisposableBean(subject)) return [];
  const message = `The bean "${name}" has a destroy option, and its own destroy method is called as well, first.`;
  const details = { Fix: 'Set implicitCallbacks: false to call only the option, or true to call both.' };
  return [{ code: 'MVC_DOUBLE_DESTROY', since: '0.3', message, details }];
}

function uncalled(subject: unknown, { name, recipe }: Definition): Problem[] {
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
