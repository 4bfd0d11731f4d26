import { declares } from '../beans/methods.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { MemberKey } from '../decorators/annotations.js';
import { callbacksOf } from '../decorators/callbacks.js';
import { hasOtherAnnotations } from '../decorators/metadata.js';
import { withoutInterceptors } from './originals.js';

/** What the container calls by name, to start a bean and to end it. */
const BY_NAME: readonly MemberKey[] = [
  'setBeanName',
  'setEnvironment',
  'setApplicationContext',
  'afterPropertiesSet',
  'afterSingletonsInstantiated',
  Symbol.dispose,
  Symbol.asyncDispose,
];

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
/** Only keywords and a name come before a function's first parenthesis. */
const EMPTY_PARAMETER_LIST = /^[^(=]*\(\s*\)/;
/** How compilers write an optional or a rest parameter for ES5. */
const COMPILED_PARAMETER = /=\s*arguments(?:\.length\b|\[)/;
const NATIVE_BODY = /^[^{]*\{\s*\[native code\]\s*\}$/;

/** Whether the container calls this method by itself. A class's marks do not apply to such a method. */
export function isCallback(type: AbstractClass, name: MemberKey): boolean {
  const { postConstruct, preDestroy } = callbacksOf(type);
  return (
    [...BY_NAME, ...postConstruct, ...preDestroy].includes(name) ||
    (name === 'destroy' && isDisposableBean(type.prototype))
  );
}

/**
 * The `destroy(id)` or `destroy(where = {})` of a repository, or a decorated one of a controller, deletes things.
 * Only one with no parameters at all is a callback.
 */
export function isDisposableBean(instance: unknown): boolean {
  return looksDisposable(instance) && hasNoParameters(instance as object);
}

export function looksDisposable(instance: unknown): boolean {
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
