import { type BeanType, classOf } from '../beans/bean-type.js';
import { type ManagedBean } from '../container/declared/managed-bean.js';
import type { BeanSupplier } from '../container/made/injector.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { listenerMethodsOf } from '../decorators/callbacks.js';
import type { Problem } from '../errors/problem.js';
import { andThen } from '../flow/awaitable.js';
import { run } from '../flow/task.js';
import { namingProblems } from '../sharing/event-name.js';

/** An `@EventListener` method that no multicaster calls, since its events may come from another process. */
export interface FarListener {
  readonly bean: ManagedBean;
  readonly key: string | symbol;
  readonly types: readonly AbstractClass<object>[];
  /** Absent for one with `everyProcess`. */
  readonly relay: BeanType | undefined;
  /** `Receipts.send` */
  readonly site: string;
}

export function farListenersOf(bean: ManagedBean): FarListener[] {
  return farListenersOfClass(bean, bean.definition.beanClass);
}

function farListenersOfClass(bean: ManagedBean, beanClass: AbstractClass | undefined): FarListener[] {
  const methods = beanClass ? listenerMethodsOf(beanClass) : [];
  return methods
    .filter(({ everyProcess, relay, eventType, types }) => (everyProcess || relay) && eventType === types[0])
    .map(({ key, types, relay }) => {
      const site = `${beanClass?.name}.${String(key)}`;
      return { bean, key, types: types.filter((type) => type !== undefined), relay, site };
    });
}

export function problemsOfFarListener({ bean, types, site }: FarListener): Problem[] {
  const problems = namingProblems(types, site);
  if (!bean.hasCustomScope) return problems;
  const message = `${site} is called outside any request, but its bean has the scope ${bean.definition.scope}.`;
  return [...problems, { code: 'MVC_BAD_DEFINITION', message, details: { Fix: 'Move it to a singleton.' } }];
}

/** They are connected by their definitions, before any bean exists. This compares that with the singletons that were made. */
export function misconnectedListeners(beans: readonly ManagedBean[]): Problem[] {
  const byInstance = new Map<unknown, ManagedBean[]>();
  for (const bean of beans) {
    const { original } = bean.singleton ?? {};
    if (original) byInstance.set(original, [...(byInstance.get(original) ?? []), bean]);
  }
  return [...byInstance].flatMap(([instance, same]) =>
    farListenersOfClass(same[0] as ManagedBean, classOf(instance)).flatMap(({ key, site }): Problem[] => {
      const { length } = same.flatMap(farListenersOf).filter((each) => each.key === key);
      const names = same.map(({ name }) => `"${name}"`).join(' and ');
      const [message, Fix] =
        length === 0
          ? [
              `${site} would get no events, since the definition of ${names} does not name its class.`,
              'Declare it under its class: bean(TheClass, { factory }).',
            ]
          : [`${site} would get each event twice, since ${names} are one object.`, 'Declare one bean, with aliases.'];
      return length === 1 ? [] : [{ code: 'MVC_BAD_DEFINITION', message, details: { Fix } }];
    }),
  );
}

/** It is synchronous when the bean exists and its method is. */
export function callListener({ bean, key }: FarListener, supplier: BeanSupplier, args: readonly unknown[]): unknown {
  return andThen(run(supplier.obtain(bean)), (instance) =>
    Reflect.apply(Reflect.get(instance as object, key) as () => unknown, instance, args),
  );
}
