import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, type Awaitable, isPromise, orElse } from '../../flow/awaitable.js';
import { run, type Task, wait } from '../../flow/task.js';
import { copyOf, isPlainObject, type KeyPath, pathOf, valueAt } from './key-path.js';
import { runOnce, type SchemaResult } from './run-once.js';
import { type ListShape, type ObjectShape, partOf, type Shape } from './shape.js';
import { shapeOf } from './shape-of.js';
import { agreeingObjects } from './union-choices.js';

type Issue = StandardSchemaV1.Issue;

/** How many of one value's issues are kept. */
export const MAX_ISSUES = 1000;
/** A value is refused when its schema would build this many on its way to a fallback, or to another choice of a union. */
const MAX_DROPPED_ISSUES = 100_000;
const MAX_ITEMS_AT_ONCE = 1000;
const MAX_MEMBERS_AT_ONCE = 10_000;
/** How many async checks of items are under way together. */
const BATCH_SIZE = 100;
const PASSED: SchemaResult = { value: undefined };

/**
 * Validates a value from outside. A library builds every issue before it reports one, and those of a
 * megabyte of bad items fill the heap. So the items of a large value are first checked one by one.
 */
export function validate(schema: StandardSchemaV1, value: unknown, canWait = true): Awaitable<SchemaResult> {
  return isLarge(value) ? run(validateLarge(schema, value, canWait)) : runOnce(schema, value, canWait);
}

function* validateLarge(schema: StandardSchemaV1, value: object, canWait: boolean): Task<SchemaResult> {
  const check = new ItemCheck(canWait);
  const certain = yield* check.issuesIn(value, shapeOf(schema), [], true);
  const issues = check.count > MAX_DROPPED_ISSUES ? check.first : certain;
  return issues?.length ? { issues } : yield* wait(runOnce(schema, value, canWait));
}

/** Checks the items of the lists, and the entries of the maps, inside one value. */
class ItemCheck {
  count = 0;
  readonly first: Issue[] = [];

  constructor(private readonly canWait: boolean) {}

  /**
   * Gives only issues that the whole has too, or `undefined` when the shape is for another kind of value.
   * Unless `isDecisive`, something else may still accept the value, so all of its issues are counted.
   */
  *issuesIn(value: object, given: Shape, path: KeyPath, isDecisive: boolean): Task<Issue[] | undefined> {
    const shape = given.forValue?.(value) ?? given;
    if (shape.hasFallback) {
      yield* this.issuesIn(value, { ...shape, hasFallback: false, forValue: undefined }, path, false);
      return [];
    }
    if (shape.kind === 'unknown') return [];
    if (shape.kind === 'union') return yield* this.#issuesOfAll(value, shape.choices, path, isDecisive);
    if (shape.kind === 'text' || (shape.kind === 'list') !== Array.isArray(value)) return undefined;
    return yield* this.#issuesOfParts(value, shape, path, isDecisive);
  }

  *#issuesOfAll(
    value: object,
    choices: readonly Shape[],
    path: KeyPath,
    isDecisive: boolean,
  ): Task<Issue[] | undefined> {
    const known = isPlainObject(value)
      ? agreeingObjects(value, choices)
      : choices.filter(({ kind }) => kind === 'list');
    const hasUnknown = choices.some(({ kind }) => kind === 'unknown');
    let fewest: Issue[] | undefined;
    for (const choice of known) {
      const issues = yield* this.issuesIn(value, choice, path, isDecisive && known.length === 1 && !hasUnknown);
      if (issues && issues.length < (fewest?.length ?? Infinity)) fewest = issues;
      if (fewest?.length === 0) break;
    }
    return hasUnknown ? [] : fewest;
  }

  *#issuesOfParts(value: object, shape: ListShape | ObjectShape, path: KeyPath, isDecisive: boolean): Task<Issue[]> {
    const issues: Issue[] = [];
    const checks: Promise<void>[] = [];
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      if (this.count > MAX_DROPPED_ISSUES || (isDecisive && issues.length >= MAX_ISSUES)) break;
      const [part, partShape] = [valueAt(value, [key]), partOf(shape, key)];
      if (!partShape) continue;
      const isField = shape.kind === 'object' && !shape.isMap && shape.fields().has(String(key));
      const goesInside =
        typeof part === 'object' && part !== null && (isField || partShape.hasFallback || isLarge(part));
      const inside = goesInside ? yield* this.issuesIn(part, partShape, [...path, key], isDecisive) : undefined;
      keep(issues, inside ?? []);
      if (inside || isField || !partShape.schema) continue;

      const checking = this.#checkItem(partShape.schema, part, [...path, key], issues);
      if (isPromise(checking)) checks.push(checking);
      if (checks.length === BATCH_SIZE) yield* wait(Promise.all(checks.splice(0)));
    }
    if (checks.length > 0) yield* wait(Promise.all(checks));
    return issues;
  }

  /** The schema may change the item, so it gets a copy. What it throws is for the run on the whole to meet. */
  #checkItem(schema: StandardSchemaV1, item: unknown, path: KeyPath, into: Issue[]): Awaitable<void> {
    const checking = orElse(
      () => runOnce(schema, copyOf(item), this.canWait),
      () => PASSED,
    );
    return andThen(checking, ({ issues = [] }) => {
      this.count += issues.length;
      if (into.length === MAX_ISSUES) return;
      const located = issues
        .slice(0, MAX_ISSUES)
        .map((issue) => ({ message: issue.message, path: [...path, ...pathOf(issue)], original: issue }));
      keep(into, located);
      keep(this.first, located);
    });
  }
}

function keep(kept: Issue[], issues: readonly Issue[]): void {
  if (issues.length > 0) kept.push(...issues.slice(0, MAX_ISSUES - kept.length));
}

function isLarge(value: unknown): value is object {
  let items = 0;
  let members = 0;
  // The counts also end the walk through a value that contains itself.
  for (let next: unknown[] | undefined, part = value; part !== undefined; part = next?.pop()) {
    if (Array.isArray(part)) {
      if ((items += part.length) > MAX_ITEMS_AT_ONCE) return true;
      for (const inner of part) if (typeof inner === 'object' && inner !== null) (next ??= []).push(inner);
    } else if (isPlainObject(part)) {
      // Every body comes this way, so no list of its values is made.
      for (const name in part) {
        if (++members > MAX_MEMBERS_AT_ONCE) return true;
        const inner = part[name];
        if (typeof inner === 'object' && inner !== null) (next ??= []).push(inner);
      }
    }
  }
  return false;
}
