import type { BeanType } from '../beans/bean-type.js';
import { BeanFactoryPostProcessor, BeanPostProcessor } from '../beans/extension-points.js';
import type { BeanFactory } from '../container/made/bean-factory.js';
import { sortedInstances } from '../container/made/construction.js';
import { checkGraph } from '../container/linked/graph-check.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import type { Registrar } from '../container/declared/registrar.js';
import { run } from '../flow/task.js';
import { MethodInterceptor } from '../interception/method-interceptor.js';

/** Stops early, leaving the problems with the registrar, when a post-processor cannot itself be wired. */
export async function invokeFactoryPostProcessors(factory: BeanFactory, registrar: Registrar): Promise<void> {
  for (const group of groupsOf(factory, BeanFactoryPostProcessor)) {
    const present = group.filter((bean) => factory.registry.findLocal(bean.name) === bean);
    if (present.length > 0) factory.modules.offerEarly();
    // The check of the whole graph, which comes next, reports these among the others.
    if ((await run(checkGraph(present))).length > 0) return;
    for (const processor of await createAll<BeanFactoryPostProcessor>(present)) {
      await processor.postProcessBeanFactory(registrar);
    }
  }
}

export async function registerPostProcessors(factory: BeanFactory): Promise<void> {
  for (const group of groupsOf(factory, BeanPostProcessor)) {
    factory.postProcessors.push(...(await createAll<BeanPostProcessor>(group)));
  }
}

/** Creates the interceptors of the context and of its ancestors, and has them take up their work. */
export async function registerMethodInterceptors(factory: BeanFactory): Promise<void> {
  const beans = new Map<MethodInterceptor, ManagedBean>();
  for (const bean of factory.registry.visibleOfType(MethodInterceptor)) {
    beans.set((await run(bean.factory.obtain(bean))) as MethodInterceptor, bean);
  }
  const ordered = sortedInstances(
    Array.from(beans, ([interceptor, bean]) => [bean, interceptor]),
  ) as MethodInterceptor[];
  factory.interception.start(ordered.map((interceptor) => [beans.get(interceptor) as ManagedBean, interceptor]));
}

/** Those with an order are at work before the others are created. */
function groupsOf(factory: BeanFactory, type: BeanType): ManagedBean[][] {
  const beans = factory.registry.localOfType(type);
  const isOrdered = (bean: ManagedBean): boolean => bean.definition.order !== undefined;
  return [beans.filter(isOrdered), beans.filter((bean) => !isOrdered(bean))];
}

async function createAll<T>(beans: readonly ManagedBean[]): Promise<T[]> {
  const entries: [ManagedBean, unknown][] = [];
  for (const bean of beans) entries.push([bean, await run(bean.factory.obtain(bean))]);
  return sortedInstances(entries) as T[];
}
