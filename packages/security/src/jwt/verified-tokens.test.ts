import { afterEach, expect, it, jest } from '@jest/globals';
import { VerifiedTokens } from './verified-tokens.js';

const key = {};
const claims = { exp: 2 ** 32 };

afterEach(() => void jest.useRealTimers());

it('knows a token only under the key that verified it', () => {
  const tokens = new VerifiedTokens();
  tokens.offer('a', key, claims);

  expect([tokens.claimsOf('a', key), tokens.claimsOf('a', {})]).toEqual([claims, undefined]);
});

it('keeps what it has when it fills up again at once, and makes room ten seconds later', () => {
  jest.useFakeTimers();
  const tokens = new VerifiedTokens();
  const names = Array.from({ length: 2500 }, (_, index) => String(index));
  const known = () => names.filter((name) => tokens.claimsOf(name, key));

  for (const name of names) tokens.offer(name, key, claims);
  expect(known()).toEqual(names.slice(1000, 2000));

  jest.advanceTimersByTime(10_000);
  tokens.offer('2499', key, claims);
  expect(known()).toEqual(['2499']);
});
