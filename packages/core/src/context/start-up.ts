import { classOf } from '../beans/bean-type.js';
import type { BeanSource } from '../beans/bean.js';
import { BeanFactoryPostProcessor, BeanPostProcessor, SmartLifecycle } from '../beans/extension-points.js';
import { declares, has } from '../beans/methods.js';
import { marksOfBindings } from '../container/declared/binding-marks.js';
import { defineBindings } from '../container/declared/define-bindings.js';
import { bindingsOf, type ContainerModule } from '../container/declared/inversify.js';
import { findLookalikes, type Role } from '../container/declared/lookalikes.js';
import type { Made } from '../container/declared/managed-bean.js';
import { readModules } from '../container/declared/read-modules.js';
import { Registrar } from '../container/declared/registrar.js';
import { destroyMistakes } from '../container/linked/destroy-method.js';
import { checkGraph } from '../container/linked/graph-check.js';
import { misspelledSettings } from '../container/linked/misspelled-settings.js';
import { checkResolutions } from '../container/linked/resolution.js';
import { unservedMarks } from '../container/linked/unserved-marks.js';
import type { BeanFactory } from '../container/made/bean-factory.js';
import { isSeenTo } from '../container/made/callbacks.js';
import { ignoredOptions } from '../decorators/check-options.js';
import { contradictedInjections } from '../decorators/contradictions.js';
import { messageOf, MvcError } from '../errors/mvc-error.js';
import { type Problem, StartupError } from '../errors/problem.js';
import { ApplicationListener } from '../events/application-listener.js';
import { run, type Task, wait } from '../flow/task.js';
import type { SmartInitializingSingleton } from './bean-callbacks.js';
import { farListenersOf, misconnectedListeners, problemsOfFarListener } from './far-listeners.js';
import { misnamedStrategies } from './own-strategies.js';
import { invokeFactoryPostProcessors } from './post-processors.js';
import type { Scheduler } from './scheduler.js';

const ROLES: readonly Role[] = [
  [ApplicationListener, 'onApplicationEvent'],
  [BeanFactoryPostProcessor, 'postProcessBeanFactory'],
  [BeanPostProcessor, 'postProcessBeforeInitialization'],
  [BeanPostProcessor, 'postProcessAfterInitialization'],
  [SmartLifecycle, 'start', 'stop', 'isRunning'],
];

/** What a context's options declare. `mistakes` are those of the options themselves, and become warnings. */
export interface Declared {
  readonly sources: readonly BeanSource[];
  readonly modules: readonly ContainerModule[];
  readonly mistakes: readonly Problem[];
}

/** Registers the beans, lets factory post-processors edit them, and reports every wiring problem at once. */
export async function loadAndCheck(
  factory: BeanFactory,
  scheduler: Scheduler,
  { sources, modules, mistakes }: Declared,
  last?: BeanFactoryPostProcessor,
): Promise<void> {
  const { registry, host, forwarders } = factory;
  const registrar = new Registrar(registry, host.context.environment);
  registry.parentContainer?.notice();
  await registrar.registerAll(sources, async () => {
    if (modules.length === 0) return [];
    // A module may ask which beans are bound.
    forwarders.update();
    const bindings = await readModules(modules, registry, forwarders, registrar.problems);
    return defineBindings(bindings, registry, forwarders.resolutionContext, registrar.problems);
  });
  forwarders.update();
  if (registrar.problems.length === 0) await invokeFactoryPostProcessors(factory, registrar);
  const problems = registrar.problems.splice(0);
  await last?.postProcessBeanFactory(registrar);
  forwarders.update();

  const { beans } = registry;
  problems.push(...(await run(checkGraph(beans, host))), ...registrar.problems, ...checkResolutions(beans));
  problems.push(...beans.flatMap((bean) => unservedMarks(bean)), ...skippedMarks(factory), ...scheduler.check());
  problems.push(...beans.flatMap(farListenersOf).flatMap(problemsOfFarListener));
  const definitions = beans.map((bean) => bean.definition);
  problems.push(
    ...host.context.warnings.raise([
      ...mistakes,
      ...findLookalikes(definitions, ROLES),
      ...misnamedStrategies(registry),
      ...misspelledSettings(definitions, host.context.environment),
      ...definitions.flatMap(ignoredOptions),
      ...definitions.flatMap(contradictedInjections),
      ...definitions.flatMap((each) => destroyMistakes(each.beanClass?.prototype, each)),
    ]),
  );
  if (problems.length > 0) throw new StartupError(`Context "${registry.id}"`, problems);
}

export function* createSingletons(factory: BeanFactory): Task<void> {
  const { registry, host } = factory;
  const { beans } = registry;
  yield* factory.createSingletons();
  const mistakes = beans.flatMap(({ singleton, definition }) =>
    singleton?.earlier.length === 0 ? destroyMistakes(singleton.original, definition) : [],
  );
  // A bean may have bound more on the container while it started.
  const problems = [
    ...skippedMarks(factory),
    ...misconnectedListeners(beans),
    ...host.context.warnings.raise(mistakes),
  ];
  if (problems.length > 0) throw new StartupError(`Context "${registry.id}"`, problems);

  for (const { singleton, name } of beans) {
    try {
      for (const each of singleton ? waitingForSingletons(singleton) : []) {
        yield* wait(each.afterSingletonsInstantiated());
      }
    } catch (cause) {
      if (cause instanceof StartupError) throw cause;
      const message = `The bean "${name}" of context "${registry.id}" could not start: ${messageOf(cause)}`;
      throw new MvcError(cause instanceof MvcError ? cause.code : 'MVC_BEAN_CREATION', message, { cause });
    }
  }
}

function waitingForSingletons(made: Made): SmartInitializingSingleton[] {
  const { instance, original, bean } = made;
  const { recipe, binding, implicitCallbacks } = bean.definition;
  if (!bean.singleton || implicitCallbacks === false) return [];
  if (recipe.kind === 'product' || (recipe.kind === 'factory' && binding)) return [];
  const probed = recipe.kind === 'value' ? [classOf(instance)?.prototype] : [instance, original];
  const method = 'afterSingletonsInstantiated';
  const isWaiting = probed.some((each) => declares(each, method)) && has(instance, method);
  return isWaiting && !isSeenTo(made, waitingForSingletons) ? [instance as SmartInitializingSingleton] : [];
}

/** The marks that are skipped on what was bound straight on the context's container, or on the parent container. */
function skippedMarks({ registry, forwarders }: BeanFactory): Problem[] {
  const outer = registry.parentContainer ? bindingsOf(registry.parentContainer.container, true) : [];
  return marksOfBindings(bindingsOf(forwarders.container), outer, (type) => registry.visibleOfType(type).length > 0);
}
