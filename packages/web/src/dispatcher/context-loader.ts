import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { ApplicationContext, type BeanDefinitionRegistry, MvcError } from '@mvc/core';
import { standardEnvironment } from '@mvc/core/internal';
import { checkControllers } from '../controllers/adapter/check-controllers.js';
import { configureContext } from '../controllers/settings/mvc-settings.js';
import type { ServletContext } from '../servlet/servlet-context.js';
import { warnOfIgnoredBeans } from '../app/checks/bean-checks.js';
import type { ContextConfig, DispatcherOptions } from './dispatcher-options.js';
import { beansFromOptions, registerStandardBeans } from './standard-beans.js';

const MODULE_EXTENSIONS = ['js', 'mjs', 'cjs', 'ts', 'mts'];

/** A context that replaces another sees what its parent's files say now, though the parent keeps what it read. */
export function newContext(
  id: string,
  parent: ApplicationContext | undefined,
  config: ContextConfig,
  isReplacement = false,
): ApplicationContext {
  const { contextClass = ApplicationContext, scan = [], contextConfigLocation = [], environment } = config;
  return new contextClass({
    ...config,
    id,
    parent,
    scan: [scan, contextConfigLocation].flat(),
    environment:
      environment?.reload() ??
      (isReplacement ? standardEnvironment(id, config, parent?.environment.reload()) : undefined),
  });
}

/** The context that a servlet was given, or told where to find. */
export function foreignContext(
  { context, contextAttribute }: DispatcherOptions,
  servletContext: ServletContext,
): ApplicationContext | undefined {
  if (context || contextAttribute === undefined) return context;
  const found = servletContext.attributes.get(contextAttribute);
  if (found instanceof ApplicationContext) return found;
  throw new MvcError(
    'MVC_BAD_CONFIGURATION',
    `The ServletContext attribute "${contextAttribute}" holds no ApplicationContext.`,
  );
}

/** A servlet that is given no beans in any way takes them from its namespace's module. */
export function withDefaultLocation(options: DispatcherOptions, servletName: string): DispatcherOptions {
  if (options.beans ?? options.scan ?? options.contextConfigLocation) return options;
  const location = defaultLocation(options, servletName);
  if (location) return { ...options, contextConfigLocation: location };
  if (options.namespace === undefined) return options;
  const tried = `${resolve(options.baseDirectory ?? '.', options.namespace)}.{${MODULE_EXTENSIONS.join(',')}}`;
  throw new MvcError(
    'MVC_SCAN',
    `The servlet "${servletName}" has no beans and no contextConfigLocation, and there is no ${tried}.`,
  );
}

/** Readies a context that is not refreshed yet, and checks its wiring and its controllers without creating them. */
export async function checkContext(
  context: ApplicationContext,
  options: DispatcherOptions,
  isOwn: boolean,
): Promise<void> {
  const postProcessBeanFactory = (registry: BeanDefinitionRegistry): void => {
    registry.register(...beansFromOptions(options, registry, context));
    if (options.enableWebMvc ?? isOwn) registerStandardBeans(registry, context, options);
    for (const problem of checkControllers(context, registry.getBeanDefinitions())) registry.report(problem);
  };
  configureContext(context, options);
  for (const initialize of options.contextInitializers ?? []) await initialize(context);
  await context.validate({ postProcessBeanFactory });
  warnOfIgnoredBeans(context, false);
}

function defaultLocation(
  { namespace, baseDirectory = '.' }: DispatcherOptions,
  servletName: string,
): string | undefined {
  const files = MODULE_EXTENSIONS.map((extension) => `${namespace ?? `${servletName}-servlet`}.${extension}`);
  return files.find((file) => existsSync(resolve(baseDirectory, file)));
}
