import { handled, isPromise } from '../../flow/awaitable.js';
import { ConversionError } from '../conversion-error.js';
import { readText, type Texts } from '../read-text.js';
import { isPlainObject, valueAt } from './key-path.js';
import { runOnce } from './run-once.js';
import { choicesOf, type ObjectShape, partOf, type Shape, type TextShape } from './shape.js';

/** The choices that could take a value, the likeliest first. Text stays text where the schema lets it. */
export function likelyChoices(value: unknown, choices: readonly Shape[]): Shape[] {
  const ofKind = (kind: Shape['kind']): Shape[] => choices.filter((choice) => choice.kind === kind);
  if (isPlainObject(value)) {
    return [...ofKind('unknown'), ...likelyObjects(value, choices), ...(isByIndex(value) ? ofKind('list') : [])];
  }
  if (Array.isArray(value) && ofKind('list').length > 0) return [...ofKind('unknown'), ...ofKind('list')];
  if (!isTexts(value)) return [];
  const texts = choices.filter((choice) => choice.kind === 'text' && takes(choice, value));
  const keepsText = (choice: Shape): boolean =>
    choice.kind === 'text' && typeof textAs(choice, value)?.value === 'string';
  return [
    ...ofKind('unknown'),
    ...texts.filter(keepsText),
    ...texts.filter((choice) => !keepsText(choice)),
    ...ofKind('list'),
  ];
}

/** Asks each choice by itself, and puts those last that refuse the text or cannot tell. */
export function surestFirst(choices: readonly Shape[], value: unknown): Shape[] {
  const isSure = (choice: Shape): boolean => {
    if (choice.kind !== 'text' || !choice.schema || !isTexts(value)) return choice.kind !== 'unknown';
    const result = handled(runOnce(choice.schema, textAs(choice, value)?.value, false));
    return isPromise(result) || !result.issues;
  };
  const sure = choices.length > 1 ? choices.filter(isSure) : [];
  return [...sure, ...choices.filter((choice) => !sure.includes(choice))];
}

/** The objects among the choices whose discriminators have the value's own. */
export function agreeingObjects(value: Readonly<Record<string, unknown>>, choices: readonly Shape[]): ObjectShape[] {
  const objects = choices.filter((choice) => choice.kind === 'object');
  return objects.filter((choice) =>
    [...choice.fields()].every(([name, field]) => {
      const isDiscriminator = objects.every((other) => hasLiterals(other.fields().get(name)));
      return !isDiscriminator || field.hasFallback || agrees(field, valueAt(value, [name]));
    }),
  );
}

/** Those that have a place for most of what was sent. */
function likelyObjects(value: Readonly<Record<string, unknown>>, choices: readonly Shape[]): Shape[] {
  const agreeing = agreeingObjects(value, choices);
  const sent = Object.keys(value).filter((name) => (value[name] ?? '') !== '');
  const leftOver = agreeing.map((choice) => sent.filter((name) => !partOf(choice, name)).length);
  return agreeing.filter((_, index) => leftOver[index] === Math.min(...leftOver));
}

function hasLiterals(shape: Shape | undefined): boolean {
  return shape !== undefined && choicesOf(shape).every((choice) => choice.kind === 'text' && choice.literals);
}

function agrees(discriminator: Shape, value: unknown): boolean {
  if ((value ?? '') === '' && (discriminator.optional || discriminator.nullable)) return true;
  // A box that is not ticked sends nothing.
  return choicesOf(discriminator).some((choice) => choice.kind === 'text' && takes(choice, value ?? false));
}

function takes(shape: TextShape, value: unknown): boolean {
  const read = isTexts(value) ? textAs(shape, value)?.value : value;
  return read !== undefined && (shape.literals?.includes(read) ?? true);
}

export function textAs({ type }: TextShape, texts: Texts): { readonly value: unknown } | undefined {
  try {
    return { value: readText(type, texts) };
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/** What was gathered for a place that may be a list or a map. */
export function isByIndex(value: unknown): value is Record<string, unknown> {
  const keys = isPlainObject(value) ? Object.keys(value) : [];
  return keys.length > 0 && keys.every((key) => /^\d+$/.test(key));
}

export function isTexts(value: unknown): value is Texts {
  return (
    typeof value === 'string' ||
    (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string'))
  );
}
