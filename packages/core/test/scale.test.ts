import { describe, expect, it } from '@jest/globals';
import { all, bean, type BeanOptions, type BeanSource, named, token } from '@mvc/core';
import { reportOf, started } from './contexts.js';

const LENGTH = 5000;

/** `b0` needs `b1`, and so on to `b5000`, which is left for the test to declare. */
function chain(
  options: BeanOptions<number> = {},
  next: (depth: number) => number | Promise<number> = (depth) => depth + 1,
): BeanSource[] {
  return Array.from({ length: LENGTH }, (_, index) =>
    bean(`b${index}`, { ...options, factory: next, inject: [named(`b${index + 1}`)] }),
  );
}
const END = bean(`b${LENGTH}`, { value: 0 });

describe('a chain of 5,000 beans', () => {
  it('is created and destroyed in order', async () => {
    const destroyed: number[] = [];
    const context = await started([...chain({ destroy: (depth) => destroyed.push(depth) }), END]);

    await context.close();

    expect(destroyed).toEqual(Array.from({ length: LENGTH }, (_, index) => LENGTH - index));
  });

  it.each([{ lazy: true }, { scope: 'prototype' }])('is made by one look-up when each is %j', async (options) => {
    expect((await started([...chain(options), END])).getBean('b0')).toBe(LENGTH);
  });

  it('may be asynchronous', async () => {
    expect((await started([...chain({}, async (depth) => depth + 1), END])).getBean('b0')).toBe(LENGTH);
  });

  it('has the end of its path printed when its last bean is missing', async () => {
    expect(await reportOf(chain())).toMatch(/Needed by {2}… -> b4992\(parameter 1\) -> .* -> b4999\(parameter 1\)\n/);
  });

  it('is reported when it closes into a cycle', async () => {
    expect(await reportOf([...chain(), bean(`b${LENGTH}`, { value: 0, dependsOn: ['b0'] })])).toContain(
      '-> b5000(dependsOn) -> b0\n',
    );
  });

  it('gives the failure of its last bean without 5,000 wrappers', async () => {
    const last = bean(`b${LENGTH}`, { factory: () => Promise.reject(new Error('No.')) });

    expect(await reportOf([...chain(), last])).toBe('The bean "b5000" of context "root" could not be created: No.');
  });
});

it('never walks a provided value', async () => {
  const touched: unknown[] = [];
  const value = new Proxy({}, { get: (_, key) => void touched.push(key), ownKeys: () => (touched.push('keys'), []) });
  const Config = token<object>('Config');
  const context = await started([
    bean(Config, { value }),
    bean('user', { factory: (one, list) => [one, ...list], inject: [Config, all(Config)] }),
  ]);

  expect(context.getBean<object[]>('user').map((each) => each === value)).toEqual([true, true]);
  await context.close();
  expect(touched).toEqual([]);
});
