import type { BeanType } from '../beans/bean-type.js';
import { BeanFactoryPostProcessor, BeanPostProcessor } from '../beans/extension-points.js';
import { offeredBeside } from '../beans/membership.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import type { Registrar } from '../container/declared/registrar.js';
import { checkGraph } from '../container/linked/graph-check.js';
import type { BeanFactory } from '../container/made/bean-factory.js';
import { sortedInstances } from '../container/made/lists.js';
import { run } from '../flow/task.js';
import { MethodInterceptor } from '../interception/method-interceptor.js';

/** A post-processor that registers one more each time would never let the start end. */
const MAX_ROUNDS = 100;

/**
 * Runs those that the earlier ones register too. Stops early, leaving the problems with the registrar, when a
 * post-processor cannot itself be wired.
 */
export async function invokeFactoryPostProcessors(factory: BeanFactory, registrar: Registrar): Promise<void> {
  const done = new Set<ManagedBean>();
  for (let round = 0; ; round++) {
    const group = groupsOf(factory, BeanFactoryPostProcessor)
      .map((beans) => beans.filter((bean) => !done.has(bean)))
      .find(({ length }) => length > 0);
    if (!group) return;
    if (round === MAX_ROUNDS) {
      const message = `Factory post-processors still register others after ${MAX_ROUNDS} rounds.`;
      return registrar.report({ code: 'MVC_BAD_DEFINITION', message, details: { Latest: group[0]?.name } });
    }
    for (const bean of group) done.add(bean);
    // The check of the whole graph, which comes next, reports these among the others.
    if ((await run(checkGraph(group, factory.host))).length > 0) return;
    for (const processor of await createAll<BeanFactoryPostProcessor>(factory, group)) {
      const owner = group.find(({ singleton }) => singleton?.instance === processor);
      registrar.membership = offeredBeside(owner?.definition ?? {});
      await processor.postProcessBeanFactory(registrar);
      registrar.membership = {};
      factory.forwarders.update();
    }
  }
}

export async function registerPostProcessors(factory: BeanFactory): Promise<void> {
  for (const group of groupsOf(factory, BeanPostProcessor)) {
    factory.postProcessors.push(...(await createAll<BeanPostProcessor>(factory, group)));
  }
}

/** Creates the interceptors of the context and of its ancestors, and has them take up their work. */
export async function registerMethodInterceptors(factory: BeanFactory): Promise<MethodInterceptor[]> {
  const beans = new Map<MethodInterceptor, ManagedBean>();
  for (const bean of factory.registry.visibleOfType(MethodInterceptor, 'everything')) {
    beans.set((await run(factory.obtain(bean))) as MethodInterceptor, bean);
  }
  const ordered = sortedInstances(
    Array.from(beans, ([interceptor, bean]) => [bean, interceptor]),
  ) as MethodInterceptor[];
  factory.interception.start(ordered.map((interceptor) => [beans.get(interceptor) as ManagedBean, interceptor]));
  return ordered;
}

/** Those with an order are at work before the others are created. */
function groupsOf(factory: BeanFactory, type: BeanType): ManagedBean[][] {
  const beans = factory.registry.localOfType(type, 'everything');
  const isOrdered = (bean: ManagedBean): boolean => bean.definition.order !== undefined;
  return [beans.filter(isOrdered), beans.filter((bean) => !isOrdered(bean))];
}

async function createAll<T>(factory: BeanFactory, beans: readonly ManagedBean[]): Promise<T[]> {
  const entries: [ManagedBean, unknown][] = [];
  for (const bean of beans) entries.push([bean, await run(factory.obtain(bean))]);
  return sortedInstances(entries) as T[];
}
