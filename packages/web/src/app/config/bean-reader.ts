import { isPlainFunction, isPlainObject } from '@mvc/core/internal';
import { list, object, read, type Reader, record, reference, text, withShape } from './readers.js';

const call = object({ feature: reference, options: literal }, ['feature']);

/** What a file lists as a bean: a reference, or a function that makes a feature, perhaps with its `options`. */
const entry: Reader = async (value, path, reading) => {
  if (typeof value !== 'string' && !isPlainObject(value)) return value;
  const known = reading.problems.length;
  const { feature: found, options } = (
    typeof value === 'string' ? { feature: await reference(value, path, reading) } : await call(value, path, reading)
  ) as { feature: unknown; options?: unknown };
  if (reading.problems.length > known) return undefined;
  if (!isPlainFunction(found)) {
    if (options !== undefined) throw new Error('It has options, but its feature is no function.');
    return found;
  }
  const made = await (options === undefined ? found() : found(options));
  if (made === undefined || made === null) throw new Error(`${found.name || 'Its function'} returned no feature.`);
  return made;
};

export const beans = withShape(undefined, (value, ...rest) => {
  const isCode =
    Array.isArray(value) &&
    value.every((each) => typeof each !== 'string' && !(isPlainObject(each) && 'feature' in each));
  return isCode ? value : list(entry)(value, ...rest);
});

/** A file gives all as text. What is written as a number, `true` or `false` is passed on as one. */
function literal(...[value, path, reading]: Parameters<Reader>): unknown {
  if (Array.isArray(value)) {
    return Promise.all(value.map((each, index) => read(literal, each, [...path, index], reading)));
  }
  if (isPlainObject(value)) return record(literal)(value, path, reading);
  if (typeof value !== 'string') return value;
  const resolved = text(value, path, reading) as string;
  if (resolved === 'true' || resolved === 'false') return resolved === 'true';
  return Number.isFinite(Number(resolved)) && String(Number(resolved)) === resolved ? Number(resolved) : resolved;
}
