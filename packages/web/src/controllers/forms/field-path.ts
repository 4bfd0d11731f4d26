import { ListItems } from '@mvc/core/internal';
import { LimitExceededException } from '../../http/errors/exceptions.js';
import { DEFAULT_LIMITS, type Limits } from '../../http/request/limits.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { DeclaredForm } from '../../strategies/view/declared-forms.js';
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
  let shape = form;
  let path = '';
  for (let at = 0; at < name.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const match = STEP.exec(name);
    const text = match?.[1] ?? match?.[2] ?? match?.[3] ?? match?.[4];
    if (text === '' && STEP.lastIndex === name.length && (shape.kind === 'list' || shape.kind === 'unknown')) break;
    if (!text || text in Object.prototype || text === 'prototype') return undefined;

    shape = asHolder(shape);
    const isIndex = INDEX.test(text) && (shape.kind === 'list' || (shape.kind === 'unknown' && steps.length > 0));
    const next = shape.kind === 'list' && isIndex ? shape.item : childOf(shape, text);
    if (!next) return undefined;
    if (steps.length >= limits.fieldDepth) {
      throw new LimitExceededException(400, 'The depth of a field', 'limits.fieldDepth', limits.fieldDepth);
    }
    if (isIndex && Number(text) > limits.fieldIndex) {
      throw new LimitExceededException(400, 'The index of a field', 'limits.fieldIndex', limits.fieldIndex);
    }
    const key = isIndex ? Number(text) : text;
    path = extended(path, key, shape);
    steps.push({ key, shape: next, path });
    shape = next;
  }
  return steps.length > 0 ? steps : undefined;
}

/** What a template's fields are checked against. */
export function declaredFields(form: FormShape, others: readonly string[]): DeclaredForm {
  const limits = { ...DEFAULT_LIMITS, fieldDepth: Infinity, fieldIndex: Infinity };
  return {
    binds: (field) => others.includes(field) || resolveField(field, form, limits) !== undefined,
    fieldsBeside(field) {
      const prefix = field.slice(0, field.lastIndexOf('.') + 1);
      const holder = prefix ? resolveField(prefix.slice(0, -1), form, limits)?.at(-1)?.shape : form;
      const shape = holder && asHolder(holder);
      return shape?.kind === 'object' ? Array.from(shape.fields.keys(), (key) => prefix + key) : [];
    },
  };
}

/** A name such as `tags[]`, or the marker `_tags` beside it, says that each text is one item, commas and all. */
export function asListItems(name: string, texts: readonly string[], request: HttpRequest): readonly string[] {
  const [only] = texts;
  const isItem = texts.length === 1 && only && (name.endsWith('[]') || request.hasParameter(`_${name}`));
  return isItem ? ListItems.of(only) : texts;
}

/** Names a place in a form as `resolveField` does. */
export function printField(keys: readonly (string | number)[], form: FormShape, prefix = ''): string {
  let shape: FormShape | undefined = form;
  let path = prefix;
  for (const key of keys) {
    shape &&= asHolder(shape);
    path = extended(path, key, shape);
    shape = shape && (shape.kind === 'list' ? shape.item : childOf(shape, String(key)));
  }
  return path;
}

function asHolder(shape: FormShape): FormShape {
  return (shape.kind === 'unknown' && shape.holder) || shape;
}

function extended(path: string, key: string | number, holder: FormShape | undefined): string {
  if (typeof key === 'number' || holder?.kind === 'map') return `${path}[${key}]`;
  return path ? `${path}.${key}` : key;
}

function childOf(shape: FormShape, key: string): FormShape | undefined {
  if (shape.kind === 'object') return shape.fields.get(key) ?? shape.rest;
  if (shape.kind === 'map') return shape.value;
  if (shape.kind === 'unknown') return shape;
  return undefined;
}
