import type { Definition } from '../../beans/bean-definition.js';
import type { PropertyRequest } from '../../beans/dependency.js';
import { shapeOf } from '../../conversion/schemas/shape-of.js';
import { isSchema } from '../../conversion/value-type.js';
import { type Environment } from '../../environment/environment.js';
import { nearest } from '../../errors/nearest.js';
import type { Problem } from '../../errors/problem.js';
import { relaxed } from '../../text/relaxed-key.js';

/**
 * The properties under a feature's name that are nearly one of those which its beans inject. Any other may be read in
 * another way, and a variable may be meant for another program.
 */
export function misspelledSettings(definitions: readonly Definition[], { sources }: Environment): Problem[] {
  const known = new Map<string, Set<string>>();
  for (const { feature, parameters, members } of definitions) {
    if (feature === undefined) continue;
    const requests = [...parameters, ...members.map(({ request }) => request)];
    const names = requests.flatMap((each) => (each.kind === 'property' ? settingsOf(each, feature) : []));
    known.set(feature, new Set([...(known.get(feature) ?? []), ...names]));
  }
  if (known.size === 0) return [];

  const given = sources.flatMap(({ name, entries, variables }) =>
    variables ? [] : [...entries.keys()].map((key) => ({ key, name })),
  );
  return given.flatMap(({ key, name: Source }) => {
    const [feature = '', name = ''] = key.split(/[.[]/);
    const names = [...(known.get(feature) ?? [])];
    const near = names.some((each) => relaxed(each) === relaxed(name))
      ? undefined
      : nearest(name, names, name.length < 5 ? 1 : 2);
    if (near === undefined) return [];
    const details = { Source, Fix: `Did you mean ${feature}.${near}?` };
    return {
      code: 'MVC_IGNORED_OPTION',
      since: '0.3',
      message: `The feature "${feature}" has no setting ${key}.`,
      details,
    };
  });
}

function settingsOf({ key, type }: PropertyRequest, feature: string): string[] {
  if (key.startsWith(`${feature}.`)) return key.slice(feature.length + 1).split(/[.[]/, 1);
  const shape = key === feature && isSchema(type) ? shapeOf(type) : undefined;
  return shape?.kind === 'object' ? [...shape.fields().keys()] : [];
}
