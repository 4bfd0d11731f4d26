import type { Awaitable } from '../flow/awaitable.js';
import { LocalDate } from './local-date.js';

import type * as Devalue from 'devalue';

const VERSION = '1:';

type StoredInstance = [className: string, fields?: object];

/** The classes whose instances a codec keeps, by the names under which they are stored. */
export interface ClassNames {
  nameOf(prototype: unknown): string | undefined;
  /** Throws for a name that it does not know. */
  prototypeOf(name: string): object;
}

/** Why a value cannot be stored. `path` is like `.items[0]`, and `className` is that of an instance with no name. */
export interface Refusal {
  readonly path: string;
  readonly className: string | undefined;
}

let devalue: typeof Devalue | undefined;

/** Must be awaited before the first use of a codec. An app that stores no values never loads the library. */
export function loadCodec(): Awaitable<void> {
  if (devalue) return;
  return import('devalue').then((library) => void (devalue = library));
}

/** Turns values into text and back. It keeps what JSON loses: dates, maps, sets, bigints, cycles and named classes. */
export class ValueCodec {
  readonly #reducers = {
    // A small Buffer is a window on a pool, the rest of which is not ours to store.
    Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
    LocalDate: (value: unknown) => value instanceof LocalDate && [value.toString()],
    Instance: (value: unknown) => {
      const name = typeof value === 'object' && value !== null && this.classes.nameOf(Object.getPrototypeOf(value));
      return name && [name, this.fieldsOf(value)];
    },
  };

  constructor(
    private readonly classes: ClassNames,
    private readonly fieldsOf: (instance: object) => object = dataFields,
  ) {}

  /** `refuse` makes the error for a value that cannot be stored. */
  encode(value: unknown, refuse: (refusal: Refusal, cause: unknown) => Error): string {
    try {
      const text = VERSION + (devalue as typeof Devalue).stringify(value, this.#reducers);
      // UTF-8 has no form for half of a surrogate pair.
      return text.replace(/\p{Surrogate}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
    } catch (cause) {
      const { path = '', value: part } = cause as { path?: string; value?: unknown };
      const type = typeof part === 'object' ? part?.constructor?.name : undefined;
      throw refuse({ path, className: type === 'Object' || type === 'Promise' ? undefined : type }, cause);
    }
  }

  canDecode(text: string): boolean {
    return text.startsWith(VERSION);
  }

  decode(text: string): unknown {
    // An instance that is part of a cycle is revived twice: first from inside, before it has its fields.
    const revived = new Map<StoredInstance, object>();
    return (devalue as typeof Devalue).parse(text.slice(VERSION.length), {
      Buffer: ([base64]: [string]) => Buffer.from(base64, 'base64'),
      LocalDate: ([text]: [string]) => LocalDate.parse(text),
      Instance: (stored: StoredInstance) => {
        const [name, fields = {}] = stored;
        const instance = revived.get(stored) ?? (Object.create(this.classes.prototypeOf(name)) as object);
        revived.set(stored, instance);
        return Object.defineProperties(instance, Object.getOwnPropertyDescriptors(fields));
      },
    });
  }
}

export function dataFields(instance: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(instance).filter(([, value]) => typeof value !== 'function'));
}
