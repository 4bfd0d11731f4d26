import type { AbstractClass, ApplicationContext, BeanDefinition, Problem } from '@mvc/core';
import { collecting } from '@mvc/core/internal';
import { checkCors, combineCors } from '../../strategies/cors/cors-options.js';
import { annotatedMethods, annotationsOf } from '../declarations/annotations.js';
import { HandlerExecutionChain } from '../../strategies/handler/contracts.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import type { PathMatchOptions } from '../../strategies/handler/mvc-options.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import {
  ControllerMark,
  DeclaredCors,
  DeclaredMapping,
  type MappingOptions,
} from '../declarations/mapping-decorators.js';
import { combineMappings, list, RequestMappingInfo } from './request-mapping-info.js';
import type { RouteEntry, RouteTable } from './route-table.js';

export function isController(type: AbstractClass | undefined): type is AbstractClass {
  return type !== undefined && annotationsOf(type, undefined, ControllerMark).length > 0;
}

/** Adds the routes of the controllers among `definitions`, without creating any. Gives what is wrong with them. */
export function detectRoutes(
  table: RouteTable,
  definitions: readonly BeanDefinition[],
  context: ApplicationContext,
  { prefixes = {} }: PathMatchOptions = {},
): Problem[] {
  const problems: Problem[] = [];
  for (const definition of definitions) {
    const type = definition.beanClass;
    if (!isController(type)) continue;
    const prefix = Object.entries(prefixes).find(([, applies]) => applies(type))?.[0];
    const outer = combineMappings({ path: prefix }, annotationsOf(type, undefined, DeclaredMapping)[0]?.options ?? {});
    const resolveBean = beanResolver(definition, context);
    for (const key of annotatedMethods(type, DeclaredMapping)) {
      for (const { options } of annotationsOf(type, key, DeclaredMapping)) {
        const handlerMethod = new HandlerMethod(type, key, resolveBean);
        const found: Problem[] = [];
        collecting(found, () => {
          const combined = combineMappings(outer, options);
          const path = list(combined.path).map((each) =>
            each.includes('${') ? context.environment.resolveRequiredPlaceholders(each) : each,
          );
          table.add(routeEntry({ ...combined, path }, handlerMethod));
        });
        problems.push(
          ...found.map((problem) =>
            problem.details ? problem : { ...problem, details: { Method: handlerMethod.toString() } },
          ),
        );
      }
    }
  }
  return problems;
}

export function routeEntry(options: MappingOptions, handlerMethod: HandlerMethod): RouteEntry {
  const info = new RequestMappingInfo(options);
  const { beanType, methodName, parameters } = handlerMethod;
  info.isBodyOptional = parameters.some((parameter) => {
    const binding = parameter.getAnnotation(ParameterBinding);
    return binding?.source === 'body' && !binding.required;
  });
  handlerMethod.pathVariables = new Set(info.patterns.flatMap(({ variables }) => variables));
  const onClass = annotationsOf(beanType, undefined, DeclaredCors)[0]?.options;
  const onMethod = annotationsOf(beanType, methodName, DeclaredCors)[0]?.options;
  const cors = combineCors(onClass, onMethod);
  const methods = cors?.methods ?? (info.methods.length > 0 ? info.methods : undefined);
  handlerMethod.cors = cors && checkCors({ ...cors, methods }, handlerMethod.toString());
  return { info, handlerMethod, chain: new HandlerExecutionChain(handlerMethod) };
}

export function beanResolver({ name, scope }: BeanDefinition, context: ApplicationContext): () => object {
  let singleton: object | undefined;
  return scope === 'singleton'
    ? () => (singleton ??= context.getBean<object>(name))
    : () => context.getBean<object>(name);
}
