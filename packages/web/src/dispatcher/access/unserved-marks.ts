import { type Problem, ServedMark } from '@mvc/core';
import { annotationsOf } from '@mvc/core/internal';
import { RoutedFunction } from '../../controllers/functional/router-function-mapping.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import { nameOf } from '../debug-log.js';
import { AccessPolicy } from './access-policy.js';
import { targetOf } from './access-target.js';

/** The container checks the marks of beans. A router's function is none, and any other handler need not be one. */
export function unservedMarks(handler: unknown, matching: PathMatching, hasPolicy: boolean): Problem[] {
  const isFunction = handler instanceof RoutedFunction;
  if (isFunction ? !handler.route.declaration?.options.annotations : hasPolicy) return [];
  const target = targetOf(handler, matching);
  if (!target) return [];
  const marks = [target.methodName, undefined].flatMap((key) => annotationsOf(target.beanType, key, ServedMark));
  return marks.flatMap(({ decorator, servedBy, fix }): Problem[] => {
    const isRule = servedBy === AccessPolicy;
    if (isRule ? hasPolicy : !isFunction) return [];
    const why = isRule ? 'there is no AccessPolicy' : 'only the methods of beans are intercepted';
    return [
      {
        code: 'MVC_UNSERVED_MARK',
        message: `${isFunction ? String(target) : nameOf(handler)} has ${decorator}, but ${why}.`,
        details: { Fix: isRule ? fix : 'Move it to a method of a bean that the function calls.' },
      },
    ];
  });
}
