import type { ApplicationContext } from '@mvc/core';
import type { KnownBean } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request.js';
import { RequestLocal } from '../../http/request-local.js';

/** Gives the bean of a controller or an advice. */
export interface BeanResolver {
  (): object;
  readonly isSingleton?: boolean;
  /** Whether each call makes a new instance. */
  readonly isPrototype?: boolean;
  /** Whether a function is yet to make it, and may give a subclass of the class that its routes were read from. */
  readonly mayBeSubclass?: boolean;
}

const BEANS = new RequestLocal<Map<BeanResolver, object>>();

export function beanResolver(
  { name, definition, isConstructed }: KnownBean,
  context: ApplicationContext,
): BeanResolver {
  const { scope, lazy } = definition;
  const mayBeSubclass = !isConstructed && (lazy || scope !== 'singleton');
  if (scope !== 'singleton') {
    return Object.assign(() => context.getBean<object>(name), { isPrototype: scope === 'prototype', mayBeSubclass });
  }
  let singleton: object | undefined;
  return Object.assign(() => (singleton ??= context.getBean<object>(name)), { isSingleton: true, mayBeSubclass });
}

/** One instance serves a whole request: its model methods, its binder methods, its handler and its exception handlers. */
export function beanForRequest(resolve: BeanResolver, request: HttpRequest): object {
  if (resolve.isSingleton) return resolve();
  const beans = BEANS.get(request) ?? new Map<BeanResolver, object>();
  BEANS.set(request, beans);
  const bean = beans.get(resolve) ?? resolve();
  beans.set(resolve, bean);
  return bean;
}
