import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { kindOfOutcome } from '../../test/outcome.js';
import { parseDotenv } from './dotenv-format.js';
import { parseProperties } from './properties-format.js';

const parse = (text: string): Record<string, string> => Object.fromEntries(parseProperties(text, 'a.properties')[0]!);
const awkward = fc.constantFrom('a', 'u', '0', 'é', '\\', '=', ':', ' ', '\t', '\n', '#', '!', '"', "'", '`', '{');

describe('the .properties format', () => {
  it.each([
    ['a=1', '1'],
    ['  a : 1  ', '1'],
    ['a 1', '1'],
    ['a', ''],
    ['a==1', '=1'],
    ['a=x # y', 'x # y'],
    ['a=one, \\\n   two', 'one, two'],
    ['a=\\u00e9\\t\\\\', 'é\t\\'],
    ['a=1\\ ', '1 '],
    ['! no\n# no\na=1\na=2', '2'],
    ['a=" x "', ' x '],
    ["a='x'", 'x'],
    ['a=\\"x\\"', '"x"'],
    ['a="x" or "y"', '"x" or "y"'],
    ["a='{0}'", "'{0}'"],
  ])('reads %j', (text, a) => {
    expect(parse(text)).toEqual({ a });
  });

  it('gives back any key and value that were escaped', () => {
    const escape = (text: string): string => text.replace(/[^\w]/g, (mark) => (mark === '\n' ? '\\n' : `\\${mark}`));
    const entry = [fc.string({ unit: awkward, minLength: 1 }), fc.string({ unit: awkward })] as const;
    fc.assert(
      fc.property(
        ...entry,
        (key, value) => void expect(parse(`${escape(key)}=${escape(value)}`)).toEqual({ [key]: value }),
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});

it.each([parseProperties, parseDotenv])('%p gives entries or MVC_BAD_FILE for any text', (parser) => {
  fc.assert(
    fc.property(fc.string({ unit: awkward, maxLength: 40 }), (text) => {
      expect(['value', 'MVC_BAD_FILE']).toContain(kindOfOutcome(() => parser(text, 'file')));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
