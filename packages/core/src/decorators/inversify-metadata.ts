import 'reflect-metadata';
import { type BeanType, lineage } from '../beans/bean-type.js';
import type { Qualifiers, ServiceId } from '../beans/service.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { MemberKey } from './annotations.js';
import type { InjectionPoint } from './metadata.js';
import { usableClass } from './reflected-type.js';

type Callback = 'postConstruct' | 'preDestroy';

/** What the decorators of inversify 6, 7 or 8 say of one class, without its superclasses. */
export interface InversifyMarks extends Partial<Record<Callback, readonly MemberKey[]>> {
  readonly parameters: readonly (InjectionPoint | undefined)[];
  readonly properties: readonly (readonly [MemberKey, InjectionPoint])[];
  readonly scope?: 'Singleton' | 'Transient' | 'Request';
}

/** One injection, as inversify 7 and 8 store it. */
export interface Element {
  readonly kind: number;
  readonly name?: PropertyKey;
  readonly tags?: Qualifiers['tags'];
  readonly optional?: boolean;
  readonly value?: ServiceId | { unwrap(): ServiceId };
}

interface ClassMetadata {
  readonly constructorArguments: readonly (Element | undefined)[];
  readonly properties: ReadonlyMap<MemberKey, Element>;
  readonly scope: InversifyMarks['scope'];
  /** The first releases of 7 had room for one method of each kind. */
  readonly lifecycle: Partial<
    Record<`${Callback}MethodNames`, ReadonlySet<MemberKey>> & Record<`${Callback}MethodName`, MemberKey>
  >;
}

/** inversify 6 stores each decorator as a key and a value. */
type Entry = { readonly key: PropertyKey; readonly value: unknown };
type EntriesByTarget = Readonly<Record<MemberKey, readonly Entry[]>>;

const MULTIPLE = 0;
const SINGLE = 1;
const UNMANAGED = 2;
const VERSION_6_KEYS: readonly PropertyKey[] = ['inject', 'multi_inject', 'named', 'name', 'optional', 'unmanaged'];
const VERSION_6_METADATA = [
  'inversify:paramtypes',
  'inversify:tagged',
  'inversify:tagged_props',
  'post_construct',
  'pre_destroy',
];
const METADATA = '@inversifyjs/core/classMetadataReflectKey';

const marksByClass = new WeakMap<AbstractClass, InversifyMarks | null>();

export function inversifyMarks(type: AbstractClass): InversifyMarks | undefined {
  let marks = marksByClass.get(type);
  if (marks === undefined) {
    const keys = Reflect.getOwnMetadataKeys(type) as string[];
    if (keys.includes(METADATA)) marks = marksOf(Reflect.getOwnMetadata(METADATA, type) as ClassMetadata);
    else marks = keys.some((key) => VERSION_6_METADATA.includes(key)) ? marksOfVersion6(type) : null;
    marksByClass.set(type, marks);
  }
  return marks ?? undefined;
}

/** inversify 6 inherits a callback. Later versions take those of the nearest decorated class, even if it has none. */
export function inversifyCallbacks(type: AbstractClass, callback: Callback): readonly MemberKey[] {
  for (const owner of lineage(type)) {
    const keys = inversifyMarks(owner)?.[callback];
    if (keys) return keys;
  }
  return [];
}

/** A string identifier means a bean's name. */
export function pointOf({ kind, name: named, tags, optional, value }: Element): InjectionPoint {
  if (kind === UNMANAGED) return { isUnmanaged: true };
  const identifier = typeof value === 'object' ? value.unwrap() : value;
  const point = { named, tags, optional, all: kind === MULTIPLE };
  if (typeof identifier === 'string') return { ...point, name: identifier, ignoresReflectedType: true };
  // `@injectable()` copies the compiler's types, even those that say nothing.
  return { ...point, type: typeof identifier === 'function' ? usableClass(identifier) : (identifier as BeanType) };
}

function marksOf({ constructorArguments, properties, scope, lifecycle }: ClassMetadata): InversifyMarks {
  const methods = (callback: Callback): MemberKey[] => {
    const only = lifecycle[`${callback}MethodName`];
    return [...(lifecycle[`${callback}MethodNames`] ?? (only === undefined ? [] : [only]))];
  };
  return {
    parameters: Array.from(constructorArguments, (element) => element && pointOf(element)),
    properties: Array.from(properties, ([key, element]) => [key, pointOf(element)]),
    scope,
    postConstruct: methods('postConstruct'),
    preDestroy: methods('preDestroy'),
  };
}

function marksOfVersion6(type: AbstractClass): InversifyMarks {
  const points = (key: string): [MemberKey, InjectionPoint][] => {
    const targets = (Reflect.getOwnMetadata(key, type) ?? {}) as EntriesByTarget;
    return Reflect.ownKeys(targets).map((target) => [target, pointOf(elementOf(targets[target] ?? []))]);
  };
  const methods = (key: string): MemberKey[] | undefined => {
    const entry = Reflect.getOwnMetadata(key, type) as Entry | undefined;
    return entry && [entry.value as MemberKey];
  };
  const parameters: InjectionPoint[] = [];
  for (const [index, point] of points('inversify:tagged')) parameters[Number(index)] = point;
  return {
    parameters,
    properties: points('inversify:tagged_props'),
    postConstruct: methods('post_construct'),
    preDestroy: methods('pre_destroy'),
  };
}

function elementOf(entries: readonly Entry[]): Element {
  const values = new Map(entries.map(({ key, value }) => [key, value]));
  if (values.has('unmanaged')) return { kind: UNMANAGED };
  return {
    kind: values.has('multi_inject') ? MULTIPLE : SINGLE,
    value: (values.get('inject') ?? values.get('multi_inject')) as Element['value'],
    name: values.get('named') as Element['name'],
    optional: values.has('optional'),
    tags: new Map([...values].filter(([key]) => !VERSION_6_KEYS.includes(key))),
  };
}
