import {
  type AbstractClass,
  annotate,
  type ComponentDecorator,
  type Injectable,
  type InjectOption,
  MvcError,
  type StandardDecorator,
  type Stated,
} from '@mvc/core';
import {
  addAnnotation,
  annotatedMembers,
  annotationsOf,
  decorator,
  markComponent,
  type Site,
} from '@mvc/core/internal';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import type { ArgumentList, HandlerDecorator, HandlerOptions, ResultType } from './checked-types.js';
import { checkDecoratorOptions } from './decorator-options.js';
import { listArguments, type ListedArguments } from './listed-arguments.js';
import type { RequestCondition } from './request-condition.js';

/** One value or several. */
export type OneOrMore<T> = T | readonly T[];

/**
 * Which requests reach a handler. When a class and its method both have a mapping, their paths are joined, and the
 * method's `consumes` and `produces` replace those of the class.
 */
export interface MappingOptions {
  /** One or more path patterns, such as `/books/{id}`. A method's path is added to that of its class. */
  readonly path?: OneOrMore<string>;
  /** The HTTP methods that it takes. Default: all except `OPTIONS` and `TRACE`. */
  readonly method?: OneOrMore<string>;
  /** Conditions on request parameters, each `name`, `!name`, `name=value` or `name!=value`. All must hold. */
  readonly params?: OneOrMore<string>;
  /** Conditions on request headers, each `name`, `!name`, `name=value` or `name!=value`. All must hold. */
  readonly headers?: OneOrMore<string>;
  /**
   * The content types that the request may have, such as `application/json` or `text/*`. A leading `!` excludes a type.
   * Any other type gets 415. Default: any.
   */
  readonly consumes?: OneOrMore<string>;
  /** The content types that the handler can answer with. A client that accepts none of them gets 406. Default: any. */
  readonly produces?: OneOrMore<string>;
  /** Conditions of your own. All must match. */
  readonly condition?: OneOrMore<RequestCondition>;
  /** The API version that it serves: `'2'`, or `'2+'` for that and all later ones. A method's replaces its class's. */
  readonly version?: string;
}

/** The path or paths of a mapping, or all its options. */
export type Mapping<Options = Omit<MappingOptions, 'method'>> = OneOrMore<string> | Options;

const OPTIONS: readonly (keyof MappingOptions)[] = [
  'path',
  'method',
  'params',
  'headers',
  'consumes',
  'produces',
  'condition',
  'version',
];

/** Maps a method to requests of one HTTP method. */
export interface MappingDecorator {
  <const Args extends ArgumentList = never, const Returns extends ResultType = never>(
    mapping?: Mapping<Omit<MappingOptions, 'method'> & HandlerOptions<Args, Returns>>,
  ): HandlerDecorator<Args, Returns>;
}

type AnyMapping = MappingOptions & HandlerOptions<ArgumentList, ResultType>;

/** What a route's detection needs of a `MappingKind`. */
export interface DeclaredKind {
  check(method: object): void;
}

export class DeclaredMapping {
  constructor(
    readonly options: MappingOptions,
    readonly args?: ListedArguments,
    readonly returns?: ResultType,
    /** Absent for the mappings of ordinary requests. */
    readonly kind?: DeclaredKind,
  ) {}
}

export class DeclaredCors {
  constructor(readonly options: CorsOptions) {}
}

export class ControllerMark {
  readonly isController = true;
}

/**
 * The annotation that `@ResponseBody` and `@RestController` add. Look for it with
 * `handlerMethod.getAnnotation(BodyMark)`.
 */
export class BodyMark {
  readonly isBody = true;
}

/**
 * Marks a bean whose methods handle requests, optionally under a common path. A string that a method returns is the
 * name of a view.
 *
 * @example
 * ```ts
 * ;@Controller('/books')
 * class BookPages {
 *   ;@GetMapping({ args: [Model] })
 *   list(model: Model) {
 *     model.addAttribute('books', books.all());
 *     return 'books/list';
 *   }
 * }
 * ```
 */
export function Controller<const List extends readonly Injectable[] = never>(
  mapping?: Mapping<MappingOptions & InjectOption<List>>,
): ComponentDecorator<List> {
  return controller(mapping, []) as ComponentDecorator<List>;
}

/**
 * A {@link Controller} whose methods return response bodies. An object is sent as JSON.
 *
 * @example
 * ```ts
 * ;@RestController({ path: '/books', inject: [BookService] })
 * class BookApi {
 *   constructor(private readonly books: BookService) {}
 *
 *   ;@GetMapping()
 *   list() {
 *     return this.books.all();
 *   }
 * }
 * ```
 */
export function RestController<const List extends readonly Injectable[] = never>(
  mapping?: Mapping<MappingOptions & InjectOption<List>>,
): ComponentDecorator<List> {
  return controller(mapping, [new BodyMark()]) as ComponentDecorator<List>;
}

/**
 * Sends a method's result as the response body, instead of rendering a view. On a class, it applies to every method.
 */
export function ResponseBody(): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  return annotate(new BodyMark());
}

/**
 * Maps requests to a method. On a class, it sets the conditions that all its methods share. With no `method`, it takes
 * every HTTP method except `OPTIONS` and `TRACE`.
 *
 * @example
 * ```ts
 * class SearchApi {
 *   ;@RequestMapping({ path: '/search', method: ['GET', 'POST'], args: [RequestParam('q')] })
 *   search(q: string) {
 *     return books.search(q);
 *   }
 * }
 * ```
 */
export function RequestMapping<const Args extends ArgumentList = never, const Returns extends ResultType = never>(
  mapping?: Mapping<MappingOptions & HandlerOptions<Args, Returns>>,
): [Stated<Args, ArgumentList>, Stated<Returns, ResultType>] extends [never, never]
  ? StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator
  : HandlerDecorator<Args, Returns>;
export function RequestMapping(mapping?: Mapping<AnyMapping>): MethodDecorator {
  return mapped(optionsOf(mapping, ['args', 'returns']));
}

/**
 * Maps `GET` and `HEAD` requests to a method. It takes a path, or options.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@GetMapping({ path: '/books/{id}', args: [PathVariable('id', Int)], returns: Book })
 *   show(id: number) {
 *     return books.get(id);
 *   }
 * }
 * ```
 */
export const GetMapping: MappingDecorator = mappingFor('GET');

/**
 * Maps `POST` requests to a method. It takes a path, or options.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@PostMapping({ path: '/books', args: [RequestBody(Book)] })
 *   add(book: Book) {
 *     return ResponseEntity.created(`/books/${books.add(book)}`).body(book);
 *   }
 * }
 * ```
 */
export const PostMapping: MappingDecorator = mappingFor('POST');

/**
 * Maps `PUT` requests to a method. It takes a path, or options.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@PutMapping({ path: '/books/{id}', args: [PathVariable('id', Int), RequestBody(Book)] })
 *   replace(id: number, book: Book) {
 *     return books.update(id, book);
 *   }
 * }
 * ```
 */
export const PutMapping: MappingDecorator = mappingFor('PUT');

/**
 * Maps `PATCH` requests to a method. It takes a path, or options.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@PatchMapping({ path: '/books/{id}', args: [PathVariable('id', Int), RequestParam('title')] })
 *   rename(id: number, title: string) {
 *     return books.update(id, { title });
 *   }
 * }
 * ```
 */
export const PatchMapping: MappingDecorator = mappingFor('PATCH');

/**
 * Maps `DELETE` requests to a method. It takes a path, or options.
 *
 * @example
 * ```ts
 * class BookApi {
 *   ;@DeleteMapping({ path: '/books/{id}', args: [PathVariable('id', Int)] })
 *   remove(id: number) {
 *     books.remove(id);
 *     return ResponseEntity.noContent().build();
 *   }
 * }
 * ```
 */
export const DeleteMapping: MappingDecorator = mappingFor('DELETE');

/**
 * Allows requests from other origins (CORS), on a controller or on one method. The settings of the servlet, the class
 * and the method are combined.
 *
 * @example
 * ```ts
 * ;@CrossOrigin({ origins: ['https://shop.example'] })
 * class BookApi {
 *   ;@GetMapping('/books')
 *   list() {
 *     return books.all();
 *   }
 * }
 * ```
 */
export function CrossOrigin(
  options: CorsOptions = {},
): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  return annotate(new DeclaredCors(options));
}

export function optionsOf<Options extends MappingOptions>(
  mapping: Mapping<Options> | undefined,
  others: readonly string[] = [],
): Options {
  if (typeof mapping === 'string' || Array.isArray(mapping)) return { path: mapping } as Options;
  checkDecoratorOptions('mapping', mapping ?? {}, [...OPTIONS, ...others]);
  return (mapping ?? {}) as Options;
}

function controller(
  mapping: Mapping<MappingOptions & InjectOption<readonly Injectable[]>> | undefined,
  marks: readonly object[],
): ClassDecorator {
  const { inject, ...options } = optionsOf(mapping, ['inject']);
  // With nothing but `inject`, the mapping of a superclass still applies.
  const isMapped = mapping !== undefined && (inject === undefined || Object.keys(options).length > 0);
  return decorator((site) => {
    markComponent(site, { inject });
    for (const mark of [new ControllerMark(), ...marks]) addAnnotation(mark, site);
    if (isMapped) addAnnotation(new DeclaredMapping(options), site);
  });
}

function mappingFor(method: string): MappingDecorator {
  return (mapping) => mapped({ ...optionsOf<AnyMapping>(mapping, ['args', 'returns']), method }) as never;
}

export function mapped(mapping: AnyMapping, kind?: DeclaredKind): MethodDecorator {
  const { args, returns, ...options } = mapping;
  const refuse = (site: Site, what: string): never => {
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `The mapping of ${String(site.key ?? (site.owner as AbstractClass).name)} ${what}.`,
    );
  };
  return decorator((site) => {
    if (site.kind === 'class' && (args ?? returns)) refuse(site, 'has args or returns, which only a method can have');
    if (site.kind === 'class' && kind) refuse(site, 'is of a kind that only a method can have');
    // In silence, every field of its results would be sent.
    if ('returns' in mapping && returns === undefined) {
      refuse(site, 'returns undefined. Look for files that import each other');
    }
    addAnnotation(new DeclaredMapping(options, listArguments(args, site), returns, kind), site);
  });
}

export function isController(type: AbstractClass | undefined): type is AbstractClass {
  return type !== undefined && annotationsOf(type, undefined, ControllerMark).length > 0;
}

export function hasRoutes(type: AbstractClass): boolean {
  return annotatedMembers(type, DeclaredMapping).length > 0;
}
