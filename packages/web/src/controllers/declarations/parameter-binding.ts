import type { ValueType } from '@mvc/core';

/** The part of a request that a parameter comes from. */
export type ParameterSource =
  | 'query'
  | 'path'
  | 'matrix'
  | 'header'
  | 'cookie'
  | 'requestAttribute'
  | 'sessionAttribute'
  | 'form'
  | 'body'
  | 'part';

/** How a value of the request becomes an argument. */
export interface ValueOptions {
  /**
   * The type to convert the value to, such as `Int`, `[String]` or a schema. Default: a string in an `args` list, and
   * otherwise the parameter's declared type, if the compiler recorded a usable one.
   */
  readonly type?: ValueType;
  /** Whether a request without the value gets 400. Default true, unless there is a `default`. */
  readonly required?: boolean;
  /**
   * The argument to use when the value is absent or empty. A string is converted like a value of the request, and may
   * contain `${…}` placeholders.
   */
  readonly default?: unknown;
}

/**
 * The annotation that `@RequestParam`, `@PathVariable` and the like add to a parameter. Read it with
 * `parameter.getAnnotation(ParameterBinding)`.
 */
export class ParameterBinding {
  /** The type that was given to the decorator, if any. */
  readonly type: ValueType | undefined;
  /** Whether a request must have the value. It is false when there is a `default`. */
  readonly required: boolean;
  /** The decorator's `default`, before any conversion. */
  readonly default: unknown;
  /** @internal */
  readonly pathVar: string | undefined;
  /** `false` for a form that is only taken from the model. */
  readonly binding: boolean;

  /** @internal */
  constructor(
    /** The part of the request that the value comes from. */
    readonly source: ParameterSource,
    /** Absent for a body, and for a map of all values. */
    readonly name: string | undefined,
    options: ValueOptions & { readonly pathVar?: string; readonly binding?: boolean },
  ) {
    this.type = options.type;
    this.required = options.default === undefined && (options.required ?? true);
    this.default = options.default;
    this.pathVar = options.pathVar;
    this.binding = options.binding ?? true;
  }
}
