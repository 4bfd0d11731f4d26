import type { Problem } from '@mvc/core';
import { ownBeans } from '@mvc/core/internal';
import { inStyleOf } from '../../controllers/arguments/parameter-problems.js';
import { ParameterBinding } from '../../controllers/declarations/parameter-binding.js';
import { pathMatchingOf } from '../../strategies/servlet-settings.js';
import type { CheckedDispatcher } from '../deployed-servlet.js';
import { controllerRoutes, interceptorPatterns } from './route-checks.js';

const SPRING_VARIABLE = /(?<=\/)\{([\p{L}_$][\p{L}\p{N}_$]*)\}(?=\/|$)/u;

/** What is valid in Express's syntax, but is not what its writer meant. */
export function expressMistakes({ servlet, context }: CheckedDispatcher): Problem[] {
  if (!pathMatchingOf(context).isExpress) return [];
  const { pathMatch, cors = {} } = servlet.currentSetup?.settings.options ?? servlet.servletOptions;
  const routes = controllerRoutes(ownBeans(context), context, pathMatch);
  const problems: Problem[] = [];

  const routePatterns = routes.flatMap(({ info }) => info.patterns.map(({ text }) => text));
  for (const pattern of new Set([
    ...interceptorPatterns(servlet, context).flat(),
    ...Object.keys(cors),
    ...routePatterns,
  ])) {
    const name = SPRING_VARIABLE.exec(pattern)?.[1];
    if (name === undefined) continue;
    problems.push({
      code: 'MVC_BAD_PATTERN',
      message: `The servlet "${servlet.servletName}" reads "${pattern}" in Express's syntax, where {${name}} is optional text.`,
      details: { Fix: `For a variable, write :${name}.` },
    });
  }

  for (const { info, handlerMethod } of routes) {
    for (const parameter of handlerMethod.parameters) {
      const { source, name, required } = parameter.getAnnotation(ParameterBinding) ?? {};
      if (source !== 'path' || !required || !name || !handlerMethod.pathVariables?.has(name)) continue;
      const lacking = info.patterns.find(({ variables }) => !variables.includes(name));
      if (!lacking) continue;
      problems.push({
        code: 'MVC_BAD_PARAMETER',
        message: `${parameter.toString()} requires "${name}", which a path that matches "${lacking.text}" may lack.`,
        details: {
          Fix: inStyleOf(parameter, `Give it a default, or write @PathVariable('${name}', { required: false }).`),
        },
      });
    }
  }
  return problems;
}
