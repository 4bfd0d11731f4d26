import { classOf } from '../beans/bean-type.js';
import { dataFields, ValueCodec } from '../conversion/value-codec.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { messageOf, MvcError } from '../errors/mvc-error.js';
import { ApplicationEvent } from '../events/application-event.js';
import { type NamedEvent, namedEventsOf, ownEventName } from './event-name.js';

/** In bytes. */
const MAX_SIZE = 1024 * 1024;

/** An event as it leaves the process. */
export interface EncodedEvent {
  /** The `@EventName` of its class. */
  readonly name: string;
  /** Its fields, after the version of their format. It is well-formed Unicode, with no NUL. */
  readonly text: string;
}

class UnknownClass extends Error {}

const codecs = new WeakMap<NamedEvent, ValueCodec>();

export function encodeEvent(event: object): EncodedEvent {
  const type = classOf(event);
  const named = ownEventName(type);
  if (!named) {
    const message = `An event of ${type?.name} cannot leave the process. Its class needs an @EventName of its own.`;
    throw new MvcError('MVC_BAD_EVENT', message);
  }
  const { name } = named;
  const text = codecOf(named).encode(event, ({ className }, cause) => {
    const why = className
      ? `It holds an instance of ${className}: list that class in the option classes of @EventName, or use plain data.`
      : `${messageOf(cause)}.`;
    return new MvcError('MVC_BAD_EVENT', `The event "${name}" cannot leave the process. ${why}`, { cause });
  });
  const size = Buffer.byteLength(text);
  if (size <= MAX_SIZE) return { name, text };
  throw new MvcError(
    'MVC_BAD_EVENT',
    `The event "${name}" has ${size} bytes, over the limit of ${MAX_SIZE}. Publish an id in place of the data.`,
  );
}

/** Gives nothing for an event of a class, or in a format, that only a newer program knows. It throws for a damaged one. */
export function decodeEvent({ name, text }: EncodedEvent, types: readonly AbstractClass[]): object | undefined {
  const named = namedEventsOf(types).find((each) => each.name === name);
  if (!named || !codecOf(named).canDecode(text)) return undefined;
  try {
    const event = codecOf(named).decode(text);
    if (event instanceof named.type) return event as object;
    throw new TypeError('It is of another class.');
  } catch (cause) {
    if (cause instanceof UnknownClass) return undefined;
    throw new MvcError('MVC_BAD_EVENT', `The event "${name}" cannot be read. ${messageOf(cause)}`, { cause });
  }
}

function codecOf(event: NamedEvent): ValueCodec {
  let codec = codecs.get(event);
  if (codec) return codec;
  const classes = [...event.classes.map((type) => [type.name, type] as const), [event.name, event.type] as const];
  const names = new Map<unknown, string>(classes.map(([name, type]) => [type.prototype, name]));
  const types = new Map(classes);
  const prototypeOf = (name: string): object => {
    const type = types.get(name);
    if (!type) throw new UnknownClass();
    return type.prototype as object;
  };
  codec = new ValueCodec({ nameOf: (prototype) => names.get(prototype), prototypeOf }, fieldsOf);
  codecs.set(event, codec);
  return codec;
}

/** An event's source is the bean that published it, which stays in its process. */
function fieldsOf(instance: object): object {
  const { source: _, ...others } = dataFields(instance);
  return instance instanceof ApplicationEvent ? others : dataFields(instance);
}
