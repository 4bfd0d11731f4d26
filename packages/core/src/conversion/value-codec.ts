import { type AbstractClass, type Awaitable, LocalDate, messageOf, MvcError } from '@mvc/core';
import type * as Devalue from 'devalue';

const VERSION = '1:';

type StoredInstance = [className: string, fields?: object];

/** Turns attribute values into text and back. It keeps what JSON loses: dates, maps, cycles, registered classes. */
export class AttributeCodec {
  readonly #names = new Map<unknown, string>();
  readonly #prototypes = new Map<string, object>();
  #devalue: typeof Devalue | undefined;

  readonly #reducers = {
    // A small Buffer is a window on a pool, the rest of which is not ours to store.
    Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
    LocalDate: (value: unknown) => value instanceof LocalDate && [value.toString()],
    Instance: (value: unknown) => {
      const name = typeof value === 'object' && value !== null && this.#names.get(Object.getPrototypeOf(value));
      return name && [name, dataFields(value)];
    },
  };

  /** Classes that share a name are told apart by the order in which they were registered. */
  register(type: AbstractClass): void {
    const prototype = type.prototype as object;
    if (this.#names.has(prototype) || isBuiltIn(type)) return;
    let name = type.name || 'anonymous';
    for (let count = 2; this.#prototypes.has(name); count++) name = `${type.name}#${count}`;
    this.#names.set(prototype, name);
    this.#prototypes.set(name, prototype);
  }

  /** Must be awaited before the first use. An app that has no sessions never loads the library. */
  ready(): Awaitable<void> {
    if (this.#devalue) return;
    return import('devalue').then((library) => {
      this.#devalue = library;
    });
  }

  encode(name: string, value: unknown): string {
    try {
      return VERSION + (this.#devalue as typeof Devalue).stringify(value, this.#reducers);
    } catch (cause) {
      const { path = '', value: part } = cause as { path?: string; value?: unknown };
      const type = typeof part === 'object' ? part?.constructor?.name : undefined;
      const why =
        type && type !== 'Object' && type !== 'Promise'
          ? `It is an instance of ${type}: list that class in session.classes, or store plain data.`
          : `${messageOf(cause)}.`;
      throw new MvcError('MVC_SESSION_VALUE', `The session cannot store "${name}"${path}. ${why}`, { cause });
    }
  }

  decode(text: string): unknown {
    if (!text.startsWith(VERSION)) throw new MvcError('MVC_SESSION_VALUE', 'Its format is of another version.');
    // An instance that is part of a cycle is revived twice: first from inside, before it has its fields.
    const revived = new Map<StoredInstance, object>();
    return (this.#devalue as typeof Devalue).parse(text.slice(VERSION.length), {
      Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64'),
      LocalDate: ([text]: [string]) => LocalDate.parse(text),
      Instance: (stored: StoredInstance) => {
        const [name, fields = {}] = stored;
        const prototype = this.#prototypes.get(name);
        if (!prototype) throw new MvcError('MVC_SESSION_VALUE', `The class ${name} is not in session.classes.`);
        const instance = revived.get(stored) ?? (Object.create(prototype) as object);
        revived.set(stored, instance);
        return Object.defineProperties(instance, Object.getOwnPropertyDescriptors(fields));
      },
    });
  }
}

export function dataFields(instance: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(instance).filter(([, value]) => typeof value !== 'function'));
}

/** `Object`, `Date` and the like can reach the registry as the declared type of a field. */
function isBuiltIn(type: AbstractClass): boolean {
  return (globalThis as Record<string, unknown>)[type.name] === type;
}
