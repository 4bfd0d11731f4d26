import 'reflect-metadata';
import { type BeanType, lineage } from '../beans/bean-type.js';
import type { BeanOptions, BeanSource } from '../beans/bean.js';
import type { Injectable, PropertyRequest, TypeReference } from '../beans/dependency.js';
import type { Qualifiers } from '../beans/service.js';
import type { AbstractClass, ValueType } from '../conversion/value-type.js';
import { addAnnotation, type Annotated, annotatedIn, type MemberKey, type Place } from './annotations.js';

/** What decorators said about one parameter or property. */
export interface InjectionPoint extends Qualifiers {
  type?: TypeReference;
  /** `@Inject` was given `undefined`, which is what an import cycle leaves. */
  isTypeMissing?: boolean;
  /** Nothing is injected. */
  isUnmanaged?: boolean;
  name?: string;
  /** inversify asks by a string alone, whatever the parameter is declared as. */
  ignoresReflectedType?: boolean;
  all?: boolean;
  optional?: boolean;
  lazy?: boolean;
  property?: Omit<PropertyRequest, 'kind' | 'type'> & { type?: ValueType };
}

/** How an `@EventListener` method gets its events. */
export interface ListenerOptions {
  /** Leaves out the events of child contexts. Default false. */
  readonly local?: boolean;
  /** Runs for each event in the method's place, and calls it when it sees fit. The publisher waits for what it returns. */
  readonly deliver?: (callMethod: () => unknown) => unknown;
  /**
   * Hears the event in each process of the app, wherever it was published, after the commit and at most once. The
   * publisher does not wait for it. The event's class needs an `@EventName`. Default false.
   */
  readonly everyProcess?: boolean;
  /** The type of an `EventRelay` bean, which takes the events in the method's place. Default: none. */
  readonly relay?: BeanType;
}

/** What the container's decorators said about a class or, under its key, one of its members. */
export class Marks {
  options: BeanOptions<never> = {};
  readonly parameters: (InjectionPoint | undefined)[] = [];
  /** What the constructor, or the `@Bean` method, is given. */
  inject?: readonly Injectable[];
  point?: InjectionPoint;
  isComponent?: boolean;
  isBeanMethod?: boolean;
  beanType?: TypeReference;
  imports?: readonly BeanSource[];
  callback?: 'postConstruct' | 'preDestroy';
  listens?: {
    readonly types: readonly (AbstractClass<object> | undefined)[];
    readonly options: ListenerOptions;
  };
}

/** A refresh asks for each class several times. Decorating a member, of any class, starts it afresh. */
let membersByClass = new WeakMap<AbstractClass, readonly MarkedMember[]>();

/** The marks that a decorator adds to. Those of a parameter are among its method's or its class's. */
export function marksFor({ owner, key }: Place): Marks {
  let marks = marksIn(annotatedIn(owner).get(key));
  if (!marks) {
    marks = new Marks();
    addAnnotation(marks, { owner, key });
    if (key !== undefined) membersByClass = new WeakMap();
  }
  return marks;
}

export function ownMarks(type: AbstractClass): Marks | undefined {
  return marksIn(annotatedIn(type).get(undefined));
}

export interface MarkedMember {
  readonly key: MemberKey;
  readonly owner: AbstractClass;
  readonly marks: Marks;
}

/** Decorated members, superclasses' first. A member that is decorated again keeps only its new marks. */
export function markedMembers(type: AbstractClass): readonly MarkedMember[] {
  let members = membersByClass.get(type);
  if (!members) {
    const byKey = new Map<MemberKey, MarkedMember>();
    for (const owner of lineage(type).reverse()) {
      for (const [key, annotated] of annotatedIn(owner)) {
        const marks = key !== undefined && marksIn(annotated);
        if (marks) byKey.set(key, { key, owner, marks });
      }
    }
    members = [...byKey.values()];
    membersByClass.set(type, members);
  }
  return members;
}

/** Whether a decorator other than the container's own, such as a route's, is on the member or on a parameter of it. */
export function hasOtherAnnotations(type: AbstractClass, key: MemberKey): boolean {
  return lineage(type).some((owner) => {
    const { own = [], parameters = [] } = annotatedIn(owner).get(key) ?? {};
    return parameters.length > 0 || own.some((annotation) => !(annotation instanceof Marks));
  });
}

function marksIn(annotated: Annotated | undefined): Marks | undefined {
  return annotated?.own.find((annotation) => annotation instanceof Marks);
}
