import type { BeanSource } from '../beans/bean.js';
import type { Definition } from '../beans/bean-definition.js';
import { classOf } from '../beans/bean-type.js';
import { BeanFactoryPostProcessor, BeanPostProcessor, SmartLifecycle } from '../beans/extension-points.js';
import type { BeanFactory } from '../container/bean-factory.js';
import { checkGraph } from '../container/graph-check.js';
import { has } from '../container/initialization.js';
import { loadInversify } from '../container/load-inversify.js';
import { findLookalikes, type Role } from '../container/lookalikes.js';
import { Registrar } from '../container/registrar.js';
import { define } from '../decorators/define.js';
import { collecting, StartupError } from '../errors/problem.js';
import type { Warnings } from '../errors/warnings.js';
import { ApplicationListener } from '../events/application-listener.js';
import { call, run, type Task, wait } from '../flow/task.js';
import type { SmartInitializingSingleton } from './bean-callbacks.js';
import { invokeFactoryPostProcessors } from './post-processors.js';

const ROLES: readonly Role[] = [
  [ApplicationListener, 'onApplicationEvent'],
  [BeanFactoryPostProcessor, 'postProcessBeanFactory'],
  [BeanPostProcessor, 'postProcessBeforeInitialization'],
  [BeanPostProcessor, 'postProcessAfterInitialization'],
  [SmartLifecycle, 'start', 'stop', 'isRunning'],
];

/** Registers the beans, lets factory post-processors edit them, and reports every wiring problem at once. */
export async function loadAndCheck(
  factory: BeanFactory,
  sources: readonly BeanSource[],
  warnings: Warnings,
  last?: BeanFactoryPostProcessor,
): Promise<void> {
  await loadInversify();
  const registrar = new Registrar(factory);
  registrar.registerAll(sources);
  if (registrar.problems.length === 0) await invokeFactoryPostProcessors(factory, registrar);
  const problems = registrar.problems.splice(0);
  await last?.postProcessBeanFactory(registrar);
  problems.push(...(await run(checkGraph(factory.registry.beans))), ...registrar.problems);
  problems.push(...warnings.raise(findLookalikes(registrar.getBeanDefinitions(), ROLES)));
  if (problems.length > 0) throw new StartupError(`Context "${factory.registry.id}"`, problems);
}

export function* createSingletons(factory: BeanFactory): Task<void> {
  const { beans } = factory.registry;
  factory.creations.open();
  try {
    for (const bean of beans) {
      if (bean.definition.scope === 'singleton' && !bean.definition.lazy) yield* call(factory.obtain(bean));
    }
  } finally {
    factory.creations.close();
  }
  for (const { singleton, definition } of beans) {
    if (!singleton || definition.recipe.kind === 'product') continue;
    const probed: unknown =
      definition.recipe.kind === 'value' ? classOf(singleton.instance)?.prototype : singleton.instance;
    if (!has(probed, 'afterSingletonsInstantiated')) continue;
    yield* wait((singleton.instance as SmartInitializingSingleton).afterSingletonsInstantiated());
  }
}

/** What a context that has not started yet is going to hold, as far as can be told. */
export function previewDefinitions(sources: readonly BeanSource[]): Definition[] {
  return sources.flatMap((source) => {
    const definition = collecting([], () => define(source));
    return definition ? [definition, ...definition.beanMethods.map((method) => method.definition)] : [];
  });
}
