import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { kindOfOutcome } from '../../test/outcome.js';
import { matchesProfiles } from './profile-expression.js';

const ACTIVE = ['dev', 'eu'];
const matches = (expression: string): boolean => matchesProfiles(expression, (profile) => ACTIVE.includes(profile));

describe('a profile expression', () => {
  it.each([
    ['', 'lacks a profile name'],
    ['dev &', 'lacks a profile name'],
    ['(dev', 'lacks a closing parenthesis'],
    ['dev)', 'has a stray ")"'],
    ['dev & eu | prod', 'mixes & and | without parentheses'],
  ])('refuses "%s"', (expression, why) => {
    expect(() => matches(expression)).toThrow(new Error(`The profile expression "${expression}" ${why}.`));
  });

  it('refuses nesting that would overflow the stack', () => {
    expect(() => matches('('.repeat(50_000))).toThrow('is nested over the limit of 100 levels');
  });

  it('has the value of the formula that it spells', () => {
    type Formula = { text: string; value: boolean };
    const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
      formula: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom('dev', 'eu', 'prod', 'us').map((text) => ({ text, value: ACTIVE.includes(text) })),
        tie('formula').map(({ text, value }) => ({ text: `!${text}`, value: !value })),
        fc
          .tuple(fc.constantFrom(' & ', '|'), fc.array(tie('formula'), { minLength: 1, maxLength: 3 }))
          .map(([operator, parts]) => ({
            text: `(${parts.map(({ text }) => text).join(operator)})`,
            value: operator === '|' ? parts.some(({ value }) => value) : parts.every(({ value }) => value),
          })),
      ),
    }));
    fc.assert(
      fc.property(formula, ({ text, value }) => void expect(matches(text)).toBe(value)),
      { seed: 1, numRuns: 500 },
    );
  });

  it('gives a boolean or MVC_BAD_PROFILE for any text', () => {
    const text = fc.string({ unit: fc.constantFrom('dev', 'x', ' ', '!', '&', '|', '(', ')', '\n', 'é') });
    fc.assert(
      fc.property(
        text,
        (expression) => void expect(['value', 'MVC_BAD_PROFILE']).toContain(kindOfOutcome(() => matches(expression))),
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});
