import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Int } from './text-types.js';

describe('Int', () => {
  const nearTheLimit = fc.bigInt({ min: -3n, max: 3n }).map((offset) => String(2n ** 53n + offset));
  const digits = fc.oneof(fc.string({ unit: fc.constantFrom(...'00123456789'), maxLength: 20 }), nearTheLimit);
  const noise = fc.constantFrom('', '', '', '', '+', '-', ' ', '.', '/', ':', 'e', '\n', '٣');

  it('reads a sign and digits, if a number holds them exactly, and nothing else', () => {
    fc.assert(
      fc.property(noise, digits, noise, (before, middle, after) => {
        const text = before + middle + after;
        const exact = /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
        const fits = exact !== undefined && exact < 2n ** 53n && exact > -(2n ** 53n);
        expect(Int.parse(text)).toBe(fits ? Number(exact) : undefined);
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
