import { setTimeout } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { clientOf } from '../dispatch/serve.js';
import { ChildApp } from './child-app.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const ZODS = ['zod4', 'early4', 'zod3'];

let client: ReturnType<typeof clientOf>;
beforeAll(async () => {
  client = clientOf((await ChildApp.start('schema-app')).url);
});

/** It can be told only by a process that is still alive. */
async function runsOnceSettled() {
  await setTimeout(50);
  return Number(await client.answer('/runs'));
}

describe('an async function in a schema that throws', () => {
  it.each([...ZODS, 'mini', 'valibot'])('runs once and gives 500 for a body and a form of %s', async (library) => {
    expect(await client.answer(`POST /body/${library}/one`, JSON_TYPE, '{"a":"x"}')).toBe(500);
    expect(await client.answer(`POST /form/${library}`, FORM, 'a=x')).toBe(500);
    expect(await runsOnceSettled()).toBe(2);
  });

  it.each(
    ZODS.flatMap((library) =>
      ['transform', 'fields', 'chain', 'union', 'thrown', 'key'].map((name) => `${library}/${name}`),
    ),
  )('leaves the process alive in %s', async (path) => {
    expect(await client.answer(`POST /body/${path}`, JSON_TYPE, '{"a":"x","b":"y"}')).toBe(500);
    expect(await runsOnceSettled()).toBeGreaterThan(0);
  });

  it.each(['zod4', 'zod3'])('leaves the process alive in a parameter of %s', async (library) => {
    expect(await client.answer(`POST /parameter/${library}?a=x`)).toBe(500);
    expect(await runsOnceSettled()).toBeGreaterThan(0);
  });

  it('leaves the process alive when the handler drops the promise of the body', async () => {
    expect(await client.answer('POST /dropped', JSON_TYPE, '{"a":"x"}')).toBe('answered');
    expect(await client.answer('POST /dropped', { ...JSON_TYPE, 'content-length': '2000000' })).toBe('answered');
    expect(await runsOnceSettled()).toBe(1);
  });
});

it('lets go of the promises and streams in a result that it refuses', async () => {
  expect([await client.answer('/unsendable'), await client.answer('/twice')]).toEqual([500, 500]);
  expect(await runsOnceSettled()).toBe(2);
});

describe('a megabyte of JSON, under a heap of 256 MB', () => {
  const many = (item: string, size = 1_000_000) =>
    Array(Math.floor(size / (item.length + 1)))
      .fill(item)
      .join();
  const GOOD = '{"a":"","b":"","c":""}';
  const post = async (path: string, body: string) => {
    const { status, text } = await client.send(`POST /body/${path}`, JSON_TYPE, body);
    return status === 400 ? [JSON.parse(text).errors.length, JSON.parse(text).errors[0].field] : text;
  };

  it.each([...ZODS, 'mini', 'valibot', 'arktype'])(
    'is refused by its first bad items, or passes, with %s',
    async (library) => {
      expect(await post(`${library}/list`, `[${many('{}')}]`)).toEqual([1000, '[0].a']);
      expect(await post(`${library}/list`, `[${many(GOOD, 230_000)},${many('{}', 800_000)}]`)).toEqual([
        1000,
        '[10000].a',
      ]);
      expect(await post(`${library}/list`, `[${many(GOOD, 230_000)},{"a":"","b":""}]`)).toEqual([1, '[10000].c']);
      expect(await post(`${library}/list`, `[${many(GOOD)}]`)).toBe('valid');
    },
  );

  it.each(ZODS.flatMap((library) => [`${library}/preprocessed`, `${library}/caught`]))(
    'is refused, or passes, in %s',
    async (path) => {
      expect(await post(path, `[${many('{}')}]`)).toEqual([1000, '[0].a']);
      expect(await post(path, `[${many(GOOD)}]`)).toBe('valid');
    },
  );

  it.each(ZODS)('is refused in a refined member, a union and a map of %s', async (library) => {
    const entries = Array.from({ length: 90_000 }, (_, index) => `"${index}":{}`);

    expect(await post(`${library}/short`, `{"items":[${many('""')}]}`)).toEqual([1000, 'items[0]']);
    expect(await post(`${library}/short`, `{"items":[${many('"a@b.org"')}]}`)).toBe('valid');
    expect(await post(`${library}/either`, `[${many('0')}]`)).toEqual([1000, '[0]']);
    expect(await post(`${library}/either`, `[${many('1')}]`)).toBe('valid');
    expect(await post(`${library}/map`, `{${entries.join()}}`)).toEqual([1000, '[0].a']);
  });
});
