import type { BeanSource } from '../beans/bean.js';
import type { Definition } from '../beans/bean-definition.js';
import { classOf } from '../beans/bean-type.js';
import { BeanFactoryPostProcessor, BeanPostProcessor, SmartLifecycle } from '../beans/extension-points.js';
import type { BeanFactory } from '../container/made/bean-factory.js';
import { checkGraph } from '../container/linked/graph-check.js';
import { uncalledDestroy } from '../container/linked/destroy-method.js';
import { unservedMarks } from '../container/made/interception.js';
import { declares, has } from '../beans/methods.js';
import { type ContainerModule, prepareInversify } from '../container/declared/inversify.js';
import { findLookalikes, type Role } from '../container/declared/lookalikes.js';
import { Registrar } from '../container/declared/registrar.js';
import { ignoredOptions } from '../decorators/check-options.js';
import { contradictedInjections } from '../decorators/contradictions.js';
import { define } from '../decorators/define.js';
import { collecting, type Problem, StartupError } from '../errors/problem.js';
import { ApplicationListener } from '../events/application-listener.js';
import { call, run, type Task, wait } from '../flow/task.js';
import type { SmartInitializingSingleton } from './bean-callbacks.js';
import { invokeFactoryPostProcessors } from './post-processors.js';
import { tasksOf } from './scheduler.js';

const ROLES: readonly Role[] = [
  [ApplicationListener, 'onApplicationEvent'],
  [BeanFactoryPostProcessor, 'postProcessBeanFactory'],
  [BeanPostProcessor, 'postProcessBeforeInitialization'],
  [BeanPostProcessor, 'postProcessAfterInitialization'],
  [SmartLifecycle, 'start', 'stop', 'isRunning'],
];

/** Registers the beans, lets factory post-processors edit them, and reports every wiring problem at once. `mistakes` become warnings. */
export async function loadAndCheck(
  factory: BeanFactory,
  sources: readonly BeanSource[],
  modules: readonly ContainerModule[],
  mistakes: readonly Problem[],
  last?: BeanFactoryPostProcessor,
): Promise<void> {
  await prepareInversify();
  const registrar = new Registrar(factory);
  factory.parentContainer?.check();
  await registrar.registerAll(sources, modules);
  if (registrar.problems.length === 0) await invokeFactoryPostProcessors(factory, registrar);
  const problems = registrar.problems.splice(0);
  await last?.postProcessBeanFactory(registrar);
  problems.push(...(await run(checkGraph(factory.registry.beans))), ...registrar.problems);
  if (problems.length === 0) problems.push(...factory.modules.bindAll());
  problems.push(...factory.registry.beans.flatMap((bean) => unservedMarks(bean)), ...factory.bindings.skippedMarks());
  tasksOf(factory, problems);
  const definitions = factory.registry.beans.map((bean) => bean.definition);
  problems.push(
    ...factory.host.warnings.raise([
      ...mistakes,
      ...findLookalikes(definitions, ROLES),
      ...definitions.flatMap(ignoredOptions),
      ...definitions.flatMap(contradictedInjections),
      ...definitions.flatMap((each) => uncalledDestroy(each.beanClass?.prototype, each)),
    ]),
  );
  if (problems.length > 0) throw new StartupError(`Context "${factory.registry.id}"`, problems);
}

export function* createSingletons(factory: BeanFactory): Task<void> {
  const { beans } = factory.registry;
  factory.creations.open();
  try {
    for (const bean of beans) {
      if (bean.definition.scope === 'singleton' && !bean.definition.lazy) yield* call(factory.obtain(bean));
      if (factory.interruption) throw factory.interruption;
    }
  } finally {
    factory.creations.close();
  }
  const mistakes = beans.flatMap(({ singleton, definition }) => uncalledDestroy(singleton?.original, definition));
  // A bean may have bound more on the container while it started.
  const problems = [...factory.bindings.skippedMarks(), ...factory.host.warnings.raise(mistakes)];
  if (problems.length > 0) throw new StartupError(`Context "${factory.registry.id}"`, problems);

  for (const { singleton, definition } of beans) {
    const { kind } = definition.recipe;
    if (!singleton || kind === 'product' || (kind === 'factory' && definition.binding)) continue;
    const { instance, original } = singleton;
    const probed = kind === 'value' ? [classOf(instance)?.prototype] : [instance, original];
    const method = 'afterSingletonsInstantiated';
    if (!probed.some((each) => declares(each, method)) || !has(instance, method)) continue;
    yield* wait((instance as SmartInitializingSingleton).afterSingletonsInstantiated());
  }
}

/** What a context that has not started yet is going to hold, as far as can be told. */
export function previewDefinitions(sources: readonly BeanSource[]): Definition[] {
  return sources.flatMap((source) => {
    const definition = collecting([], () => define(source));
    return definition ? [definition, ...definition.beanMethods.map((method) => method.definition)] : [];
  });
}
