import type { AbstractClass, Awaitable, ValueType } from '@mvc/core';
import { isValueType } from '@mvc/core/internal';
import { annotate, type Annotator } from '../declarations/annotations.js';
import { checkDecoratorOptions } from '../declarations/decorator-options.js';
import { ExplicitType } from '../declarations/handler-method.js';
import { ParameterBinding, type ParameterSource, type ValueOptions } from '../declarations/parameter-binding.js';
import type { HandlerInvocation } from './argument-resolver.js';

/** Takes a name, then a type or options. With no name, the parameter gets every value, by name. */
export interface NamedValueDecorator<Options = ValueOptions> {
  (name: string, typeOrOptions?: ValueType | Options): ParameterDecorator;
  /** Each name has its first value or, with the type `[String]`, all of them. */
  (typeOrOptions?: ValueType | Options): ParameterDecorator;
}

export class CustomArgument {
  constructor(readonly resolve: (invocation: HandlerInvocation) => Awaitable<unknown>) {}
}

export class ValidatedMark {
  readonly isValidated = true;
}

export class ModelMethod {
  constructor(readonly name: string | undefined) {}
}

/** A parameter of the query or of a form, or an uploaded file. */
export const RequestParam: NamedValueDecorator = named('query');

/** A variable of the path pattern. */
export const PathVariable: NamedValueDecorator = named('path');

/** A `;name=value` of a path segment. `pathVar` says which segment, by its variable. */
export const MatrixVariable: NamedValueDecorator<ValueOptions & { readonly pathVar?: string }> = named('matrix');

/** A header. A list is split at commas. */
export const RequestHeader: NamedValueDecorator = named('header');

/** A cookie. */
export function CookieValue(name: string, typeOrOptions?: ValueType | ValueOptions): ParameterDecorator {
  return named('cookie')(name, typeOrOptions);
}

/** An attribute that a filter or an interceptor set. */
export function RequestAttribute(name: string, typeOrOptions?: ValueType | ValueOptions): ParameterDecorator {
  return named('requestAttribute')(name, typeOrOptions);
}

/** An attribute of the session. It starts none. */
export function SessionAttribute(name: string, typeOrOptions?: ValueType | ValueOptions): ParameterDecorator {
  return named('sessionAttribute')(name, typeOrOptions);
}

/** A part of a multipart request: a file, or a body to read by the part's own content type. */
export function RequestPart(
  name: string,
  typeOrOptions?: ValueType | Omit<ValueOptions, 'default'>,
): ParameterDecorator {
  return named('part')(name, typeOrOptions);
}

/** The body: as parsed, or checked against a schema or a form class. On an `HttpEntity`, it gives the type of its body. */
export function RequestBody(typeOrOptions?: ValueType | Omit<ValueOptions, 'default'>): ParameterDecorator {
  return named('body')(typeOrOptions);
}

/**
 * On a parameter: a form, taken from the model or made anew, then bound. With `binding: false`
 * it is only taken. On a method: its result goes into the model under this name.
 */
export function ModelAttribute(
  name?: string,
  typeOrOptions?: ValueType | { readonly type?: ValueType; readonly binding?: boolean },
): Annotator {
  const options = isValueType(typeOrOptions) ? { type: typeOrOptions } : (typeOrOptions ?? {});
  return (target, key, detail) => {
    const annotation = typeof detail === 'number' ? new ParameterBinding('form', name, options) : new ModelMethod(name);
    annotate(annotation)(target, key, detail);
  };
}

/** Runs the binder's validators on this form or body. Schemas apply without it. */
export function Validated(): ParameterDecorator {
  return annotate(new ValidatedMark());
}

/** The locale of the request, as a BCP 47 tag. */
export function CurrentLocale(): ParameterDecorator {
  return resolvedBy(({ request }) => request.locale);
}

/** Says a parameter's class where the compiler does not: `@Arg(Model)`, `@Arg(HttpRequest)`. */
export function Arg(type: AbstractClass | { readonly prototype: object }): ParameterDecorator {
  return annotate(new ExplicitType(type as AbstractClass));
}

/** Makes a parameter decorator of your own: `const Tenant = () => resolvedBy(({ request }) => request.host)`. */
export function resolvedBy(resolve: (invocation: HandlerInvocation) => Awaitable<unknown>): ParameterDecorator {
  return annotate(new CustomArgument(resolve));
}

function named(source: ParameterSource): (first?: unknown, second?: unknown) => ParameterDecorator {
  return (first, second) => {
    const [name, given] = typeof first === 'string' ? [first, second] : [undefined, first];
    const options = isValueType(given) ? { type: given } : ((given ?? {}) as ValueOptions);
    checkDecoratorOptions('parameter', options, [
      'type',
      'required',
      'default',
      ...(source === 'matrix' ? ['pathVar'] : []),
    ]);
    return annotate(new ParameterBinding(source, name, options));
  };
}
