import {
  type AbstractClass,
  annotate,
  type Annotator,
  type Argument,
  type Awaitable,
  MvcError,
  requireParentheses,
  type StandardDecorator,
  type ValueOf,
  type ValueType,
} from '@mvc/core';
import { addAnnotation, decorator, isContext, isValueType } from '@mvc/core/internal';
import { HttpEntity } from '../../http/response/entity.js';
import type { ArgsOption, ArgumentList, HandlerDecorator } from './checked-types.js';
import { checkDecoratorOptions } from './decorator-options.js';
import { ExplicitType, type MethodParameter } from './handler-method.js';
import { listArguments } from './listed-arguments.js';
import { ParameterBinding, type ParameterSource, type ValueOptions } from './parameter-binding.js';
import type { HandlerInvocation } from '../arguments/argument-resolver.js';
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
  constructor(
    readonly resolve: (invocation: HandlerInvocation) => Awaitable<unknown>,
    readonly check?: (parameter: MethodParameter) => void,
  ) {}
}

export class ValidatedMark {
  readonly isValidated = true;
}

export class ModelMethod {
  constructor(readonly name: string | undefined) {}
}

/**
 * Supplies a parameter of the query or of a form, or an uploaded file. It is required unless you give `required: false`
 * or a `default`.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@GetMapping({ path: '/books', args: [RequestParam('q'), RequestParam('page', { type: Int, default: 1 })] })
 *   search(q: string, page: number) {
 *     return books.search(q, page);
 *   }
 * }
 * ```
 */
export const RequestParam: NamedValueDecorator = named('query');

/**
 * Supplies a variable of the path pattern. If it cannot be converted to the type, the client gets 400.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@GetMapping({ path: '/books/{id}', args: [PathVariable('id', Int)] })
 *   show(id: number) {
 *     return books.get(id);
 *   }
 * }
 * ```
 */
export const PathVariable: NamedValueDecorator = named('path');

/** Supplies a `;name=value` parameter of a path segment, such as `color` in `/cars;color=red`. */
export const MatrixVariable: NamedValueDecorator<
  ValueOptions & {
    /** The name of the path variable whose segment has the value. Default: any segment. */
    readonly pathVar?: string;
  }
> = named('matrix');

/**
 * Supplies a request header. For a list type, the value is split at commas.
 *
 * @example
 * ```ts
 * class AgentApi {
 *   ;@GetMapping({ path: '/agent', args: [RequestHeader('user-agent', { default: 'unknown' })] })
 *   show(agent: string) {
 *     return { agent };
 *   }
 * }
 * ```
 */
export const RequestHeader: NamedValueDecorator = named('header');

/**
 * Supplies the value of a cookie.
 *
 * @example
 * ```ts
 * class CartApi {
 *   ;@GetMapping({ path: '/cart', args: [CookieValue('cart', { required: false })] })
 *   show(cartId?: string) {
 *     return { cartId };
 *   }
 * }
 * ```
 */
export const CookieValue: ValueDecorator = named('cookie');

/** Supplies a value that a filter or an interceptor has put in `request.attributes`. */
export const RequestAttribute: ValueDecorator<ValueOptions, unknown> = named('requestAttribute');

/** Supplies an attribute of the session. It does not start a session. */
export const SessionAttribute: ValueDecorator<ValueOptions, unknown> = named('sessionAttribute');

/**
 * Supplies a part of a multipart request: a file, or a body that is parsed by the part's own content type.
 *
 * @example
 * ```ts
 * class CoverApi {
 *   ;@PostMapping({ path: '/covers', args: [RequestPart('cover', MultipartFile)] })
 *   upload(cover: MultipartFile) {
 *     return { size: cover.size };
 *   }
 * }
 * ```
 */
export const RequestPart: ValueDecorator<Omit<ValueOptions, 'default'> & ValidatedOption, unknown> = named('part');

/**
 * Supplies the parsed request body. Given a schema or a form class, it validates the body, and a client that sends an
 * invalid one gets 400. On an `HttpEntity` parameter, it sets the type of the entity's body.
 *
 * @example
 * ```ts
 * const NewBook = z.object({ title: z.string().min(1) });
 *
 * class BookApi {
 *   ;@PostMapping({ path: '/books', args: [RequestBody(NewBook)] })
 *   add(book: z.infer<typeof NewBook>) {
 *     return { id: books.add(book) };
 *   }
 * }
 * ```
 */
export const RequestBody: BodyDecorator = named('body');

/**
 * On a method, puts its result in the model under this name. On a parameter, supplies a form that is filled from the
 * request.
 */
export function ModelAttribute(name?: string): StandardDecorator<'method'> & Argument & Annotator;
/**
 * Supplies a form. It is taken from the model, or created if the model has none, and then filled from the request.
 *
 * @example
 * ```ts
 * class BookPages {
 *   ;@PostMapping({ path: '/books', args: [ModelAttribute('book', BookForm), BindingResult] })
 *   add(form: BookForm, errors: BindingResult) {
 *     if (errors.hasErrors()) return 'books/new';
 *     books.add(form);
 *     return 'redirect:/books';
 *   }
 * }
 * ```
 */
export function ModelAttribute<const V extends ValueType>(
  name: string | undefined,
  type: V,
): Argument<ValueOf<V>> & Annotator;
/** Puts a method's result in the model under this name. `args` lists the method's parameters. */
export function ModelAttribute<const Args extends ArgumentList>(
  name: string | undefined,
  options: Required<ArgsOption<Args>>,
): HandlerDecorator<Args>;
/** Marks a method that fills the model by itself, or whose result is named after its class. `args` lists its parameters. */
export function ModelAttribute<const Args extends ArgumentList>(
  options: Required<ArgsOption<Args>>,
): HandlerDecorator<Args>;
/** Supplies a form that is filled from the request, with options such as `validated`. */
export function ModelAttribute<const V extends ValueType = never>(
  name: string | undefined,
  options?: ValueType | (FormOptions & { readonly type?: V }),
): Argument<[V] extends [never] ? unknown : ValueOf<V>> & Annotator;
export function ModelAttribute(first?: string | AnyOptions, second?: ValueType | AnyOptions): unknown {
  requireParentheses('ModelAttribute', isContext(second));
  const isUnnamed = typeof first === 'object' && second === undefined;
  const name = isUnnamed ? undefined : (first as string | undefined);
  const options = optionsOf(isUnnamed ? first : second);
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

/** States the class of a parameter, for builds without `emitDecoratorMetadata`: `@Arg(Model)`, `@Arg(HttpRequest)`. */
export function Arg<T>(type: AbstractClass<T> | { readonly prototype: T & object }): Argument<T> {
  return annotate(new ExplicitType(type as AbstractClass));
}

/**
 * Makes a parameter decorator of your own, which also works in an `args` list. The function computes the argument for
 * each request. `check` gets each parameter that has it at the start, and what it throws fails the boot.
 *
 * @example
 * ```ts
 * const Tenant = () => resolvedBy(({ request }) => request.host.split('.')[0]);
 * ```
 */
export function resolvedBy<T>(
  resolve: (invocation: HandlerInvocation) => Awaitable<T>,
  check?: (parameter: MethodParameter) => void,
): Argument<T> {
  return annotate(new CustomArgument(resolve, check));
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
