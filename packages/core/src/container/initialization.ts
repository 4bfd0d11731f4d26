import { type Definition, withoutFactoryPrefix } from '../beans/bean-definition.js';
import { classOf } from '../beans/bean-type.js';
import type { MemberKey } from '../decorators/annotations.js';
import { callbacksOf } from '../decorators/callbacks.js';
import { hasOtherAnnotations } from '../decorators/metadata.js';
import { MvcError } from '../errors/mvc-error.js';
import type { FactoryHost } from './bean-factory.js';

/** One call into user code. */
export type Step = () => unknown;

/** A provided value may be any object, even a hostile proxy, so only its class is asked for methods. */
export function awareSteps(instance: unknown, definition: Definition, host: FactoryHost): Step[] {
  const probed: unknown = definition.recipe.kind === 'value' ? classOf(instance)?.prototype : instance;
  const steps: Step[] = [];
  if (has(probed, 'setBeanName')) steps.push(calling(instance, 'setBeanName', withoutFactoryPrefix(definition.name)));
  if (has(probed, 'setEnvironment')) steps.push(calling(instance, 'setEnvironment', host.environment));
  if (has(probed, 'setApplicationContext')) steps.push(calling(instance, 'setApplicationContext', host.context));
  return steps;
}

export function initSteps(instance: unknown, { recipe, init }: Definition): Step[] {
  if (recipe.kind === 'value') return stepsFor(instance, [], init);
  const type = classOf(instance);
  const marked = type ? callbacksOf(type).postConstruct : [];
  return stepsFor(instance, has(instance, 'afterPropertiesSet') ? [...marked, 'afterPropertiesSet'] : marked, init);
}

export function destroySteps(instance: unknown, { recipe, destroy }: Definition): Step[] {
  if (recipe.kind === 'value' || recipe.kind === 'product') return [];
  const type = classOf(instance);
  const marked = type ? callbacksOf(type).preDestroy : [];
  const steps = stepsFor(instance, isDisposableBean(instance) ? [...marked, 'destroy'] : marked, destroy);
  if (steps.length > 0) return steps;
  const disposer = [Symbol.asyncDispose, Symbol.dispose].find((key) => has(instance, key));
  return disposer ? [calling(instance, disposer)] : [];
}

/** Names the part of a bean's start that is declared `async`, if any is. */
export function asyncStartOf({ recipe, beanClass, init }: Definition): string | undefined {
  if (isAsync('factory' in recipe ? recipe.factory : 'method' in recipe && recipe.method)) return 'its factory';
  if (isAsync(init)) return 'its init function';
  if (!beanClass) return undefined;
  const keys = [
    ...callbacksOf(beanClass).postConstruct,
    'afterPropertiesSet',
    ...(typeof init === 'string' ? [init] : []),
  ];
  return keys.find((key) => isAsync(Reflect.get(beanClass.prototype, key)))?.toString();
}

export function has(instance: unknown, method: MemberKey): boolean {
  // Every bean has a shape of its own, which would only thrash the cache of a plain property access.
  return Object(instance) === instance && typeof Reflect.get(instance as object, method) === 'function';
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

/** A `destroy(id)` of a repository, or a decorated one of a controller, deletes things and must never be called. */
function isDisposableBean(instance: unknown): boolean {
  if (!has(instance, 'destroy') || (instance as { destroy(): void }).destroy.length > 0) return false;
  const type = classOf(instance);
  if (type && hasOtherAnnotations(type, 'destroy')) return false;
  return Reflect.getMetadataKeys(instance as object, 'destroy').length === 0;
}

function isAsync(action: unknown): boolean {
  return typeof action === 'function' && action.constructor.name === 'AsyncFunction';
}
