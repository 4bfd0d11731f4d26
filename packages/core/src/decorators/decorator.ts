import 'reflect-metadata';
import type { AbstractClass } from '../conversion/value-type.js';
import { MvcError } from '../errors/mvc-error.js';
import { addAnnotation, adoptMembers, type MemberKey, type Place } from './annotations.js';
import type { Annotator, StandardDecorator } from './decorator-types.js';
import { asEmittedByTsc } from './emitted-type.js';

/** Where a decorator stands, whichever kind of decorator the compiler emitted. */
export interface Site extends Place {
  readonly kind: 'class' | 'method' | 'field' | 'parameter';
  /** Where the compiler's emitted types are. Standard decorators have none. */
  readonly prototype?: object;
}

type Context = DecoratorContext & { readonly static?: boolean; readonly private?: boolean };

// The compilers give standard decorators their `metadata` only when this exists, and Node does not have it yet.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** Makes a decorator that works as a legacy one and as a standard one. */
export function decorator(apply: (site: Site) => void): StandardDecorator & Annotator {
  return (target: unknown, key?: unknown, detail?: number | PropertyDescriptor) => {
    apply(isContext(key) ? standardSite(target, key) : legacySite(target as object, key as MemberKey, detail));
  };
}

/** Makes a decorator that attaches an object, which `getAnnotation` then finds by its class. */
export function annotate(annotation: object): StandardDecorator & Annotator {
  return decorator((site) => addAnnotation(annotation, site));
}

/** What the compiler has emitted for the member, under `emitDecoratorMetadata`. */
export function emittedAt({ prototype, key }: Site, what: 'design:type' | 'design:paramtypes'): unknown {
  return prototype && key !== undefined ? asEmittedByTsc(Reflect.getOwnMetadata(what, prototype, key)) : undefined;
}

/** Whether this is the second argument of a standard decorator. */
export function isContext(value: unknown): value is Context {
  return typeof value === 'object' && value !== null && 'addInitializer' in value;
}

function legacySite(target: object, key: MemberKey | undefined, detail: number | PropertyDescriptor | undefined): Site {
  const isOnClass = typeof target === 'function';
  if (isOnClass && key !== undefined) throw notOnInstance(`${target.name}.${String(key)} is static.`);
  const owner = isOnClass ? target : target.constructor;
  const prototype = isOnClass ? undefined : target;
  if (typeof detail === 'number') return { kind: 'parameter', owner, key, index: detail, prototype };
  return isOnClass ? { kind: 'class', owner } : { kind: detail?.value ? 'method' : 'field', owner, key, prototype };
}

function standardSite(target: unknown, context: Context): Site {
  const { metadata } = context;
  if (!metadata) {
    const message = 'The compiler gives decorators no metadata. Use TypeScript 5.2 or later.';
    throw new MvcError('MVC_BAD_DEFINITION', message);
  }
  if (context.kind === 'class') {
    adoptMembers(target as AbstractClass, metadata);
    return { kind: 'class', owner: target as AbstractClass };
  }
  const key = context.name;
  if (context.static) throw notOnInstance(`${String(key)} is static.`);
  if (context.private) {
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `Nothing outside its class can reach ${String(key)}. Use "private" in place of "#".`,
    );
  }
  return { kind: context.kind === 'method' ? 'method' : 'field', owner: metadata, key };
}

function notOnInstance(what: string): MvcError {
  return new MvcError('MVC_BAD_DEFINITION', `${what} Decorate instance members only.`);
}
