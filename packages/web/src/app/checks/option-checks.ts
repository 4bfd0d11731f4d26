import type { Problem } from '@mvc/core';
import { classOf } from '@mvc/core/internal';
import { isConfiguredByAnother } from '../../controllers/settings/mvc-settings.js';
import type { DispatcherOptions } from '../../dispatcher/dispatcher-options.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { pathMatchingOf } from '../../strategies/servlet-settings.js';
import { DISPATCHER, FRAMEWORK_SERVLET } from '../config/dispatcher-keys.js';
import type { DeployedServlet } from '../deployed-servlet.js';
import type { WebAppConfig } from '../web-app-config.js';

/** The options that only go into making a context. Loading a configuration adds `baseDirectory` and `namespace` by itself. */
const FOR_A_NEW_CONTEXT: readonly (keyof DispatcherOptions)[] = [
  'beans',
  'modules',
  'scan',
  'contextConfigLocation',
  'contextClass',
  'contextId',
  'profiles',
  'properties',
  'propertyFiles',
  'environment',
  'scopes',
  'converters',
];
const ADDED_BY_LOADING = ['baseDirectory', 'namespace'];

/** The options of a servlet's definition that have no effect. */
export function ignoredOptions({ definition, servlet }: DeployedServlet): Problem[] {
  const problems: Problem[] = [];
  const report = (keys: readonly string[], message: string, fix: string): void => {
    if (keys.length === 0) return;
    const text = `The servlet "${definition.name}" ${message}: ${keys.join(', ')}.`;
    problems.push({ code: 'MVC_IGNORED_OPTION', message: text, details: { Fix: fix } });
  };
  const options: DispatcherOptions = servlet.servletOptions;

  const replaced = Object.entries(definition)
    .filter(
      ([key, value]) =>
        Object.hasOwn(DISPATCHER, key) && !ADDED_BY_LOADING.includes(key) && !isKept(value, Reflect.get(options, key)),
    )
    .map(([key]) => key);
  report(
    replaced,
    `has options that the constructor of ${servlet.constructor.name} replaces`,
    'Merge them with its own before it calls super, or set them in one place.',
  );

  if (!(servlet instanceof DispatcherServlet)) {
    report(
      Object.keys(definition).filter((key) => Object.hasOwn(DISPATCHER, key) && !Object.hasOwn(FRAMEWORK_SERVLET, key)),
      'is no DispatcherServlet, so these options do nothing',
      'Remove them, or extend DispatcherServlet. A filter can guard any servlet.',
    );
  }
  if (servlet.constructor === DispatcherServlet) {
    const unknown = Object.keys(definition.initParams ?? {}).filter((key) => !Object.hasOwn(DISPATCHER, key));
    report(unknown, 'has no option for these initParams', 'Correct their names, or remove them.');
  }
  if (!servlet.ownsContext) {
    const unused: string[] = FOR_A_NEW_CONTEXT.filter((key) => options[key] !== undefined);
    const context = servlet.currentContext;
    if (context && isConfiguredByAnother(context, options)) {
      const { isExpress, ignoresCase } = pathMatchingOf(context);
      const { prefixes, syntax, caseSensitive } = options.pathMatch ?? {};
      if (prefixes) unused.push('pathMatch.prefixes');
      if (syntax !== undefined && (syntax === 'express') !== isExpress) unused.push('pathMatch.syntax');
      if (caseSensitive === ignoresCase) unused.push('pathMatch.caseSensitive');
    }
    report(unused, 'is given its context, so these options do nothing', 'Set them where that context is made.');
  }
  return problems;
}

/** Whether all of a definition's value is still there. A constructor may have added to a list or to an object. */
function isKept(given: unknown, used: unknown): boolean {
  if (given === used) return true;
  if (Array.isArray(given) || Array.isArray(used)) return [given].flat().every((item) => [used].flat().includes(item));
  const isPlain = typeof given === 'object' && given !== null && !classOf(given);
  return isPlain && Object.entries(given).every(([key, value]) => isKept(value, Reflect.get(Object(used), key)));
}

export function ignoredServerOptions({ server }: WebAppConfig): Problem[] {
  if (!server?.forwardedPrefix || server.trustProxy || server.options?.trustProxy) return [];
  const message = 'server.forwardedPrefix does nothing, since no proxy is trusted.';
  return [{ code: 'MVC_IGNORED_OPTION', message, details: { Fix: 'Set server.trustProxy.' } }];
}
