import type { Argument, ValueOf, ValueType } from '@mvc/core';
import type { HttpEntity } from '../../http/response/entity.js';
import type { ValueOptions } from './parameter-binding.js';

/** The option that takes the place of `@Validated()` in an `args` list. */
export interface ValidatedOption {
  /** Runs the validators that an `@InitBinder` method has added. Schemas apply without it. Default false. */
  readonly validated?: boolean;
}

/** How a form becomes an argument. */
export interface FormOptions extends ValidatedOption {
  /** The form's class, or a schema. Default: the parameter's declared type. */
  readonly type?: ValueType;
  /** With `false`, the form is taken from the model, and is not filled from the request. Default true. */
  readonly binding?: boolean;
}

/** The type of the argument that a `type`, a `required` and a `default` result in. With no `type`, it is `Untyped`. */
export type Supplied<V, IsRequired, Default, Untyped> = ([V] extends [never] ? Untyped : ValueOf<V>) extends infer T
  ? | T
    | ([Default] extends [never]
        ? false extends IsRequired
          ? undefined
          : never
        : Default extends string | Readonly<T>
          ? never
          : Default)
  : never;

/** A parameter decorator that takes a name, and then a type or options. */
export interface ValueDecorator<Options = ValueOptions, Untyped = string> {
  <const V extends ValueType = never>(name: string, type?: V): NoInfer<Argument<Supplied<V, true, never, Untyped>>>;
  // Not one form with the above: a zod schema has a `type` and a `default`, and would be inferred as options.
  <const V extends ValueType = never, IsRequired extends boolean = true, const Default = never>(
    name: string,
    options?: ValueType | (Options & { readonly type?: V; readonly required?: IsRequired; readonly default?: Default }),
  ): NoInfer<Argument<Supplied<V, IsRequired, Default, Untyped>>>;
}

/**
 * A parameter decorator that takes a name, and then a type or options. With no name, the parameter gets an object with
 * the first value of every name. With no name and the type `[String]`, it gets all values of every name.
 */
export interface NamedValueDecorator<Options = ValueOptions> extends ValueDecorator<Options> {
  // This form has no doc comment: editors would show it for every call with a name, instead of the decorator's own.
  (
    type: readonly [StringConstructor] | (Options & { readonly type: readonly [StringConstructor] }),
  ): Argument<Record<string, string[]>>;
  /** With no name, supplies an object with the first value of every name. For all values, give the type `[String]`. */
  (typeOrOptions?: ValueType | Options): Argument<Record<string, string>>;
}

/** The type of {@link RequestBody}, which takes a type or options. */
export interface BodyDecorator {
  <const V extends ValueType = never>(type?: V): NoInfer<Argument<Supplied<V, true, never, unknown>>>;
  <const V extends ValueType = never, IsRequired extends boolean = true, IsEntity extends boolean = false>(
    options?:
      | ValueType
      | (ValidatedOption & {
          /** A schema or a form class to validate the body with, or a type such as `String` to read it as. */
          readonly type?: V;
          /** Whether a request without a body gets 400. Default true. */
          readonly required?: IsRequired;
          /**
           * With `true`, the argument is an `HttpEntity` with the headers and the body, and the body may be absent.
           * Default false.
           */
          readonly entity?: IsEntity;
        }),
  ): Argument<
    IsEntity extends true ? HttpEntity<Supplied<V, false, never, unknown>> : Supplied<V, IsRequired, never, unknown>
  >;
}
