import type { ContainerModule } from 'inversify';
import type { Definition } from '../../beans/bean-definition.js';
import type { Problem } from '../../errors/problem.js';
import type { BeanFactory } from '../made/bean-factory.js';
import { defineBindings } from './define-bindings.js';
import { readModules } from './read-modules.js';
import { resolutionContextOf } from './service-handlers.js';

/** Runs a context's modules, and gives the definitions of what they bind. What is wrong with them is added to `problems`. */
export async function loadModules(
  modules: readonly ContainerModule[],
  factory: BeanFactory,
  problems: Problem[],
): Promise<Definition[]> {
  if (modules.length === 0) return [];
  const contents = await readModules(modules, factory, problems);
  const context = resolutionContextOf(factory);
  factory.handlers.set(contents, context);
  return defineBindings(contents.bindings, factory.registry, context, problems);
}
