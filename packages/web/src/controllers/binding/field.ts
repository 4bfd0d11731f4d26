import type { AbstractClass, ValueType } from '@mvc/core';
import { addAnnotation, annotatedMembers, annotationsOf } from '@mvc/core/internal';

/** An object with keys of the client's choosing. Made by {@link mapOf}. */
export class MapType {
  /** @internal */
  constructor(readonly value: FieldType) {}
}

/** What a form's field can be: a value, another form class, a file, or a list or map of one. */
export type FieldType = ValueType | MapType | readonly [FieldType] | (() => FieldType);

class DeclaredField {
  constructor(readonly type: FieldType | undefined) {}
}

/** The type of a field like `scores[math]`. */
export function mapOf(value: FieldType): MapType {
  return new MapType(value);
}

/** Lets a property of a form class be bound. With a schema as its type, it is validated too. */
export function Field(type?: FieldType): PropertyDecorator {
  return (target, key) => {
    const declared = Reflect.getOwnMetadata('design:type', target, key) as FieldType | undefined;
    addAnnotation(new DeclaredField(type ?? declared), target.constructor as AbstractClass, key);
  };
}

/** The fields that a form class declares with `@Field`, with those that it inherits. Empty for any other class. */
export function formFields(type: AbstractClass): ReadonlyMap<string, FieldType | undefined> {
  return new Map(
    annotatedMembers(type, DeclaredField).map((key) => [String(key), annotationsOf(type, key, DeclaredField)[0]?.type]),
  );
}

export function isFormClass(type: unknown): type is new () => object {
  return typeof type === 'function' && annotatedMembers(type as AbstractClass, DeclaredField).length > 0;
}
