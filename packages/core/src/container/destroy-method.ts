import type { Definition } from '../beans/bean-definition.js';
import { classOf } from '../beans/bean-type.js';
import { callbacksOf } from '../decorators/callbacks.js';
import { hasOtherAnnotations } from '../decorators/metadata.js';
import type { Problem } from '../errors/problem.js';
import { withoutInterceptors } from '../interception/wrap-method.js';
import { declares } from '../beans/methods.js';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
/** Only keywords and a name come before a function's first parenthesis. */
const EMPTY_PARAMETER_LIST = /^[^(=]*\(\s*\)/;
/** How compilers write an optional or a rest parameter for ES5. */
const COMPILED_PARAMETER = /=\s*arguments(?:\.length\b|\[)/;
const NATIVE_BODY = /^[^{]*\{\s*\[native code\]\s*\}$/;

/**
 * The `destroy(id)` or `destroy(where = {})` of a repository, or a decorated one of a controller, deletes things.
 * Only one with no parameters at all is a callback.
 */
export function isDisposableBean(instance: unknown): boolean {
  return looksDisposable(instance) && hasNoParameters(instance as object);
}

/** Gives a mistake when a `destroy` method may be meant as a callback, and the bean has no other. `subject` may be a prototype. */
export function uncalledDestroy(subject: unknown, definition: Definition): Problem[] {
  const { name, recipe, scope, destroy, binding } = definition;
  const isNeverDestroyed = recipe.kind === 'value' || recipe.kind === 'product' || scope === 'prototype';
  if (isNeverDestroyed || binding || destroy !== undefined || !looksDisposable(subject)) return [];
  const type = recipe.kind === 'class' ? recipe.class : classOf(subject);
  if (hasNoParameters(subject as object) || (type && callbacksOf(type).preDestroy.length > 0)) return [];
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

function looksDisposable(instance: unknown): boolean {
  if (!declares(instance, 'destroy') || destroyOf(instance as object, instance).length > 0) return false;
  const type = (instance as { constructor?: unknown }).constructor;
  if (typeof type === 'function' && hasOtherAnnotations(type as never, 'destroy')) return false;
  return Reflect.getMetadataKeys(instance as object, 'destroy').length === 0;
}

/** A function's `length` leaves out optional and rest parameters, which only its source shows. */
function hasNoParameters(instance: object): boolean {
  for (
    let owner: object | null = instance;
    declares(owner, 'destroy');
    owner = Reflect.getPrototypeOf(owner as object)
  ) {
    const source = Function.prototype.toString.call(destroyOf(owner as object, instance));
    // A bound method has no source. The one that it overrides has.
    if (NATIVE_BODY.test(source)) continue;
    const code = source.replace(COMMENT, ' ');
    return EMPTY_PARAMETER_LIST.test(code) && !COMPILED_PARAMETER.test(code);
  }
  return false;
}

function destroyOf(owner: object, instance: unknown): () => void {
  return withoutInterceptors(Reflect.get(owner, 'destroy', instance)) as () => void;
}
