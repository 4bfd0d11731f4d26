import { attempt } from '../flow/awaitable.js';
import { ConversionError } from './conversion-error.js';
import { stringType } from './text-types.js';
import type { TextType } from './value-type.js';

/** One text, or the texts of a key that was repeated. */
export type Texts = string | readonly string[];

/** Texts that are known to be the items of a list, so that a single one is not split at its commas. */
export class ListItems extends Array<string> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

/**
 * Strings are kept as they came, repeats joined by commas. Other types take the first text, trimmed; blank is absent.
 * It gives a promise when the type's converter does.
 */
export function readText(type: TextType, texts: Texts): unknown {
  if (type === stringType) return typeof texts === 'string' ? texts : texts.join(',');
  const text = (typeof texts === 'string' ? texts : (texts[0] ?? '')).trim();
  if (text === '') return undefined;
  const refuse = (cause?: unknown): never => {
    throw new ConversionError(`Expected ${type.expected}.`, cause === undefined ? undefined : { cause });
  };
  return attempt(
    () => type.parse(text),
    (value) => (value === undefined ? refuse() : value),
    refuse,
  );
}

/** The items of a list: repeated texts as they are, or a single text split at its commas. */
export function itemsOf(texts: Texts): readonly string[] {
  if (typeof texts !== 'string' && texts.length !== 1) return texts;
  const text = typeof texts === 'string' ? texts : (texts[0] ?? '');
  if (text === '') return [];
  return texts instanceof ListItems ? texts : text.split(',').map((item) => item.trim());
}
