import type { Environment, Problem } from '@mvc/core';
import { isPlainObject, nearest, readTree, type Shape, sourcesOf, variableName } from '@mvc/core/internal';
import { escapePlaceholders, shapeOfReader } from './readers.js';
import { WEB_APP } from './web-app-keys.js';

const PREFIX = 'mvc';
const LISTS = /^mvc\.(servlets|filters|errorPages|servlets\.[^.]+\.(interceptors|resources))$/;

/** A configuration with the properties under `mvc` put in, such as `MVC_SERVER_PORT`. Those that set nothing are warnings. */
export function withOutsideSettings(given: object, environment: Environment): { config: object; warnings: Problem[] } {
  const shape = shapeOfReader(WEB_APP) as Shape & { kind: 'object' };
  const used = new Set<string>();
  const settings = readTree(environment, PREFIX, shape, {
    onRead: ({ source, key }) => used.add(`${source.name} ${squeezed(key)}`),
  });
  const unplaced: string[] = [];
  const config = settings === undefined ? given : (merged(given, settings, PREFIX, unplaced) as object);

  // Other properties may start with `mvc`, so only those that go on with a key of ours, or nearly so, are judged.
  const ours = [...shape.fields().keys()].map(squeezed);
  const isOurs = (rest: string): boolean =>
    ours.some((start) => squeezed(rest).startsWith(start)) ||
    nearest(rest.replace(/[._[].*/s, ''), ours, 1) !== undefined;
  const unknown = sourcesOf(environment).flatMap(({ name, entries }) =>
    [...entries.keys()]
      .filter((key) => /^mvc[._]/i.test(key) && isOurs(key.slice(PREFIX.length + 1)))
      .filter((key) => !used.has(`${name} ${squeezed(key)}`) && !entries.has(`${key}[0]`))
      .map((key) => ignored(key, name)),
  );
  return { config, warnings: [...unknown, ...unplaced.map((key) => ignored(key, undefined))] };
}

/** A list of objects, such as `servlets`, takes changes by an item's `name` or index. */
function merged(given: unknown, setting: unknown, key: string, unplaced: string[]): unknown {
  if (typeof setting === 'string') return escapePlaceholders(setting);
  if (Array.isArray(setting)) return setting.map((item: unknown) => merged(undefined, item, key, unplaced));
  if (!isPlainObject(setting)) return given;

  const isList = LISTS.test(key);
  const result: Record<string, unknown> = isList ? { ...[given ?? []].flat() } : { ...(isPlainObject(given) && given) };
  for (const [name, inner] of Object.entries(setting)) {
    const isNamed = (each: string): boolean => {
      const own = isList && !/^\d+$/.test(name) ? (result[each] as { name?: unknown } | undefined)?.name : each;
      return typeof own === 'string' && squeezed(own) === squeezed(name);
    };
    const member = Object.hasOwn(result, name) ? name : Object.keys(result).find(isNamed);
    if (isList && (member === undefined || !isPlainObject(result[member]))) unplaced.push(`${key}.${name}`);
    else result[member ?? name] = merged(result[member ?? name], inner, `${key}.${name}`, unplaced);
  }
  return isList ? Object.values(result) : result;
}

/** The same for every spelling of a key. */
function squeezed(key: string): string {
  return variableName(key).replaceAll('_', '');
}

function ignored(key: string, source: string | undefined): Problem {
  return {
    code: 'MVC_IGNORED_OPTION',
    message: `${key} sets nothing in the app's configuration.`,
    details: {
      Source: source,
      Fix: 'Correct its spelling. A key that names code can be set only in the configuration itself.',
    },
  };
}
