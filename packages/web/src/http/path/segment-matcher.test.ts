import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { PathPattern } from './path-pattern.js';

describe('a segment with gaps and regular expressions', () => {
  it.each([
    ['/{a}-{b}-{c:\\d+}', /^(?<a>.*)-(?<b>.*)-(?<c>\d+)$/],
    ['/{a:\\d+}{b}-{c:[1x]+}{d}', /^(?<a>\d+)(?<b>.*)-(?<c>[1x]+)(?<d>.*)$/],
    ['/x*{a:1|1-}?{b}1', /^x.*(?<a>1|1-).(?<b>.*)1$/],
  ])('%s captures what one greedy expression would', (text, whole) => {
    const pattern = new PathPattern(text);
    const segments = fc.string({ unit: fc.constantFrom('1', '-', 'x'), minLength: 1, maxLength: 9 });

    fc.assert(
      fc.property(segments, (segment) => {
        const groups = whole.exec(segment)?.groups;
        expect(pattern.match([segment])).toEqual(groups && { ...groups });
      }),
      { seed: 7, numRuns: 1000 },
    );
  });

  it('rejects a long near miss, which one expression could share among five gaps in too many ways to try', () => {
    expect(new PathPattern('/{a}-{b}-{c}-{d}-{e}-{id:\\d+}').match(['-'.repeat(8000)])).toBeUndefined();
  });
});
