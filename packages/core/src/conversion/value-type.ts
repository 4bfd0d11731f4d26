import type { StandardSchemaV1 } from '@standard-schema/spec';

/** A class that can be constructed. */
export type Class<T = unknown> = new (...args: never[]) => T;

/** A class, abstract or not. */
export type AbstractClass<T = unknown> = abstract new (...args: never[]) => T;

/** A type that is read from one piece of text, such as `Int`. */
export interface TextType<T = unknown> {
  /** What the text must be, to follow "Expected": `a whole number`. */
  readonly expected: string;
  /** The type as JSON Schema, for API documents. */
  readonly jsonSchema: Readonly<Record<string, unknown>>;
  /** Gives `undefined`, or throws, when the text is not of this type. */
  parse(text: string): T | undefined;
}

/** What text can be converted to: a built-in, a class with a converter, a Standard Schema, or a list of one. */
export type ValueType = BigIntConstructor | AbstractClass | TextType | StandardSchemaV1 | readonly [ValueType];

/** The value that a {@link ValueType} stands for. */
export type ValueOf<V> = V extends StringConstructor
  ? string
  : V extends NumberConstructor
    ? number
    : V extends BooleanConstructor
      ? boolean
      : V extends BigIntConstructor
        ? bigint
        : V extends StandardSchemaV1<unknown, infer Output>
          ? Output
          : V extends TextType<infer Parsed>
            ? Parsed
            : V extends readonly [infer Item]
              ? ValueOf<Item>[]
              : V extends AbstractClass<infer Instance>
                ? Instance
                : never;

export function isSchema(type: unknown): type is StandardSchemaV1 {
  return (typeof type === 'object' || typeof type === 'function') && type !== null && '~standard' in type;
}

export function isTextType(type: unknown): type is TextType {
  return typeof type === 'object' && type !== null && 'parse' in type && 'expected' in type && !isSchema(type);
}

export function isListType(type: unknown): type is readonly [ValueType] {
  return Array.isArray(type);
}

/** Tells a bare type from an options object, where an argument may be either. */
export function isValueType(value: unknown): value is ValueType {
  return typeof value === 'function' || isListType(value) || isSchema(value) || isTextType(value);
}
