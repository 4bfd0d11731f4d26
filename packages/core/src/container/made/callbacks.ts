import { isAsyncFunction } from 'node:util/types';
import { type Definition, withoutFactoryPrefix } from '../../beans/bean-definition.js';
import { classOf } from '../../beans/bean-type.js';
import type { MemberKey } from '../../decorators/annotations.js';
import { callbacksOf } from '../../decorators/callbacks.js';
import { MvcError } from '../../errors/mvc-error.js';
import { isDisposableBean } from '../../interception/callback-methods.js';
import type { FactoryHost } from './bean-factory.js';
import { declares, has } from '../../beans/methods.js';

/** One call into user code. */
export type Step = () => unknown;

/** A provided value may be any object, even a hostile proxy, so only its class is asked for methods. */
export function awareSteps(instance: unknown, definition: Definition, host: FactoryHost): Step[] {
  const probed: unknown = definition.recipe.kind === 'value' ? classOf(instance)?.prototype : instance;
  const steps: Step[] = [];
  if (declares(probed, 'setBeanName')) {
    steps.push(calling(instance, 'setBeanName', withoutFactoryPrefix(definition.name)));
  }
  if (declares(probed, 'setEnvironment')) steps.push(calling(instance, 'setEnvironment', host.environment));
  if (declares(probed, 'setApplicationContext')) steps.push(calling(instance, 'setApplicationContext', host.context));
  return steps;
}

/** `instance` is what post-processors have made of `original` so far. */
export function initSteps(instance: unknown, original: unknown, { recipe, init }: Definition): Step[] {
  if (recipe.kind === 'value') return stepsFor(instance, [], init);
  const type = classOf(instance);
  const marked = type ? callbacksOf(type).postConstruct : [];
  const isInitializing =
    declares(instance, 'afterPropertiesSet') ||
    (instance !== original && declares(original, 'afterPropertiesSet') && has(instance, 'afterPropertiesSet'));
  return stepsFor(instance, isInitializing ? [...marked, 'afterPropertiesSet'] : marked, init);
}

export function destroySteps(instance: unknown, { recipe, destroy, binding }: Definition): Step[] {
  if (recipe.kind === 'value' || recipe.kind === 'product' || (binding && recipe.kind !== 'class')) return [];
  const type = classOf(instance);
  const marked = type ? callbacksOf(type).preDestroy : [];
  // A module says how its bindings end, and may call `destroy` itself.
  if (binding) return stepsFor(instance, marked, destroy);
  const steps = stepsFor(instance, isDisposableBean(instance) ? [...marked, 'destroy'] : marked, destroy);
  if (steps.length > 0) return steps;
  const disposer = [Symbol.asyncDispose, Symbol.dispose].find((key) => declares(instance, key));
  return disposer ? [calling(instance, disposer)] : [];
}

/** Names the part of a bean's start that is declared `async`, if any is. */
export function asyncStartOf({ recipe, beanClass, init }: Definition): string | undefined {
  if (isAsyncFunction('factory' in recipe ? recipe.factory : 'method' in recipe && recipe.method)) return 'its factory';
  if (isAsyncFunction(init)) return 'its init function';
  if (!beanClass) return undefined;
  const keys = [
    ...callbacksOf(beanClass).postConstruct,
    'afterPropertiesSet',
    ...(typeof init === 'string' ? [init] : []),
  ];
  return keys.find((key) => isAsyncFunction(Reflect.get(beanClass.prototype, key)))?.toString();
}

/** A method that is named twice is called once. */
function stepsFor(instance: unknown, keys: readonly MemberKey[], last: Definition['init']): Step[] {
  if (keys.length === 0 && last === undefined) return [];
  const steps = [...new Set(typeof last === 'string' ? [...keys, last] : keys)].map((key) => calling(instance, key));
  return typeof last === 'function' ? [...steps, () => last(instance as never)] : steps;
}

function calling(instance: unknown, key: MemberKey, ...args: unknown[]): Step {
  return () => {
    if (!has(instance, key)) throw new MvcError('MVC_BAD_DEFINITION', `It has no method "${String(key)}" to call.`);
    return Reflect.apply(Reflect.get(instance as object, key) as () => unknown, instance, args);
  };
}
