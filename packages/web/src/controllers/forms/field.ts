import { type AbstractClass, type FieldDecorator, requireParentheses, type ValueOf, type ValueType } from '@mvc/core';
import { addAnnotation, annotatedMembers, annotationsOf, decorator, emittedAt, isContext } from '@mvc/core/internal';

/** The type of a field that is an object whose keys the client chooses. {@link mapOf} makes one. */
export class MapType {
  /** @internal */
  constructor(
    /** The type of each of the object's values. */
    readonly value: FieldType,
  ) {}
}

/** What a form's field can be: a value, another form class, a file, or a list or map of one. */
export type FieldType = ValueType | MapType | readonly [FieldType] | (() => FieldType);

export class DeclaredField {
  constructor(
    readonly type: FieldType | undefined,
    /** What the compiler says. */
    readonly emitted: unknown,
  ) {}
}

/**
 * Declares a field whose keys the client chooses. With `@Field(mapOf(Int)) scores`, a form can send `scores[math]=7`.
 */
export function mapOf(value: FieldType): MapType {
  return new MapType(value);
}

/**
 * Marks a property of a form class as one that a request may set. If its type is a schema, the value is validated too.
 *
 * @example
 * ```ts
 * class BookForm {
 *   ;@Field(String) title = '';
 *   ;@Field(Int) year?: number;
 * }
 * ```
 */
export function Field<const Type extends FieldType = never>(
  type?: Type,
): FieldDecorator<Type extends ValueType ? ValueOf<Type> : never> & PropertyDecorator;
export function Field(type?: FieldType, context?: unknown): PropertyDecorator {
  requireParentheses('Field', isContext(context));
  return decorator((site) => {
    const emitted = emittedAt(site, 'design:type') as FieldType | undefined;
    addAnnotation(new DeclaredField(type ?? emitted, emitted), site);
  });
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
