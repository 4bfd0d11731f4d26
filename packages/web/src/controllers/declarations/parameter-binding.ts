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
  /** Default: the parameter's declared type, when the compiler reports a usable one. */
  readonly type?: ValueType;
  /** Default: true, unless there is a `default`. */
  readonly required?: boolean;
  /** For an absent or empty value. Text is converted like the request's, and may hold `${…}` placeholders. */
  readonly default?: unknown;
}

/** What `@RequestParam` and its siblings say about a parameter. Tools find it with `getAnnotation`. */
export class ParameterBinding {
  readonly type: ValueType | undefined;
  readonly required: boolean;
  readonly default: unknown;
  /** @internal */
  readonly pathVar: string | undefined;
  /** `false` for a form that is only taken from the model. */
  readonly binding: boolean;

  /** @internal */
  constructor(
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
