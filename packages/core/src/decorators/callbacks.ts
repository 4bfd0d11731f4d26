import { isSubclass } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { MvcError } from '../errors/mvc-error.js';
import type { MemberKey } from './annotations.js';
import type { StandardDecorator } from './decorator-types.js';
import { requireParentheses } from './bare-decorator.js';
import { decorator, emittedAt, isContext } from './decorator.js';
import { inversifyCallbacks } from './inversify-metadata.js';
import { type ListenerOptions, markedMembers, marksFor } from './metadata.js';

/**
 * Calls the method once the bean has its dependencies. It may be async.
 *
 * @example
 * ```ts
 * class Prices {
 *   ;@PostConstruct()
 *   async load() {}
 * }
 * ```
 */
export function PostConstruct(): StandardDecorator<'method'> & MethodDecorator {
  requireParentheses('PostConstruct', arguments.length > 0);
  return decorator((site) => {
    marksFor(site).callback = 'postConstruct';
  });
}

/** Calls the method when the context closes, before the bean's dependencies are destroyed. It may be async. */
export function PreDestroy(): StandardDecorator<'method'> & MethodDecorator {
  requireParentheses('PreDestroy', arguments.length > 0);
  return decorator((site) => {
    marksFor(site).callback = 'preDestroy';
  });
}

/**
 * Calls the method with each event, or published object, of the class or its subclasses. The class defaults to that of
 * the parameter.
 *
 * @example
 * ```ts
 * class Receipts {
 *   ;@EventListener(BookLent)
 *   send(event: BookLent) {}
 * }
 * ```
 */
export function EventListener(
  type?: AbstractClass<object> | readonly AbstractClass<object>[],
  options: ListenerOptions = {},
): StandardDecorator<'method'> & MethodDecorator {
  requireParentheses('EventListener', arguments.length > 2 || isContext(options));
  const { local, deliver, everyProcess, relay } = options ?? {};
  if ((everyProcess || relay) && [local, deliver, everyProcess, relay].filter(Boolean).length > 1) {
    throw new MvcError('MVC_BAD_DEFINITION', 'An @EventListener with everyProcess or relay can have no other option.');
  }
  return decorator((site) => {
    const [declared] = (emittedAt(site, 'design:paramtypes') ?? []) as AbstractClass<object>[];
    const listed = [...new Set([type ?? (declared === Object ? undefined : declared)].flat())];
    // An event of a subclass would match twice.
    const types = listed.filter((each) => !listed.some((other) => other && other !== each && isSubclass(each, other)));
    marksFor(site).listens = { types, options };
  });
}

type Callbacks = Readonly<Record<'postConstruct' | 'preDestroy', readonly MemberKey[]>>;

const callbacksByClass = new WeakMap<AbstractClass, Callbacks>();

/** Superclasses initialise first and are destroyed last. */
export function callbacksOf(type: AbstractClass): Callbacks {
  let callbacks = callbacksByClass.get(type);
  if (!callbacks) {
    const own = { postConstruct: [] as MemberKey[], preDestroy: [] as MemberKey[] };
    for (const { key, marks } of markedMembers(type)) if (marks.callback) own[marks.callback].push(key);
    callbacks = {
      postConstruct: own.postConstruct.concat(inversifyCallbacks(type, 'postConstruct')),
      preDestroy: own.preDestroy.reverse().concat(inversifyCallbacks(type, 'preDestroy')),
    };
    callbacksByClass.set(type, callbacks);
  }
  return callbacks;
}

interface ListenerMethod {
  readonly key: MemberKey;
  readonly eventType: AbstractClass<object> | undefined;
  /** All that the method listens to. */
  readonly types: readonly (AbstractClass<object> | undefined)[];
  readonly local: boolean;
  readonly deliver: ListenerOptions['deliver'];
  readonly order: number | undefined;
  readonly everyProcess: boolean;
  readonly relay: ListenerOptions['relay'];
}

export function listenerMethodsOf(type: AbstractClass): ListenerMethod[] {
  return markedMembers(type).flatMap(({ key, marks: { listens, options } }) => {
    const { types = [], options: { local = false, deliver, everyProcess = false, relay } = {} } = listens ?? {};
    return types.map((eventType) => ({
      key,
      eventType,
      types,
      local,
      deliver,
      everyProcess,
      relay,
      order: options.order,
    }));
  });
}
