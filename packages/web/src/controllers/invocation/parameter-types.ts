import type { Argument, ValueOf, ValueType } from '@mvc/core';
import type { HttpEntity } from '../../http/entity.js';
import type { ValueOptions } from '../declarations/parameter-binding.js';

/** Runs the binder's validators, as `@Validated()` does. */
export interface ValidatedOption {
  readonly validated?: boolean;
}

/** How a form becomes an argument. */
export interface FormOptions extends ValidatedOption {
  readonly type?: ValueType;
  /** With `false`, the form is only taken from the model. */
  readonly binding?: boolean;
}

/** The argument that follows from a `type`, a `required` and a `default`. With no type, it is an `Untyped`. */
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

/** Takes a name, then a type or options. */
export interface ValueDecorator<Options = ValueOptions, Untyped = string> {
  <const V extends ValueType = never>(name: string, type?: V): NoInfer<Argument<Supplied<V, true, never, Untyped>>>;
  // Not one form with the above: a zod schema has a `type` and a `default`, and would be inferred as options.
  <const V extends ValueType = never, IsRequired extends boolean = true, const Default = never>(
    name: string,
    options?: ValueType | (Options & { readonly type?: V; readonly required?: IsRequired; readonly default?: Default }),
  ): NoInfer<Argument<Supplied<V, IsRequired, Default, Untyped>>>;
}

/** Takes a name, then a type or options. With no name, the parameter gets every value, by name. */
export interface NamedValueDecorator<Options = ValueOptions> extends ValueDecorator<Options> {
  /** Each name has all of its values. */
  (
    type: readonly [StringConstructor] | (Options & { readonly type: readonly [StringConstructor] }),
  ): Argument<Record<string, string[]>>;
  /** Each name has its first value. */
  (typeOrOptions?: ValueType | Options): Argument<Record<string, string>>;
}

/** Takes a type or options. With `entity: true`, the argument is an `HttpEntity`, whose body may be absent. */
export interface BodyDecorator {
  <const V extends ValueType = never>(type?: V): NoInfer<Argument<Supplied<V, true, never, unknown>>>;
  <const V extends ValueType = never, IsRequired extends boolean = true, IsEntity extends boolean = false>(
    options?:
      ValueType | (ValidatedOption & { readonly type?: V; readonly required?: IsRequired; readonly entity?: IsEntity }),
  ): Argument<
    IsEntity extends true ? HttpEntity<Supplied<V, false, never, unknown>> : Supplied<V, IsRequired, never, unknown>
  >;
}
