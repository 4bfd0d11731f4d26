import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type * as Core from '@mvc/core';
import type * as OpenApi from '@mvc/openapi';
import type * as Web from '@mvc/web';
import { type Command, CommandError, parse } from '../command.js';
import { asJson } from '../layout.js';
import { findConfig, installedFor, loadCore, loadProject, PROFILE_HELP, PROFILE_OPTION, withApp } from '../project.js';

const OPTIONS = {
  ...PROFILE_OPTION,
  output: { type: 'string' },
  servlet: { type: 'string' },
  'api-version': { type: 'string' },
} as const;

export const openapi: Command = {
  usage: 'openapi [CONFIG]',
  summary: 'Writes the OpenAPI document, and needs no database.',
  options: {
    '--output FILE': 'Writes it there, and not to standard output.',
    '--servlet NAME': 'Chooses among several servlets that have openApi().',
    '--api-version VERSION': 'Describes that version of the API.',
    ...PROFILE_HELP,
  },

  async run(args) {
    const parsed = parse(args, OPTIONS, 1);
    const { output, servlet: wanted, 'api-version': apiVersion } = parsed.values;
    const file = findConfig(parsed.positionals[0]);
    const { OpenApiSource } = (await import(installedFor(file, '@mvc/openapi'))) as typeof OpenApi;
    const { web, config } = await loadProject(file, parsed);
    const core = await loadCore(file);
    const lazyConfig = {
      ...config,
      root: withLazyBeans(config.root ?? {}, core),
      servlets: config.servlets.map((each) => (each.class ? each : withLazyBeans(each, core))),
    };
    const document = await withApp({ web, config: lazyConfig }, async (app) => {
      const found = (await app.describeServlets()).flatMap(({ name, mappings }) => {
        const servlet = app.servlet(name, web.HttpServlet);
        const all = servlet instanceof web.DispatcherServlet ? servlet.strategies.handlerMappings : [];
        const source = all.find((each) => each instanceof OpenApiSource);
        const prefix = mappings.find((mapping) => mapping.endsWith('/*'))?.slice(0, -2) ?? '';
        return source && (wanted ?? name) === name ? [{ name, prefix, source }] : [];
      });
      const [only, other] = found;
      if (!only) {
        throw new CommandError(`No servlet ${wanted ? `named "${wanted}" ` : ''}has openApi() among its beans.`);
      }
      if (other) {
        throw new CommandError(`Choose a document with --servlet: ${found.map(({ name }) => name).join(' or ')}.`);
      }
      return only.source.getDocument({ contextPath: app.servletContext.contextPath, prefix: only.prefix, apiVersion });
    });
    if (output === undefined) return asJson(document);
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, `${asJson(document)}\n`);
    return `Wrote ${output}.`;
  },
};

/** Routes are read from classes, so no controller or service is made, nor whatever those would connect to. */
function withLazyBeans<T extends Web.ContextConfig>(config: T, core: typeof Core): T {
  const postProcessBeanFactory = (registry: Core.BeanDefinitionRegistry): void => {
    for (const { name, scope, feature } of registry.getBeanDefinitions()) {
      if (scope === 'singleton' && feature === undefined) registry.update(name, { lazy: true });
    }
  };
  const install: Web.ContextInitializer = (context) =>
    context.register(core.bean(core.BeanFactoryPostProcessor, { name: 'mvcLazy', value: { postProcessBeanFactory } }));
  return { ...config, contextInitializers: [...(config.contextInitializers ?? []), install] };
}
