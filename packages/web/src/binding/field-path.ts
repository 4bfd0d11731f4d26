import { LimitExceededException } from '../http/exceptions.js';
import type { Limits } from '../http/limits.js';
import type { FormShape } from './form-shape.js';

/** One step of a field's name, with the shape of what it leads to. */
export interface Step {
  readonly key: string | number;
  readonly shape: FormShape;
  /** The name up to here, in its one canonical spelling. */
  readonly path: string;
}

const STEP = /\[(?:'([^']*)'|"([^"]*)"|([^\]]*))\]|(?:^|\.)([^.[\]]+)/y;
const INDEX = /^\d+$/;

/** Follows a name such as `items[0].sku` through a form. Gives `undefined` when the form declares no such field. */
export function resolveField(name: string, form: FormShape, limits: Limits): Step[] | undefined {
  const steps: Step[] = [];
  let [shape, path] = [form, ''];
  for (let at = 0; at < name.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const match = STEP.exec(name);
    const text = match?.[1] ?? match?.[2] ?? match?.[3] ?? match?.[4];
    if (text === '' && STEP.lastIndex === name.length && (shape.kind === 'list' || shape.kind === 'unknown')) break;
    if (!text || text in Object.prototype || text === 'prototype') return undefined;

    const isIndex = INDEX.test(text) && (shape.kind === 'list' || (shape.kind === 'unknown' && steps.length > 0));
    const next = shape.kind === 'list' ? (isIndex ? shape.item : undefined) : childOf(shape, text);
    if (!next) return undefined;
    if (steps.length >= limits.fieldDepth) {
      throw new LimitExceededException(400, 'The depth of a field', 'limits.fieldDepth', limits.fieldDepth);
    }
    if (isIndex && Number(text) > limits.fieldIndex) {
      throw new LimitExceededException(400, 'The index of a field', 'limits.fieldIndex', limits.fieldIndex);
    }
    const key = isIndex ? Number(text) : text;
    path += isIndex || shape.kind === 'map' ? `[${key}]` : path ? `.${key}` : key;
    steps.push({ key, shape: next, path });
    shape = next;
  }
  return steps.length > 0 ? steps : undefined;
}

/** Names a place in a form as `resolveField` does. */
export function printField(keys: readonly (string | number)[], form: FormShape, prefix = ''): string {
  let [shape, path] = [form as FormShape | undefined, prefix];
  for (const key of keys) {
    path += typeof key === 'number' || shape?.kind === 'map' ? `[${key}]` : path ? `.${key}` : key;
    shape = shape && (shape.kind === 'list' ? shape.item : childOf(shape, String(key)));
  }
  return path;
}

/** Matches a field against a pattern in which `*` stands for any text. */
export function matchesField(pattern: string, field: string): boolean {
  const [head = '', ...runs] = pattern.split('*');
  const tail = runs.pop();
  if (tail === undefined) return field === head;
  let at = head.length;
  for (const run of runs) {
    at = field.indexOf(run, at);
    if (at === -1) return false;
    at += run.length;
  }
  return field.startsWith(head) && field.endsWith(tail) && at <= field.length - tail.length;
}

function childOf(shape: FormShape, key: string): FormShape | undefined {
  if (shape.kind === 'object') return shape.fields.get(key);
  return shape.kind === 'map' ? shape.value : shape.kind === 'unknown' ? shape : undefined;
}
