import { type Definition, withoutFactoryPrefix } from '../../beans/bean-definition.js';
import { classOf } from '../../beans/bean-type.js';
import { declares, has } from '../../beans/methods.js';
import type { MemberKey } from '../../decorators/annotations.js';
import { callbacksOf } from '../../decorators/callbacks.js';
import { MvcError } from '../../errors/mvc-error.js';
import { isDisposableBean, looksDisposable } from '../../interception/callback-methods.js';
import { withoutInterceptors } from '../../interception/originals.js';
import type { OwningContext } from '../declared/host.js';
import type { Duty, Made } from '../declared/managed-bean.js';

/** One call into user code. */
type Step = () => unknown;

/** The callbacks that a definition sees to, unless another bean does. Its `init` and `destroy` options always run. */
export function ownDuties({ recipe, binding, scope }: Definition): Duty[] {
  if (recipe.kind === 'product') return [];
  if (recipe.kind === 'value' || (binding && recipe.kind !== 'class')) return ['introduce'];
  return scope === 'prototype' ? ['introduce', 'start'] : ['introduce', 'start', 'end'];
}

/** A provided value may be any object, even a hostile proxy, so only its class is asked for methods. */
export function awareSteps({ original, duties }: Made, definition: Definition, context: OwningContext): Step[] {
  if (!duties.includes('introduce') || definition.implicitCallbacks === false) return [];
  const probed: unknown = definition.recipe.kind === 'value' ? classOf(original)?.prototype : original;
  const steps: Step[] = [];
  if (declares(probed, 'setBeanName')) {
    steps.push(calling(original, 'setBeanName', withoutFactoryPrefix(definition.name)));
  }
  if (declares(probed, 'setEnvironment')) steps.push(calling(original, 'setEnvironment', context.environment));
  if (declares(probed, 'setApplicationContext')) steps.push(calling(original, 'setApplicationContext', context));
  return steps;
}

export function initSteps({ instance, original, duties }: Made, { init, implicitCallbacks }: Definition): Step[] {
  if (!duties.includes('start')) return stepsFor(instance, [], init);
  const type = classOf(instance);
  const marked = type ? callbacksOf(type).postConstruct : [];
  const isInitializing =
    implicitCallbacks !== false &&
    (declares(instance, 'afterPropertiesSet') ||
      (instance !== original && declares(original, 'afterPropertiesSet') && has(instance, 'afterPropertiesSet')));
  return stepsFor(instance, isInitializing ? [...marked, 'afterPropertiesSet'] : marked, init);
}

export function destroySteps({ original, duties }: Made, definition: Definition): Step[] {
  const { recipe, destroy, binding, implicitCallbacks } = definition;
  if (!duties.includes('end')) return recipe.kind === 'value' ? [] : stepsFor(original, [], destroy);
  const type = classOf(original);
  const marked = type ? callbacksOf(type).preDestroy : [];
  // A module says how its bindings end, and may call `destroy` itself.
  if (binding || implicitCallbacks === false) return stepsFor(original, marked, destroy);
  const steps = stepsFor(original, isDisposableBean(original) ? [...marked, 'destroy'] : marked, destroy);
  if (steps.length > 0) return steps;
  const disposer = [Symbol.asyncDispose, Symbol.dispose].find((key) => declares(original, key));
  return disposer ? [calling(original, disposer)] : [];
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
