import { type ApplicationContext, type Problem } from '@mvc/core';
import { type KnownBean, Members, ownBeans } from '@mvc/core/internal';
import { disabledServletsOf } from '../config/load-config.js';
import { read, type Reading } from '../config/readers.js';
import { SERVLET } from '../config/web-app-keys.js';
import type { ServletDefinition, WebAppConfig } from '../web-app-config.js';
import { DECLARED_SERVLET } from './servlet-bean.js';

/** A servlet that a bean of the root declares. */
export interface DeclaredServlet {
  readonly definition: ServletDefinition;
  readonly bean: KnownBean;
}

/** Reads each `servletBean` as if it stood in `servlets`. What is wrong with one is added to `problems`. */
export async function declaredServlets(
  root: ApplicationContext,
  config: WebAppConfig,
  problems: Problem[],
): Promise<DeclaredServlet[]> {
  const { baseDirectory = '.' } = config;
  const names = new Set([...config.servlets, ...disabledServletsOf(config)].map(({ name }) => name));
  const declared: DeclaredServlet[] = [];
  for (const bean of ownBeans(root).filter(({ types }) => types.includes(DECLARED_SERVLET))) {
    const reading: Reading = { baseDirectory, environment: root.environment, problems: [], where: () => undefined };
    const given = (await read(SERVLET, bean.instance ?? {}, [bean.name], reading)) as ServletDefinition;
    if (names.has(given?.name)) {
      const details = { Fix: 'Rename one of them.' };
      reading.problems.push({
        code: 'MVC_BAD_CONFIGURATION',
        message: `Two servlets are named "${given.name}".`,
        details,
      });
    }
    problems.push(
      ...reading.problems.map((each) => ({ ...each, details: { Feature: bean.definition.feature, ...each.details } })),
    );
    if (reading.problems.length > 0) continue;
    names.add(given.name);
    const beans = given.beans?.length ? { beans: [new Members(given.beans, bean.definition)] } : {};
    declared.push({ definition: { baseDirectory, ...given, ...beans }, bean });
  }
  return declared;
}
