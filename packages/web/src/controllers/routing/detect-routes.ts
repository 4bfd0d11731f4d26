import type { AbstractClass, ApplicationContext, Problem } from '@mvc/core';
import { annotatedMembers, annotationsOf, collecting, type KnownBean } from '@mvc/core/internal';
import type { PathMatching } from '../../http/path/path-matching.js';
import { checkCors, combineCors, DECLARED_CORS } from '../../strategies/cors/cors-options.js';
import type { PathMatchOptions } from '../../strategies/mvc-options.js';
import { beanResolver } from '../declarations/bean-resolver.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import {
  DeclaredCors,
  type DeclaredKind,
  DeclaredMapping,
  type MappingOptions,
} from '../declarations/mapping-decorators.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { combineMappings, list, RequestMappingInfo } from './request-mapping-info.js';
import type { RouteEntry, RouteTable } from './route-table.js';

/** Adds the routes of one controller that are of the table's kind to it, without creating it. What is wrong with them is added to `problems`. */
export function detectRoutes(
  controller: KnownBean,
  context: ApplicationContext,
  { prefixes = {} }: PathMatchOptions | undefined = {},
  table: RouteTable,
  problems: Problem[],
): RouteEntry[] {
  const entries: RouteEntry[] = [];
  const type = controller.beanClass as AbstractClass;
  const prefix = Object.entries(prefixes).find(([, applies]) => applies(type))?.[0];
  const outer = combineMappings(
    { path: prefix },
    annotationsOf(type, undefined, DeclaredMapping)[0]?.options ?? {},
    table.matching,
  );
  const resolveBean = beanResolver(controller);
  for (const key of annotatedMembers(type, DeclaredMapping)) {
    for (const { options, args, returns, kind } of annotationsOf(type, key, DeclaredMapping)) {
      if (kind !== table.kind) continue;
      const handlerMethod = new HandlerMethod(type, key, resolveBean, { args, returns });
      handlerMethod.kind = kind;
      const found: Problem[] = [];
      collecting(found, () => {
        const combined = combineMappings(outer, options, table.matching);
        const path = list(combined.path).map((each) =>
          each.includes('${') ? context.environment.resolveRequiredPlaceholders(each) : each,
        );
        const entry = routeEntry({ ...combined, path }, table.matching, handlerMethod, context);
        kind?.check(handlerMethod);
        table.add(entry);
        entries.push(entry);
      });
      problems.push(
        ...found.map((problem) =>
          problem.details ? problem : { ...problem, details: { Method: handlerMethod.toString() } },
        ),
      );
    }
  }
  return entries;
}

export function routeEntry(
  options: MappingOptions,
  matching: PathMatching,
  handlerMethod: HandlerMethod,
  context?: ApplicationContext,
): RouteEntry {
  const info = new RequestMappingInfo(options, matching);
  const { beanType, methodName, parameters } = handlerMethod;
  info.isBodyOptional = parameters.some((parameter) => {
    const binding = parameter.getAnnotation(ParameterBinding);
    return binding?.source === 'body' && !binding.required;
  });
  handlerMethod.pathVariables = new Set(info.patterns.flatMap(({ variables }) => variables));
  handlerMethod.version = options.version;
  const onClass = annotationsOf(beanType, undefined, DeclaredCors)[0]?.options;
  const onMethod = annotationsOf(beanType, methodName, DeclaredCors)[0]?.options;
  const cors = combineCors(onClass, onMethod);
  const methods = cors?.methods ?? (info.methods.length > 0 ? info.methods : undefined);
  handlerMethod[DECLARED_CORS] = cors && checkCors({ ...cors, methods }, handlerMethod.toString(), context);
  return { info, handlerMethod, context };
}

/** The kinds of mapping that these controllers have, beginning with the ordinary one. */
export function kindsOf(controllers: readonly KnownBean[]): (DeclaredKind | undefined)[] {
  const mappings = controllers.flatMap(({ beanClass }) =>
    annotatedMembers(beanClass as AbstractClass, DeclaredMapping).flatMap((key) =>
      annotationsOf(beanClass as AbstractClass, key, DeclaredMapping),
    ),
  );
  return [...new Set([undefined, ...mappings.map(({ kind }) => kind)])];
}
