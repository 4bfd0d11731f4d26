import type { StandardSchemaV1 } from '@standard-schema/spec';
import { MvcError } from '../errors/mvc-error.js';
import { andThen, type Awaitable, mapInTurn } from '../flow/awaitable.js';
import { runNow } from '../flow/task.js';
import { ConversionError } from './conversion-error.js';
import { itemsOf, ListItems, readText, type Texts } from './read-text.js';
import { outlineOf } from './schemas/outline.js';
import { choicesOf, type Shape } from './schemas/shape.js';
import { shapeOf } from './schemas/shape-of.js';
import { likelyChoices } from './schemas/union-choices.js';
import { validateText } from './schemas/validate-text.js';
import { BUILT_IN_TYPES } from './text-types.js';
import {
  type AbstractClass,
  isListType,
  isSchema,
  isTextType,
  type TextType,
  type ValueOf,
  type ValueType,
} from './value-type.js';

/** Reads instances of a class from text. */
export abstract class Converter<T = unknown> {
  /** The class whose instances it makes. */
  abstract readonly type: AbstractClass<T>;
  /** Gives `undefined`, or throws, when the text is not valid. It is never blank, and is trimmed. It may be async. */
  abstract convert(text: string): Awaitable<T | undefined>;
}

/** Converts text for one type, chosen beforehand. Blank text gives `undefined`, except for strings and lists. */
export type TextReader = (texts: Texts) => unknown;

/** Turns the text of properties, parameters, headers and form fields into typed values. */
export class ConversionService {
  /** @internal */
  parent: ConversionService | undefined;
  readonly #types = new Map<unknown, TextType>();

  /** A service knows its parent's converters too; its own win. */
  constructor(parent?: ConversionService) {
    this.parent = parent;
  }

  /** Teaches it a class. The function gives `undefined`, or throws, when the text is not valid. */
  addConverter<T>(type: AbstractClass<T>, convert: (text: string) => Awaitable<T | undefined>): this {
    this.#types.set(type, { expected: `a valid ${type.name}`, jsonSchema: { type: 'string' }, parse: convert });
    return this;
  }

  /** Throws `MVC_CONVERSION` when the text is not of the type. For a type whose converter is async, await the result. */
  convert<V extends ValueType>(text: string | readonly string[], type: V): ValueOf<V> | undefined {
    const reader = this.readerFor(type);
    if (!reader) throw new MvcError('MVC_NO_CONVERTER', `There is no converter for ${nameOfType(type)}.`);
    return reader(text) as ValueOf<V> | undefined;
  }

  /** The conversion to `type`, ready for repeated use, or `undefined` when there is none. */
  readerFor(type: ValueType): ((text: string | readonly string[]) => unknown) | undefined {
    if (isListType(type)) {
      const item = this.readerFor(type[0]);
      return item && listReader(item, isSchema(type[0]) ? shapeOf(type[0]) : undefined);
    }
    if (isSchema(type)) return schemaReader(type);
    const textType = this.textTypeFor(type);
    return textType && ((texts) => readText(textType, texts));
  }

  /** How a built-in type, or a class with a converter, is read from one text. */
  textTypeFor(type: unknown): TextType | undefined {
    if (isTextType(type)) return type;
    return this.#types.get(type) ?? (this.parent ? this.parent.textTypeFor(type) : BUILT_IN_TYPES.get(type));
  }
}

export function nameOfType(type: unknown): string {
  if (isListType(type)) return `[${nameOfType(type[0])}]`;
  if (isTextType(type)) return type.expected;
  if (isSchema(type)) return 'a schema';
  if (typeof type === 'function') return type.name;
  return String(type);
}

/** A blank keeps its place where the items may be absent, so that lists that belong together stay in step. */
function listReader(item: TextReader, { nullable, optional }: Partial<Shape> = {}): TextReader {
  const withoutBlanks = (values: unknown[]): unknown[] => {
    if (nullable) return values.map((value) => value ?? null);
    return optional ? values : values.filter((value) => value !== undefined);
  };
  return (texts) => andThen(mapInTurn(itemsOf(texts), item), withoutBlanks);
}

function shapeReader(shape: Shape): TextReader {
  const outline = outlineOf(shape);
  if (outline.kind === 'list') {
    const item = outline.item();
    const absent = item.nullable ? null : undefined;
    if (item.nullable || item.optional) {
      return (texts) => itemsOf(texts).map((text) => (isBlankOf(text, item) ? absent : text));
    }
    const isPlain = item.kind === 'text' && !item.hasFallback && !outline.hasFallback;
    return isPlain ? listReader(shapeReader(item)) : (texts) => [...itemsOf(texts)];
  }
  if (outline.kind === 'text' && !outline.hasFallback) return (texts) => readText(outline.type, texts);
  const choices = choicesOf(outline);
  const takesList = choices.some(({ kind }) => kind === 'list');
  const takesBlank = outline.hasFallback || likelyChoices('', choices).length > 0;
  return (texts) => {
    const isList = typeof texts !== 'string' && (texts.length !== 1 || (takesList && texts instanceof ListItems));
    if (isList) return [...texts];
    const text = typeof texts === 'string' ? texts : texts[0];
    return takesBlank || text?.trim() ? text : undefined;
  };
}

function isBlankOf(text: string, item: Shape): boolean {
  return text.trim() === '' && likelyChoices(text, choicesOf(item)).length === 0;
}

function schemaReader(schema: StandardSchemaV1): TextReader {
  const read = shapeReader(shapeOf(schema));
  return (texts) => {
    const input = read(texts);
    if (input === undefined) return undefined;
    const result = runNow(
      validateText(schema, input, 'single value'),
      () => new MvcError('MVC_NO_CONVERTER', 'A schema for a single value must validate synchronously.'),
    );
    if (!result.issues) return result.value;
    const messages = result.issues.map(({ message }) => withoutValue(message, input));
    throw new ConversionError(messages.join(' '));
  };
}

/** Some schema libraries quote what they received. */
export function withoutValue(message: string, value: unknown): string {
  const text = typeof value === 'object' || value === undefined ? '' : String(value);
  if (text === '') return message;
  return message
    .replaceAll(`"${text}"`, '"…"')
    .replaceAll(`'${text}'`, "'…'")
    .replaceAll(`eceived ${text}`, 'eceived …');
}
