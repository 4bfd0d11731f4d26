import { lineage } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { StandardDecorator } from '../decorators/decorator-types.js';
import { decorator } from '../decorators/decorator.js';
import { hasPrivateFields } from '../decorators/own-constructor.js';
import { MvcError } from '../errors/mvc-error.js';
import type { Problem } from '../errors/problem.js';
import { requireKnownOptions } from '../errors/require-options.js';
import { ApplicationEvent } from '../events/application-event.js';

/** What else an event of a named class may hold. */
export interface EventNameOptions {
  /**
   * The classes of the objects inside the event, besides dates, maps, sets, buffers and plain data. Each is stored under
   * the name of its class. Default: none.
   */
  readonly classes?: readonly AbstractClass[];
}

export class NamedEvent {
  constructor(
    readonly type: AbstractClass,
    readonly name: string,
    readonly classes: readonly AbstractClass[],
  ) {}
}

const NAME = /^[\w.:/-]{1,200}$/;

/** By class: its own name, and those of its subclasses. A listener of a superclass must be able to read them all. */
const named = new WeakMap<AbstractClass, NamedEvent[]>();

/**
 * Gives a class of events the name under which they leave the process. Keep that name when you rename the class, since
 * stored events and other processes know it.
 *
 * @example
 * ```ts
 * ;@EventName('shop.order-placed')
 * class OrderPlaced {
 *   constructor(readonly id: number) {}
 * }
 * ```
 */
export function EventName(name: string, options: EventNameOptions = {}): StandardDecorator<'class'> & ClassDecorator {
  if (typeof name !== 'string' || !NAME.test(name)) {
    const message =
      "@EventName takes a name of up to 200 letters, digits and the signs . : / _ -: @EventName('shop.order-placed').";
    throw new MvcError('MVC_BAD_DEFINITION', message);
  }
  requireKnownOptions('@EventName', options, ['classes']);
  const { classes = [] } = options;
  if (!Array.isArray(classes) || classes.some((each) => typeof each !== 'function')) {
    throw new MvcError(
      'MVC_BAD_DEFINITION',
      `The classes of @EventName('${name}') must be a list of classes. Look for files that import each other.`,
    );
  }
  return decorator(({ kind, owner }) => {
    if (kind !== 'class') throw new MvcError('MVC_BAD_DEFINITION', `Put @EventName('${name}') on a class.`);
    const event = new NamedEvent(owner as AbstractClass, name, classes);
    // Every event may extend this one, so it would keep the classes of all apps alive.
    for (const type of lineage(event.type).filter((each) => each !== ApplicationEvent)) {
      named.set(type, [...(named.get(type) ?? []), event]);
    }
  });
}

export function ownEventName(type: AbstractClass | undefined): NamedEvent | undefined {
  return type && named.get(type)?.find((event) => event.type === type);
}

/** The named classes whose events a listener of these classes gets. */
export function namedEventsOf(types: readonly AbstractClass[]): NamedEvent[] {
  return [...new Set(types.flatMap((type) => named.get(type) ?? []))];
}

/** Why events of these classes could not leave the process. `site` starts each message. */
export function namingProblems(types: readonly AbstractClass[], site: string): Problem[] {
  const problem = (why: string, Fix: string): Problem => ({
    code: 'MVC_BAD_EVENT',
    message: `${site} ${why}.`,
    details: { Fix },
  });
  const events = namedEventsOf(types);
  const unnamed = types.filter((type) => !named.has(type));
  const twins = events.filter(({ name }, index) => events.findIndex((other) => other.name === name) < index);
  const alike = events.filter(
    ({ name, classes }) => new Set([name, ...classes.map((each) => each.name)]).size <= new Set(classes).size,
  );
  const secretive = new Set(
    events.flatMap(({ type, classes }) => [type, ...classes].flatMap(lineage)).filter(hasPrivateFields),
  );
  return [
    ...unnamed.map(({ name }) =>
      problem(
        `takes events of ${name} from outside the process, but that class has no name`,
        `Put @EventName('…') on ${name}.`,
      ),
    ),
    ...twins.map(({ name }) => problem(`takes two classes of events that are named "${name}"`, 'Rename one of them.')),
    ...alike.map(({ type }) =>
      problem(`takes ${type.name}, among whose classes two have one name`, 'Rename one of them.'),
    ),
    ...Array.from(secretive, ({ name }) =>
      problem(`takes events with a ${name}, whose # fields cannot leave the process`, 'Use "private" in place of "#".'),
    ),
  ];
}
