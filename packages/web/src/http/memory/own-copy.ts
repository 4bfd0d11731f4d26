/**
 * V8 makes a part of a string, such as a cookie or a form field, as a view that keeps the whole string alive. Whatever
 * outlives a request keeps a copy instead.
 */
export function ownCopy<T>(value: T): T {
  return typeof value === 'string' ? structuredClone(value) : value;
}
