import type { ApplicationContextOptions, BeanSource } from '@mvc/core';
import { ContainerModule, type ContainerModuleLoadOptions } from 'inversify';
import { started } from './contexts.js';

export type Load = (options: ContainerModuleLoadOptions) => unknown;

export function moduleOf(load: Load) {
  return new ContainerModule((options) => {
    const result = load(options);
    return result instanceof Promise ? result : undefined;
  });
}

/** A refreshed context with one module. */
export function using(load: Load, beans: BeanSource[] = [], options: ApplicationContextOptions = {}) {
  return started(beans, { modules: [moduleOf(load)], ...options });
}
