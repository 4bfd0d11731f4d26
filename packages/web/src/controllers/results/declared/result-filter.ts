import { types } from 'node:util';
import { LocalDate } from '@mvc/core';
import { NO_ITEM, type Shape } from '@mvc/core/internal';
import { copier, type PartFilter } from './copier.js';
import { joinSteps, refusePromise, ResultFault, within } from './result-fault.js';
import { classOfShape } from './result-shape.js';
import { asWritten, isHolder, membersOf, UnionChooser } from './union-choice.js';

/** Gives a copy of a value with only what its shape declares. */
export type Filter = (value: unknown) => unknown;

type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>;

/** A schema may make new parts without end. Those beyond this many are looked at when a value first reaches them. */
const MAX_CHECKED_AT_ONCE = 10_000;
const HIDDEN_OUTPUT = 'transforms its value, is a promise, a set or a map, or cannot be read';

// Routes share these, so a schema is looked at and compiled once, however many refer to it.
const checked = new WeakSet<object>();
const filters = new WeakMap<object, PartFilter>();

/** Throws a {@link ResultFault} for a shape that does not tell what its values hold. */
export function filterFor(shape: Shape): Filter {
  requireKnownOutput(shape);
  const filter = filterOf(shape);
  return (value) => filter(value, new UnionChooser());
}

function requireKnownOutput(root: Shape): void {
  const paths = new Map([[root, '']]);
  for (const [shape, path] of paths) {
    if (shape.forValue || checked.has(shape) || paths.size > MAX_CHECKED_AT_ONCE) continue;
    if (shape.hidesOutput) throw new ResultFault(path, HIDDEN_OUTPUT);
    for (const [step, part] of partsOf(shape)) if (!paths.has(part)) paths.set(part, joinSteps(path, step));
  }
  for (const shape of paths.keys()) checked.add(shape);
}

function partsOf(shape: Shape): (readonly [step: string, part: Shape])[] {
  if (shape.kind === 'union') return shape.choices.map((choice) => ['', choice]);
  if (shape.kind === 'object') return [...shape.fields(), ...(shape.rest ? [['*', shape.rest()] as const] : [])];
  if (shape.kind !== 'list') return [];
  return [['[]', shape.item()], ...(shape.leading?.() ?? []).map((each, index) => [`[${index}]`, each] as const)];
}

/** It is compiled when its first value comes, so a shape may contain itself. */
function filterOf(shape: Shape): PartFilter {
  // An object that is optional in one place and required in another has the same fields in both.
  const isPlain = !shape.forValue && !shape.hidesOutput && !shape.keepsAll;
  const key = shape.kind === 'object' && isPlain ? shape.fields : shape;
  let filter = filters.get(key);
  if (!filter) {
    let compiled: PartFilter | undefined;
    filters.set(key, (filter = (value, chooser) => (compiled ??= compile(shape))(value, chooser)));
  }
  return filter;
}

function compile(shape: Shape): PartFilter {
  const { forValue } = shape;
  if (forValue) {
    return (value, chooser) =>
      value === undefined ? value : filterOf(chooser.shapeFor(value, forValue))(value, chooser);
  }
  if (shape.hidesOutput) throw new ResultFault('', HIDDEN_OUTPUT);
  if (shape.keepsAll) return whole;
  switch (shape.kind) {
    case 'unknown':
      return shape.isOpaque ? opaque : whole;
    case 'text':
      return (value) => (isHolder(value) ? single(value, 'has members, where a single value is declared') : value);
    case 'list':
      return listFilter(shape);
    case 'object':
      return objectFilter(shape);
    case 'union':
      return unionFilter(shape.choices);
  }
}

function listFilter(shape: ShapeOf<'list'>): PartFilter {
  const item = filterOf(shape.item());
  const leading = shape.leading?.().map(filterOf) ?? [];
  const isClosed = shape.item() === NO_ITEM;
  return (value, chooser) => {
    if (value === undefined || value === null) return value;
    if (!Array.isArray(value)) throw new ResultFault('', 'is not a list');
    let at = 0;
    try {
      const items = isClosed ? value.slice(0, leading.length) : value;
      return items.map((each, index) => (leading[(at = index)] ?? item)(each, chooser));
    } catch (error) {
      throw within(at < leading.length ? `[${at}]` : '[]', error);
    }
  };
}

function objectFilter(shape: ShapeOf<'object'>): PartFilter {
  const fields = shape.fields();
  const declared = copier(
    Array.from(fields, ([name, field]) => [name, field, filterOf(field)]),
    classOfShape(shape),
  );
  const keepsOthers = shape.others === 'kept';
  const rest = keepsOthers ? whole : shape.rest && filterOf(shape.rest());
  if (!rest) return declared;
  return (value, chooser) => {
    if (!isHolder(value)) return declared(value, chooser);
    const source = types.isMap(value) ? membersOf(value) : value;
    const others = Object.entries(membersOf(source)).filter(
      ([name]) => !fields.has(name) && (keepsOthers || (shape.takesKey?.(name) ?? true)),
    );
    const own = declared(source, chooser) as object;
    try {
      return { ...own, ...Object.fromEntries(others.map(([name, each]) => [name, rest(each, chooser)])) };
    } catch (error) {
      throw within('*', error);
    }
  };
}

function unionFilter(choices: readonly Shape[]): PartFilter {
  // Such as `z.undefined()`, which declares that nothing is there.
  if (choices.length === 0) return (value) => (value === null ? null : undefined);
  return (value, chooser) => {
    if (value === undefined || value === null) return value;
    const choice = chooser.choose(value, choices);
    if (!choice) throw new ResultFault('', 'fits no choice of its union');
    return filterOf(choice)(value, chooser);
  };
}

function whole(value: unknown): unknown {
  return value;
}

/** Of a part such as `z.custom()`, nothing says which members are declared. So only a value with none is sent. */
function opaque(value: unknown): unknown {
  if (!isHolder(value) || ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) return value;
  return Array.isArray(value) || types.isSet(value)
    ? Array.from(value, opaque)
    : single(value, 'has members, and its schema does not say which to send');
}

/** An object where a single value is declared must not take its members along. */
function single(value: object, fault: string): unknown {
  if (types.isDate(value) || value instanceof LocalDate) return value;
  refusePromise(value);
  const written = asWritten(value);
  if (isHolder(written)) throw new ResultFault('', fault);
  return written;
}
