import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Awaitable, handled, isPromise } from '../../flow/awaitable.js';
import { run, type Task, wait } from '../../flow/task.js';
import { isPlainObject, type KeyPath, pathOf, valueAt } from './key-path.js';
import { runOnce, type SchemaResult } from './run-once.js';
import { shapeOf } from './shape-of.js';
import { type ListShape, type ObjectShape, partOf, type Shape } from './shape.js';

type Issue = StandardSchemaV1.Issue;
type Piece = readonly [key: string | number, value: unknown, shape: Shape];

/** How many of one value's issues are kept. */
export const MAX_ISSUES = 1000;
const MAX_ITEMS_AT_ONCE = 1000;
const MAX_MEMBERS_AT_ONCE = 10_000;
/** How many async checks of pieces are under way together. */
const BATCH_SIZE = 100;

/**
 * Validates a value from outside. A library builds every issue before it reports one, and those of a
 * megabyte of bad items fill the heap. So a large value is first checked piece by piece, up to `MAX_ISSUES`.
 */
export function validate(schema: StandardSchemaV1, value: unknown, canWait = true): Awaitable<SchemaResult> {
  return isLarge(value) ? run(validateLarge(schema, value, canWait)) : runOnce(schema, value, canWait);
}

function* validateLarge(schema: StandardSchemaV1, value: object, canWait: boolean): Task<SchemaResult> {
  const issues = yield* issuesInside(value, shapeOf(schema), [], canWait);
  return issues?.length ? { issues } : yield* wait(runOnce(schema, value, canWait));
}

/** Finds only issues that the whole has too. Gives `undefined` when the shape is for another kind of value. */
function* issuesInside(value: object, shape: Shape, path: KeyPath, canWait: boolean): Task<Issue[] | undefined> {
  if (shape.hasFallback || shape.kind === 'unknown') return [];
  if (shape.kind === 'union') {
    let fewest: Issue[] | undefined;
    for (const choice of shape.choices) {
      const issues = yield* issuesInside(value, choice, path, canWait);
      if (issues && issues.length < (fewest?.length ?? Infinity)) fewest = issues;
      if (fewest?.length === 0) break;
    }
    return fewest;
  }
  if (shape.kind === 'text' || (shape.kind === 'list') !== Array.isArray(value)) return undefined;

  const issues: Issue[] = [];
  const checks: Promise<void>[] = [];
  for (const [key, piece, pieceShape] of piecesOf(value, shape)) {
    const inside = isLarge(piece) ? yield* issuesInside(piece, pieceShape, [...path, key], canWait) : undefined;
    const add = ({ issues: found }: SchemaResult): void => {
      for (const issue of found?.slice(0, MAX_ISSUES) ?? []) {
        issues.push({ message: issue.message, path: [...path, key, ...pathOf(issue)] });
      }
    };
    const checking = !inside && pieceShape.schema ? runOnce(pieceShape.schema, piece, canWait) : undefined;
    if (isPromise(checking)) checks.push(handled(checking.then((result) => result && add(result))));
    else if (checking) add(checking);
    else if (inside) issues.push(...inside);
    if (checks.length === BATCH_SIZE) yield* wait(Promise.all(checks.splice(0)));
    if (issues.length >= MAX_ISSUES) break;
  }
  if (checks.length > 0) yield* wait(Promise.all(checks));
  return issues.slice(0, MAX_ISSUES);
}

/** The items or members that the shape declares, and `undefined` for each that it requires in vain. */
function* piecesOf(value: object, shape: ListShape | ObjectShape): Iterable<Piece> {
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const part = partOf(shape, key);
    if (part) yield [key, valueAt(value, [key]), part];
  }
  for (const [name, field] of shape.kind === 'object' ? shape.fields() : []) {
    if (!field.optional && !Object.hasOwn(value, name)) yield [name, undefined, field];
  }
}

function isLarge(value: unknown): value is object {
  let items = 0;
  let members = 0;
  // The counts also end the walk through a value that contains itself.
  for (let next: unknown[] | undefined, part = value; part !== undefined; part = next?.pop()) {
    const parts = isPlainObject(part) ? Object.values(part) : part;
    if (!Array.isArray(parts)) continue;
    if (parts === part) items += parts.length;
    else members += parts.length;
    if (items > MAX_ITEMS_AT_ONCE || members > MAX_MEMBERS_AT_ONCE) return true;
    for (const inner of parts) if (typeof inner === 'object' && inner !== null) (next ??= []).push(inner);
  }
  return false;
}
