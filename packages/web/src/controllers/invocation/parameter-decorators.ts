import {
  type AbstractClass,
  annotate,
  type Annotator,
  type Argument,
  type Awaitable,
  MvcError,
  type StandardDecorator,
  type ValueOf,
  type ValueType,
} from '@mvc/core';
import { addAnnotation, decorator, isContext, isValueType, requireParentheses } from '@mvc/core/internal';
import { HttpEntity } from '../../http/entity.js';
import type { ArgsOption, ArgumentList, HandlerDecorator } from '../declarations/checked-types.js';
import { checkDecoratorOptions } from '../declarations/decorator-options.js';
import { ExplicitType } from '../declarations/handler-method.js';
import { listArguments } from '../declarations/listed-arguments.js';
import { ParameterBinding, type ParameterSource, type ValueOptions } from '../declarations/parameter-binding.js';
import type { HandlerInvocation } from './argument-resolver.js';
import type {
  BodyDecorator,
  FormOptions,
  NamedValueDecorator,
  ValidatedOption,
  ValueDecorator,
} from './parameter-types.js';

const VALUE = ['type', 'required', 'default'];
const OPTIONS: Partial<Record<ParameterSource, readonly string[]>> = {
  matrix: [...VALUE, 'pathVar'],
  part: [...VALUE, 'validated'],
  body: [...VALUE, 'validated', 'entity'],
};

type AnyOptions = ValueOptions & FormOptions & ArgsOption<ArgumentList> & { readonly entity?: boolean };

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
export const CookieValue: ValueDecorator = named('cookie');

/** An attribute that a filter or an interceptor set. */
export const RequestAttribute: ValueDecorator<ValueOptions, unknown> = named('requestAttribute');

/** An attribute of the session. It starts none. */
export const SessionAttribute: ValueDecorator<ValueOptions, unknown> = named('sessionAttribute');

/** A part of a multipart request: a file, or a body to read by the part's own content type. */
export const RequestPart: ValueDecorator<Omit<ValueOptions, 'default'> & ValidatedOption, unknown> = named('part');

/** The body: as parsed, or checked against a schema or a form class. On an `HttpEntity`, it gives the type of its body. */
export const RequestBody: BodyDecorator = named('body');

/** On a method: its result goes into the model under this name. */
export function ModelAttribute(name?: string): StandardDecorator<'method'> & Argument & Annotator;
/** On a parameter: a form, taken from the model or made anew, then bound. */
export function ModelAttribute<const V extends ValueType>(
  name: string | undefined,
  type: V,
): Argument<ValueOf<V>> & Annotator;
/** On a method, with its parameters listed. */
export function ModelAttribute<const Args extends ArgumentList>(
  name: string | undefined,
  options: Required<ArgsOption<Args>>,
): HandlerDecorator<Args>;
/** On a parameter, with options. */
export function ModelAttribute<const V extends ValueType = never>(
  name: string | undefined,
  options?: ValueType | (FormOptions & { readonly type?: V }),
): Argument<[V] extends [never] ? unknown : ValueOf<V>> & Annotator;
export function ModelAttribute(name?: string, typeOrOptions?: ValueType | AnyOptions): unknown {
  requireParentheses('ModelAttribute', isContext(typeOrOptions));
  const options = optionsOf(typeOrOptions);
  return decorator((site) => {
    if (site.kind === 'parameter') {
      if (options.args) {
        throw new MvcError(
          'MVC_BAD_DEFINITION',
          `Only a method's @ModelAttribute has args, and ${String(site.key)} has them on a parameter.`,
        );
      }
      for (const mark of marksOf('form', name, options)) addAnnotation(mark, site);
    } else {
      listArguments(options.args, site);
      addAnnotation(new ModelMethod(name), site);
    }
  });
}

/** Runs the binder's validators on this form or body. Schemas apply without it. */
export function Validated(): ParameterDecorator {
  return annotate(new ValidatedMark());
}

/** The locale of the request, as a BCP 47 tag. */
export function CurrentLocale(): Argument<string> {
  return resolvedBy(({ request }) => request.locale);
}

/** Says a parameter's class where the compiler does not: `@Arg(Model)`, `@Arg(HttpRequest)`. */
export function Arg<T>(type: AbstractClass<T> | { readonly prototype: T & object }): Argument<T> {
  return annotate(new ExplicitType(type as AbstractClass));
}

/** Makes a parameter decorator of your own: `const Tenant = () => resolvedBy(({ request }) => request.host)`. */
export function resolvedBy<T>(resolve: (invocation: HandlerInvocation) => Awaitable<T>): Argument<T> {
  return annotate(new CustomArgument(resolve));
}

function named(source: ParameterSource): (first?: unknown, second?: unknown) => Argument<never> {
  return (first, second) => {
    const [name, given] = typeof first === 'string' ? [first, second] : [undefined, first];
    const options = optionsOf(given);
    checkDecoratorOptions('parameter', options, OPTIONS[source] ?? VALUE);
    const marks = marksOf(source, name, options);
    return decorator((site) => {
      for (const mark of marks) addAnnotation(mark, site);
    });
  };
}

function optionsOf(typeOrOptions: unknown): AnyOptions {
  return isValueType(typeOrOptions) ? { type: typeOrOptions } : ((typeOrOptions ?? {}) as AnyOptions);
}

function marksOf(source: ParameterSource, name: string | undefined, options: AnyOptions): object[] {
  return [
    new ParameterBinding(source, name, options),
    ...(options.validated ? [new ValidatedMark()] : []),
    ...(options.entity ? [new ExplicitType(HttpEntity)] : []),
  ];
}
