import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { ApplicationContext, MvcError } from '@mvc/core';
import { type InternalContextOptions, standardEnvironment } from '@mvc/core/internal';
import type { ServletContext } from '../servlet/servlet-context.js';
import type { ContextConfig, FrameworkServletOptions } from './framework-servlet-options.js';

const MODULE_EXTENSIONS = ['js', 'mjs', 'cjs', 'ts', 'mts'];

/** A context that replaces another sees what its parent's files say now, though the parent keeps what it read. */
export function newContext(
  id: string,
  parent: ApplicationContext | undefined,
  config: ContextConfig & Pick<InternalContextOptions, 'printWarning'>,
  isReplacement = false,
): ApplicationContext {
  const { contextClass = ApplicationContext, scan = [], contextConfigLocation = [], environment } = config;
  const options: InternalContextOptions = {
    ...config,
    areKeysChecked: true,
    id,
    parent,
    scan: [scan, contextConfigLocation].flat(),
    environment:
      environment?.reload() ??
      (isReplacement ? standardEnvironment(id, config, parent?.environment.reload()) : undefined),
  };
  return new contextClass(options);
}

/** The context that a servlet was given, or told where to find. */
export function givenContext(
  { context, contextAttribute }: FrameworkServletOptions,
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
export function withDefaultLocation(options: FrameworkServletOptions, servletName: string): FrameworkServletOptions {
  const location = hasBeans(options) ? undefined : defaultLocation(options, servletName);
  return location ? { ...options, contextConfigLocation: location } : options;
}

/** The module of a servlet's namespace does not exist. One of the default name is not missed if the root has beans for the servlet. */
export interface MissingModule {
  readonly error: MvcError;
  readonly isDefault: boolean;
}

export function missingModule(options: FrameworkServletOptions, servletName: string): MissingModule | undefined {
  const { namespace, baseDirectory = '.' } = options;
  if (hasBeans(options) || namespace === undefined) return undefined;
  const tried = `${resolve(baseDirectory, namespace)}.{${MODULE_EXTENSIONS.join(',')}}`;
  const message = `The servlet "${servletName}" has no beans and no contextConfigLocation, and there is no ${tried}.`;
  return { error: new MvcError('MVC_SCAN', message), isDefault: namespace === `${servletName}-servlet` };
}

function hasBeans({ beans, modules, scan, contextConfigLocation }: FrameworkServletOptions): boolean {
  return Boolean(beans ?? modules ?? scan ?? contextConfigLocation);
}

function defaultLocation(
  { namespace, baseDirectory = '.' }: FrameworkServletOptions,
  servletName: string,
): string | undefined {
  const files = MODULE_EXTENSIONS.map((extension) => `${namespace ?? `${servletName}-servlet`}.${extension}`);
  return files.find((file) => existsSync(resolve(baseDirectory, file)));
}
