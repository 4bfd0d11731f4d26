import { type BeanSource, MvcError } from '@mvc/core';
import { type ConfigOverrides, type ConfigSource, readConfig } from '../app/config/load-config.js';
import type { WebAppConfig } from '../app/web-app-config.js';
import type { DispatcherOptions } from '../dispatcher/dispatcher-options.js';

/** Where the servlet of a test with a few beans has its settings from. */
export interface SliceOptions {
  readonly servlet?: DispatcherOptions | string;
  readonly config?: ConfigSource;
}

/** Every way in which a context gets beans. */
const OF_BEANS = [
  'beans',
  'scan',
  'modules',
  'contextConfigLocation',
  'contextInitializers',
  'parentContainer',
  'namespace',
  'context',
  'contextAttribute',
];

/** The configuration of an app that has these beans, in one servlet. */
export async function loadSlice(
  beans: readonly BeanSource[],
  { servlet, config }: SliceOptions,
  overrides: ConfigOverrides,
): Promise<WebAppConfig> {
  if (config === undefined && typeof servlet !== 'string') {
    return readConfig({ root: { propertyFiles: [] }, servlets: [{ name: 'test', ...servlet, beans }] }, overrides);
  }
  if (config === undefined || typeof servlet === 'object') {
    throw new MvcError(
      'MVC_BAD_SETTING',
      "To take a servlet's settings from an app, give both config and the servlet's name.",
    );
  }
  const {
    servlets,
    root = {},
    strict,
    baseDirectory,
    contextPath,
    limits,
    session,
    logging,
    initParams,
  } = await readConfig(config, overrides);
  const [found, other] = servlets.filter(({ name }) => name === (servlet ?? name));
  if (!found || other) {
    const names = servlets.map(({ name }) => name).join(', ');
    throw new MvcError('MVC_BAD_SETTING', `The option servlet must name one of the app's servlets: ${names}.`);
  }
  const shared = { strict, baseDirectory, contextPath, limits, session, logging, initParams };
  return { ...shared, root: withoutBeans(root), servlets: [{ ...withoutBeans(found), beans }] };
}

function withoutBeans<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !OF_BEANS.includes(key))) as T;
}
