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

/** Which requests reach a handler. On a class and its method, paths are joined and `consumes` and `produces` replaced. */
export interface MappingOptions {
  readonly path?: OneOrMore<string>;
  readonly method?: OneOrMore<string>;
  /** Each is `name`, `!name`, `name=value` or `name!=value`, and all must hold. */
  readonly params?: OneOrMore<string>;
  readonly headers?: OneOrMore<string>;
  /** Media types or ranges, one of which must fit. `!` excludes. */
  readonly consumes?: OneOrMore<string>;
  readonly produces?: OneOrMore<string>;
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

export class DeclaredMapping {
  constructor(
    readonly options: MappingOptions,
    readonly args?: ListedArguments,
    readonly returns?: ResultType,
  ) {}
}

export class DeclaredCors {
  constructor(readonly options: CorsOptions) {}
}

export class ControllerMark {
  readonly isController = true;
}

/** Marks a handler, or every handler of a class, whose result is the body. Look for it with `getAnnotation`. */
export class BodyMark {
  readonly isBody = true;
}

/** Marks a bean whose methods handle requests, optionally under a path. A returned string names a view. */
export function Controller<const List extends readonly Injectable[] = never>(
  mapping?: Mapping<MappingOptions & InjectOption<List>>,
): ComponentDecorator<List> {
  return controller(mapping, []) as ComponentDecorator<List>;
}

/** A {@link Controller} whose results are response bodies. */
export function RestController<const List extends readonly Injectable[] = never>(
  mapping?: Mapping<MappingOptions & InjectOption<List>>,
): ComponentDecorator<List> {
  return controller(mapping, [new BodyMark()]) as ComponentDecorator<List>;
}

/** The result is the response body, written by a message converter. */
export function ResponseBody(): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  return annotate(new BodyMark());
}

/** Maps a method, or gives a class's methods their common conditions. With no `method` it takes all but `OPTIONS` and `TRACE`. */
export function RequestMapping<const Args extends ArgumentList = never, const Returns extends ResultType = never>(
  mapping?: Mapping<MappingOptions & HandlerOptions<Args, Returns>>,
): [Stated<Args, ArgumentList>, Stated<Returns, ResultType>] extends [never, never]
  ? StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator
  : HandlerDecorator<Args, Returns>;
export function RequestMapping(mapping?: Mapping<AnyMapping>): MethodDecorator {
  return mapped(optionsOf(mapping, ['args', 'returns']));
}

/** Maps `GET`, and `HEAD` with it. */
export const GetMapping: MappingDecorator = mappingFor('GET');

/** Maps `POST`. */
export const PostMapping: MappingDecorator = mappingFor('POST');

/** Maps `PUT`. */
export const PutMapping: MappingDecorator = mappingFor('PUT');

/** Maps `PATCH`. */
export const PatchMapping: MappingDecorator = mappingFor('PATCH');

/** Maps `DELETE`. */
export const DeleteMapping: MappingDecorator = mappingFor('DELETE');

/** Allows requests from other origins. The settings of the servlet, the class and the method are combined. */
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

function mapped(mapping: AnyMapping): MethodDecorator {
  const { args, returns, ...options } = mapping;
  const refuse = (site: Site, what: string): never => {
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `The mapping of ${String(site.key ?? (site.owner as AbstractClass).name)} ${what}.`,
    );
  };
  return decorator((site) => {
    if (site.kind === 'class' && (args ?? returns)) refuse(site, 'has args or returns, which only a method can have');
    // In silence, every field of its results would be sent.
    if ('returns' in mapping && returns === undefined) {
      refuse(site, 'returns undefined. Look for files that import each other');
    }
    addAnnotation(new DeclaredMapping(options, listArguments(args, site), returns), site);
  });
}

export function isController(type: AbstractClass | undefined): type is AbstractClass {
  return type !== undefined && annotationsOf(type, undefined, ControllerMark).length > 0;
}

export function hasRoutes(type: AbstractClass): boolean {
  return annotatedMembers(type, DeclaredMapping).length > 0;
}
