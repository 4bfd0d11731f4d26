import { messageOf, MvcError } from '../errors/mvc-error.js';
import { loadCodec, ValueCodec } from './value-codec.js';
import type { AbstractClass } from './value-type.js';

/** Turns values into text and back, as sessions and events do. It keeps dates, maps, sets, bigints and cycles. */
export interface Codec {
  /** The text starts with the version of its format. For a value that cannot be stored, it throws `MVC_BAD_VALUE`. */
  encode(value: unknown): string;
  /** Throws for a text that is damaged, of another version, or has an instance of an unknown class. */
  decode(text: string): unknown;
}

/** Makes a codec that also keeps the instances of these classes, by their names. `owner` starts its messages. */
export async function codecFor(owner: string, classes: readonly AbstractClass[] = []): Promise<Codec> {
  const prototypes = new Map(classes.map(({ name, prototype }) => [name, prototype as object | undefined]));
  if (prototypes.size < new Set(classes).size || [...prototypes].some(([name, prototype]) => !name || !prototype)) {
    throw new MvcError('MVC_BAD_SETTING', `${owner} needs a list of classes, each with a name of its own.`);
  }
  const names = new Map<unknown, string>(Array.from(prototypes, ([name, prototype]) => [prototype, name]));
  const unreadable = (why: string): never => {
    throw new MvcError('MVC_BAD_VALUE', `${owner} cannot read a value. ${why}`);
  };
  const codec = new ValueCodec({
    nameOf: (prototype) => names.get(prototype),
    prototypeOf: (name) => prototypes.get(name) ?? unreadable(`The class ${name} is not among its classes.`),
  });
  await loadCodec();
  return {
    encode: (value) =>
      codec.encode(value, ({ path, className }, cause) => {
        const why = className
          ? `It is an instance of ${className}: list that class in the option classes, or use plain data.`
          : `${messageOf(cause)}.`;
        return new MvcError('MVC_BAD_VALUE', `${owner} cannot store value${path}. ${why}`, { cause });
      }),
    decode: (text) => (codec.canDecode(text) ? codec.decode(text) : unreadable('Its format is of another version.')),
  };
}
