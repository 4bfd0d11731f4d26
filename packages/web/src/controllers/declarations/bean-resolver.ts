import type { KnownBean } from '@mvc/core/internal';
import { RequestLocal } from '../../http/request/request-local.js';
import type { HttpRequest } from '../../http/request/request.js';

/** Gives the bean of a controller or an advice. */
export interface BeanResolver {
  (): object;
  /** Whether a context has made it. Any other object may have marks that nothing serves. */
  readonly isBean?: boolean;
  readonly isSingleton?: boolean;
  /** Whether each call makes a new instance. */
  readonly isPrototype?: boolean;
  /**
   * Whether it is looked at before the interceptors run, since it may well be of another class than the one that its
   * routes were read from. Any other is made after them, and looked at then.
   */
  readonly mayBeSubclass?: boolean;
}

const BEANS = new RequestLocal<Map<BeanResolver, object>>();

export function beanResolver({ name, context, definition, isConstructed, mayBeReplaced }: KnownBean): BeanResolver {
  const { scope, lazy } = definition;
  const mayBeSubclass = scope === 'singleton' ? mayBeReplaced || (lazy && !isConstructed) : !isConstructed;
  if (scope !== 'singleton') {
    return Object.assign(() => context.getBean<object>(name), {
      isBean: true,
      isPrototype: scope === 'prototype',
      mayBeSubclass,
    });
  }
  let singleton: object | undefined;
  return Object.assign(() => (singleton ??= context.getBean<object>(name)), {
    isBean: true,
    isSingleton: true,
    mayBeSubclass,
  });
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
