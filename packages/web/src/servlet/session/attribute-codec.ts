import { type AbstractClass, type Awaitable, messageOf, MvcError } from '@mvc/core';
import { loadCodec, ValueCodec } from '@mvc/core/internal';

/** Turns attribute values into text and back, with instances of the classes that are registered. */
export class AttributeCodec {
  readonly #names = new Map<unknown, string>();
  readonly #prototypes = new Map<string, object>();
  readonly #codec = new ValueCodec({
    nameOf: (prototype) => this.#names.get(prototype),
    prototypeOf: (name) => {
      const prototype = this.#prototypes.get(name);
      if (prototype) return prototype;
      throw new MvcError('MVC_SESSION_VALUE', `The class ${name} is not in session.classes.`);
    },
  });

  /** Classes that share a name are told apart by the order in which they were registered. */
  register(type: AbstractClass): void {
    const prototype = type.prototype as object;
    if (this.#names.has(prototype) || isBuiltIn(type)) return;
    let name = type.name || 'anonymous';
    for (let count = 2; this.#prototypes.has(name); count++) name = `${type.name}#${count}`;
    this.#names.set(prototype, name);
    this.#prototypes.set(name, prototype);
  }

  /** Must be awaited before the first use. */
  ready(): Awaitable<void> {
    return loadCodec();
  }

  encode(name: string, value: unknown): string {
    return this.#codec.encode(value, ({ path, className }, cause) => {
      const why = className
        ? `It is an instance of ${className}: list that class in session.classes, or store plain data.`
        : `${messageOf(cause)}.`;
      return new MvcError('MVC_SESSION_VALUE', `The session cannot store "${name}"${path}. ${why}`, { cause });
    });
  }

  decode(text: string): unknown {
    if (!this.#codec.canDecode(text)) throw new MvcError('MVC_SESSION_VALUE', 'Its format is of another version.');
    return this.#codec.decode(text);
  }
}

/** `Object`, `Date` and the like can reach the registry as the declared type of a field. */
function isBuiltIn(type: AbstractClass): boolean {
  return (globalThis as Record<string, unknown>)[type.name] === type;
}
