import type { Codec } from '@mvc/core';
import type { Place } from './tolerant-store.js';

/** One caller's wish for a value. */
export interface Lookup extends Place {
  readonly key: string;
  readonly ttl: number;
  /** Where arguments make the key, the method and their number. Another method's value for equal ones is not this one's. */
  readonly maker: string | undefined;
  readonly load: () => unknown;
  /** Set while `load` runs, if a transaction of the method's own is rolled back. */
  isUndone?: boolean;
}

/** What is stored is the maker, a line break, and the codec's text. */
export function textOf(value: unknown, { maker = '' }: Lookup, codec: Codec): string {
  return `${maker}\n${codec.encode(value)}`;
}

/** Each caller gets a copy of its own. Gives nothing for a text that this caller cannot use. */
export function valueIn(text: string, { maker }: Lookup, codec: Codec): { readonly value: unknown } | undefined {
  const end = text.indexOf('\n');
  if (maker !== undefined && maker !== text.slice(0, end)) return undefined;
  try {
    return { value: codec.decode(text.slice(end + 1)) };
  } catch {
    // Another version of the program has stored it.
    return undefined;
  }
}
