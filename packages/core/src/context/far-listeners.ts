import type { BeanType } from '../beans/bean-type.js';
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
  const { beanClass } = bean.definition;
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

/** It is synchronous when the bean exists and its method is. */
export function callListener({ bean, key }: FarListener, supplier: BeanSupplier, args: readonly unknown[]): unknown {
  return andThen(run(supplier.obtain(bean)), (instance) =>
    Reflect.apply(Reflect.get(instance as object, key) as () => unknown, instance, args),
  );
}
