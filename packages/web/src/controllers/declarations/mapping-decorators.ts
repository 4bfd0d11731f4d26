import { type AbstractClass, Component } from '@mvc/core';
import { annotatedMembers, annotationsOf } from '@mvc/core/internal';
import type { CorsOptions } from '../../strategies/cors/cors-options.js';
import { annotate } from './annotations.js';
import { checkDecoratorOptions } from './decorator-options.js';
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
];

export class DeclaredMapping {
  constructor(readonly options: MappingOptions) {}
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
export function Controller(mapping?: Mapping<MappingOptions>): ClassDecorator {
  const mapClass = mapping === undefined ? undefined : RequestMapping(mapping);
  return (target) => {
    Component()(target);
    annotate(new ControllerMark())(target);
    mapClass?.(target);
  };
}

/** A {@link Controller} whose results are response bodies. */
export function RestController(mapping?: Mapping<MappingOptions>): ClassDecorator {
  const controller = Controller(mapping);
  return (target) => {
    controller(target);
    ResponseBody()(target);
  };
}

/** The result is the response body, written by a message converter. */
export function ResponseBody(): ClassDecorator & MethodDecorator {
  return annotate(new BodyMark());
}

/** Maps a method, or gives a class's methods their common conditions. With no `method` it takes all but `OPTIONS` and `TRACE`. */
export function RequestMapping(mapping: Mapping<MappingOptions> = {}): ClassDecorator & MethodDecorator {
  return annotate(new DeclaredMapping(optionsOf(mapping)));
}

/** Maps `GET`, and `HEAD` with it. */
export function GetMapping(mapping?: Mapping): MethodDecorator {
  return RequestMapping({ ...optionsOf(mapping), method: 'GET' });
}

/** Maps `POST`. */
export function PostMapping(mapping?: Mapping): MethodDecorator {
  return RequestMapping({ ...optionsOf(mapping), method: 'POST' });
}

/** Maps `PUT`. */
export function PutMapping(mapping?: Mapping): MethodDecorator {
  return RequestMapping({ ...optionsOf(mapping), method: 'PUT' });
}

/** Maps `PATCH`. */
export function PatchMapping(mapping?: Mapping): MethodDecorator {
  return RequestMapping({ ...optionsOf(mapping), method: 'PATCH' });
}

/** Maps `DELETE`. */
export function DeleteMapping(mapping?: Mapping): MethodDecorator {
  return RequestMapping({ ...optionsOf(mapping), method: 'DELETE' });
}

/** Allows requests from other origins. The settings of the servlet, the class and the method are combined. */
export function CrossOrigin(options: CorsOptions = {}): ClassDecorator & MethodDecorator {
  return annotate(new DeclaredCors(options));
}

export function optionsOf(mapping: Mapping<MappingOptions> = {}): MappingOptions {
  if (typeof mapping === 'string' || Array.isArray(mapping)) return { path: mapping as OneOrMore<string> };
  checkDecoratorOptions('mapping', mapping, OPTIONS);
  return mapping as MappingOptions;
}

export function isController(type: AbstractClass | undefined): type is AbstractClass {
  return type !== undefined && annotationsOf(type, undefined, ControllerMark).length > 0;
}

export function hasRoutes(type: AbstractClass): boolean {
  return annotatedMembers(type, DeclaredMapping).length > 0;
}
