import type { AbstractClass, ValueType } from '@mvc/core';
import { lineage } from '@mvc/core/internal';

/** An object with keys of the client's choosing. Made by {@link mapOf}. */
export class MapType {
  /** @internal */
  constructor(readonly value: FieldType) {}
}

/** What a form's field can be: a value, another form class, a file, or a list or map of one. */
export type FieldType = ValueType | MapType | readonly [FieldType] | (() => FieldType);

const fieldsByClass = new WeakMap<object, Map<string, FieldType | undefined>>();

/** The type of a field like `scores[math]`. */
export function mapOf(value: FieldType): MapType {
  return new MapType(value);
}

/** Lets a property of a form class be bound. With a schema as its type, it is validated too. */
export function Field(type?: FieldType): PropertyDecorator {
  return (target, key) => {
    const fields = fieldsByClass.get(target.constructor) ?? new Map<string, FieldType | undefined>();
    const declared = Reflect.getOwnMetadata('design:type', target, key) as FieldType | undefined;
    fieldsByClass.set(target.constructor, fields.set(String(key), type ?? declared));
  };
}

/** The fields that a form class declares with `@Field`, with those that it inherits. Empty for any other class. */
export function formFields(type: AbstractClass): ReadonlyMap<string, FieldType | undefined> {
  return new Map(
    lineage(type)
      .reverse()
      .flatMap((owner) => [...(fieldsByClass.get(owner) ?? [])]),
  );
}

export function isFormClass(type: unknown): type is new () => object {
  return typeof type === 'function' && formFields(type as AbstractClass).size > 0;
}
