import { MvcError } from '@mvc/core';

/** What a bean with `fail` throws. */
export class DeliberateError extends Error {}

const KINDS = new Map([
  ['MVC_NO_SUCH_BEAN', 'NoSuchBean'],
  ['MVC_NO_UNIQUE_BEAN', 'NoUniqueBean'],
  ['MVC_CIRCULAR_DEPENDENCY', 'Circular'],
  ['MVC_WRONG_BEAN_TYPE', 'WrongType'],
  ['MVC_DUPLICATE_BEAN', 'Override'],
  ['MVC_BAD_PROFILE', 'BadProfile'],
  ['MVC_PLACEHOLDER', 'Placeholder'],
  ['MVC_NO_SUCH_MESSAGE', 'NoSuchMessage'],
  ['MVC_ILLEGAL_STATE', 'IllegalState'],
  ['MVC_BEAN_CREATION', 'BeanCreation'],
  ['MVC_LIFECYCLE', 'Lifecycle'],
]);

/** The kind of the root cause. An error of no known kind shows as itself, so that the difference explains it. */
export function errorKind(error: unknown): string {
  if (error instanceof DeliberateError) return 'Thrown';
  if (!(error instanceof MvcError)) return String(error);
  if (error.cause !== undefined && !(error.cause instanceof DeliberateError)) return errorKind(error.cause);
  return KINDS.get(error.code) ?? String(error);
}
