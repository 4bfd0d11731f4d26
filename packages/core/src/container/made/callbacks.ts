import { type Definition, withoutFactoryPrefix } from '../../beans/bean-definition.js';
import { classOf } from '../../beans/bean-type.js';
import { declares, has } from '../../beans/methods.js';
import type { MemberKey } from '../../decorators/annotations.js';
import { callbacksOf } from '../../decorators/callbacks.js';
import { MvcError } from '../../errors/mvc-error.js';
import { isDisposableBean, looksDisposable } from '../../interception/callback-methods.js';
import { withoutInterceptors } from '../../interception/originals.js';
import type { OwningContext } from '../declared/host.js';
import type { Made } from '../declared/managed-bean.js';

/** One call into user code. */
type Step = () => unknown;

/** Whether a bean that had the object first sees to these steps, or has been told to leave them out. */
export function isSeenTo({ earlier }: Made, stepsOf: (made: Made) => readonly unknown[]): boolean {
  const hasSteps = ({ bean, instance, original }: Made): boolean =>
    bean.definition.implicitCallbacks === false || stepsOf({ bean, instance, original, earlier: [] }).length > 0;
  return earlier.some(hasSteps);
}

/** A provided value may be any object, even a hostile proxy, so only its class is asked for methods. */
export function awareSteps(made: Made, context: OwningContext): Step[] {
  const { original } = made;
  const { recipe, name, implicitCallbacks } = made.bean.definition;
  if (recipe.kind === 'product' || implicitCallbacks === false) return [];
  const probed: unknown = recipe.kind === 'value' ? classOf(original)?.prototype : original;
  const steps: Step[] = [];
  if (declares(probed, 'setBeanName')) steps.push(calling(original, 'setBeanName', withoutFactoryPrefix(name)));
  if (declares(probed, 'setEnvironment')) steps.push(calling(original, 'setEnvironment', context.environment));
  if (declares(probed, 'setApplicationContext')) steps.push(calling(original, 'setApplicationContext', context));
  return isSeenTo(made, (each) => awareSteps(each, context)) ? [] : steps;
}

export function initSteps(made: Made): Step[] {
  const { instance, original } = made;
  const { definition } = made.bean;
  if (isReadyMade(definition) || isSeenTo(made, initSteps)) return stepsFor(instance, [], definition.init);
  const type = classOf(instance);
  const marked = type ? callbacksOf(type).postConstruct : [];
  const isInitializing =
    definition.implicitCallbacks !== false &&
    (declares(instance, 'afterPropertiesSet') ||
      (instance !== original && declares(original, 'afterPropertiesSet') && has(instance, 'afterPropertiesSet')));
  return stepsFor(instance, isInitializing ? [...marked, 'afterPropertiesSet'] : marked, definition.init);
}

export function destroySteps(made: Made): Step[] {
  const { original } = made;
  const { definition } = made.bean;
  const { scope, destroy, binding, implicitCallbacks } = definition;
  if (isReadyMade(definition) || (scope === 'prototype' && !made.bean.singleton)) return [];
  if (isSeenTo(made, destroySteps)) return stepsFor(original, [], destroy);
  const type = classOf(original);
  const marked = type ? callbacksOf(type).preDestroy : [];
  // A module says how its bindings end, and may call `destroy` itself.
  if (binding || implicitCallbacks === false) return stepsFor(original, marked, destroy);
  const steps = stepsFor(original, isDisposableBean(original) ? [...marked, 'destroy'] : marked, destroy);
  if (steps.length > 0) return steps;
  const disposer = [Symbol.asyncDispose, Symbol.dispose].find((key) => declares(original, key));
  return disposer ? [calling(original, disposer)] : [];
}

/** A value, the product of a `FactoryBean`, and what a module's function gives are started and ended by their giver. */
export function isReadyMade({ recipe: { kind }, binding }: Definition): boolean {
  return kind === 'value' || kind === 'product' || (binding !== undefined && kind !== 'class');
}

/** A method that is named twice is called once. */
function stepsFor(instance: unknown, keys: readonly MemberKey[], last: Definition['init']): Step[] {
  const steps = [...new Set(typeof last === 'string' ? [...keys, last] : keys)].map((key) => calling(instance, key));
  return typeof last === 'function' ? [...steps, () => last(instance as never)] : steps;
}

function calling(instance: unknown, key: MemberKey, ...args: unknown[]): Step {
  return () => {
    if (!has(instance, key)) throw new MvcError('MVC_BAD_DEFINITION', `It has no method "${String(key)}" to call.`);
    const method: unknown = Reflect.get(instance as object, key);
    // A class's marks guard a `destroy(force = false)` against callers, but no user is logged in at a shutdown.
    const isUnmarked = key === 'destroy' && looksDisposable(instance) && !isDisposableBean(instance);
    return Reflect.apply((isUnmarked ? withoutInterceptors(method) : method) as () => unknown, instance, args);
  };
}
