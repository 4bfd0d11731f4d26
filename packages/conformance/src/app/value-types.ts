import { ConversionService, oneOf, type TextType, type ValueType } from '@mvc/core';
import { type ValueOptions } from '@mvc/web';

export const Color = oneOf(['RED', 'GREEN', 'BLUE']);

const conversion = new ConversionService();

/** A day with no time, kept as its text. `Date` would accept a time too. */
export const Day: TextType<string> = {
  expected: 'a day such as 2026-01-31',
  jsonSchema: { type: 'string', format: 'date' },
  parse: (text) => (/^\d{4}-\d\d-\d\d$/.test(text) && conversion.convert(text, Date) ? text : undefined),
};

export function maybe(type: ValueType): ValueOptions {
  return { type, required: false };
}
