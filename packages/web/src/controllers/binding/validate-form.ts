import { type KeyPath, pathOf, type Task, validateText, valueAt, wait } from '@mvc/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';

type Result = StandardSchemaV1.Result<unknown>;

/** A member of the form that the schema did not like. */
interface Place {
  readonly holder: object;
  readonly key: string | number;
  readonly id: string;
}

const MAX_NESTING = 4;
const WHEN_MISSING: Readonly<Record<string, (() => unknown) | undefined>> = {
  boolean: () => false,
  array: () => [],
  object: () => ({}),
};

/**
 * Validates what came from an HTML form, which has only text, and sends a blank or nothing for
 * "no value". What the schema's JSON Schema did not tell in advance is learned from its issues.
 */
export function* validateForm(schema: StandardSchemaV1, value: unknown): Task<Result> {
  const root = { value };
  const validate = (): Task<Result> =>
    wait(validateText(schema, root.value, (_, expected) => expected && WHEN_MISSING[expected]?.()));
  let result = yield* validate();

  // Some libraries say what they expect of a key only once the key is there.
  for (let round = 0; round < MAX_NESTING; round++) {
    const missing = placesOf(result, root).filter(({ holder, key }) => !(key in holder));
    if (missing.length === 0) break;
    for (const { holder, key } of missing) Reflect.set(holder, key, undefined);
    result = yield* validate();
  }

  for (const standIn of [undefined, null]) {
    const blanks = placesOf(result, root)
      .map((place) => ({ ...place, before: Reflect.get(place.holder, place.key) as unknown }))
      .filter(({ before }) => (before ?? '') === '' && before !== standIn);
    if (blanks.length === 0) continue;
    for (const { holder, key } of blanks) Reflect.set(holder, key, standIn);

    const trial = yield* wait(schema['~standard'].validate(root.value));
    const refused = new Set(placesOf(trial, root).map(({ id }) => id));
    const undone = blanks.filter(({ id }) => refused.has(id));
    for (const { holder, key, before } of undone) Reflect.set(holder, key, before);
    if (undone.length < blanks.length) result = yield* validate();
  }
  return result;
}

function placesOf({ issues = [] }: Result, root: { value: unknown }): Place[] {
  const places = new Map<string, Place>();
  for (const issue of issues) {
    const path: KeyPath = ['value', ...pathOf(issue)];
    const holder = valueAt(root, path.slice(0, -1));
    const id = JSON.stringify(path);
    if (typeof holder === 'object' && holder !== null) places.set(id, { holder, key: path.at(-1) ?? '', id });
  }
  return [...places.values()];
}
