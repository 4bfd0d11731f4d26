import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Task, wait } from '../../flow/task.js';
import { type KeyPath, pathOf } from './key-path.js';
import type { SchemaResult } from './run-once.js';
import { shapeOf } from './shape-of.js';
import { type Ambiguity, TextFitter } from './text-fitter.js';
import { MAX_ISSUES, validate } from './validate.js';

/** Where the text comes from. The callers that read the last two may be unable to wait for a promise. */
export type TextOrigin = 'form' | 'properties' | 'single value';

const MAX_RUNS = 16;

/**
 * Validates a value whose leaves may still be text. They are converted, in place, by the schema's shape.
 * The schema runs once, unless it refuses a text that another choice of a union could take.
 */
export function* validateText(schema: StandardSchemaV1, value: unknown, origin: TextOrigin): Task<SchemaResult> {
  const root = { value };
  const fitter = new TextFitter(origin === 'form');
  fitter.fit({ holder: root, key: 'value', path: [], unionDepth: undefined }, shapeOf(schema));
  for (let runs = 1; ; runs++) {
    const result = yield* wait(validate(schema, root.value, origin === 'form'));
    if (!result.issues || runs === MAX_RUNS || !tryOthers(fitter, result.issues)) return result;
  }
}

/** Gives each refused value its next reading, the innermost first. Gives false when there is none left. */
function tryOthers(fitter: TextFitter, issues: readonly StandardSchemaV1.Issue[]): boolean {
  const paths = issues.slice(0, MAX_ISSUES).map(pathOf);
  const refused = fitter.ambiguities.filter(
    (each) => each.others.length > 0 && paths.some((path) => blames(path, each)),
  );
  const innermost = refused.filter((outer) => !refused.some((inner) => isInside(inner, outer)));
  fitter.ambiguities = fitter.ambiguities.filter((inner) => !innermost.some((outer) => isInside(inner, outer)));
  for (const { place, others } of innermost) Reflect.set(place.holder, place.key, others.shift()?.());
  return innermost.length > 0;
}

function blames(issue: KeyPath, { place: { path, unionDepth = path.length } }: Ambiguity): boolean {
  return startsWith(issue, path) || (issue.length >= unionDepth && startsWith(path, issue));
}

function isInside({ place: inner }: Ambiguity, { place: outer }: Ambiguity): boolean {
  return inner.path.length > outer.path.length && startsWith(inner.path, outer.path);
}

function startsWith(path: KeyPath, start: KeyPath): boolean {
  return start.length <= path.length && start.every((key, index) => String(key) === String(path[index]));
}
