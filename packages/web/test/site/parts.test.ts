import { readdirSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import { Int } from '@mvc/core';
import {
  Field,
  ModelAttribute,
  MultipartFile,
  type MultipartOptions,
  PostMapping,
  RequestParam,
  RequestPart,
  RestController,
} from '@mvc/web';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { folderWith } from '../clean-up.js';
import { eventually, site } from './site.js';

type Parts = [name: string, value: string | File][];

/** Sends the parts as a browser's script does, to a handler with this one argument. */
async function send(argument, parts: Parts, handle = (value) => ({ value }), multipart: MultipartOptions = {}) {
  @RestController()
  class Uploads {
    @PostMapping({ path: '/', args: [argument] })
    take(value) {
      return handle(value);
    }
  }
  const { app } = await site({ beans: [Uploads], multipart });
  const body = new FormData();
  for (const [name, value] of parts) body.append(name, value);
  const response = await fetch(app.url, { method: 'POST', body });
  return response.ok ? response.json() : response.status;
}

describe('a part with no type', () => {
  class Meta {
    @Field(Int) year?: number;
  }
  const schema = z.object({ year: z.int() });

  it.each([
    ['a schema', schema, '{"year":1815}', { value: { year: 1815 } }],
    ['a form class', Meta, '{"year":1815,"other":1}', { value: { year: 1815 } }],
    ['a list', [Meta], '[{"year":1}]', { value: [{ year: 1 }] }],
    ['a number', Int, '1815', { value: 1815 }],
    ['a date', Date, '2026-01-31', { value: '2026-01-31T00:00:00.000Z' }],
    ['a schema of text', z.string().min(2), '{a', { value: '{a' }],
    ['a schema of a number', z.number(), '7', { value: 7 }],
    ['a schema that it does not fit', schema, '{"year":"x"}', 400],
    ['a schema, when it is no JSON', schema, 'year=1', 400],
    ['any object', Object, '{"year":1815}', 415],
  ])('is read by the type of its parameter: %s', async (_, type, text, expected) => {
    expect(await send(RequestPart('meta', type), [['meta', text]])).toEqual(expected);
  });
});

describe.each([
  ['zod', z.file().max(5), (cover) => z.object({ title: z.string(), cover })],
  ['valibot', v.pipe(v.file(), v.maxSize(5)), (cover) => v.object({ title: v.string(), cover })],
  ['arktype', type('File').narrow(({ size }) => size <= 5), (cover) => type({ title: 'string', cover })],
])('a file schema of %s', (_, schema, formOf) => {
  const file = (text: string) => new File([text], 'a.txt', { type: 'text/plain' });
  const shown = async (cover: File) => [cover.name, cover.type, await cover.text()];
  class Book {
    @Field(schema) cover?: File;
  }

  it.each([
    ['a form schema', ModelAttribute('book', formOf(schema)), ({ cover }) => shown(cover)],
    ['a form class', ModelAttribute('book', Book), ({ cover }) => shown(cover)],
    ['a part', RequestPart('cover', schema), shown],
    ['a parameter', RequestParam('cover', { type: schema }), shown],
  ])('is bound and checked in %s', async (_, argument, handle) => {
    const sending = (...cover: Parts) =>
      send(argument, [['title', 'Emma'], ...cover], handle, { fileSizeThreshold: 2 });

    expect(await sending(['cover', file('small')])).toEqual(['a.txt', 'text/plain', 'small']);
    expect([await sending(['cover', file('too large')]), await sending(['cover', 'text']), await sending()]).toEqual([
      400, 400, 400,
    ]);
  });
});

it('keeps no more of a request in memory than the threshold, however many files it has', async () => {
  const directory = folderWith({});
  const parts: Parts = Array.from({ length: 10 }, (_, n) => ['f', new File([String(n).repeat(30)], `${n}.txt`)]);
  const handle = async (files: MultipartFile[]) => ({
    onDisk: readdirSync(directory).length,
    text: (await Promise.all(files.map((each) => each.bytes()))).join(''),
  });

  expect(
    await send(RequestParam('f', { type: [MultipartFile] }), parts, handle, { directory, fileSizeThreshold: 100 }),
  ).toEqual({ onDisk: 7, text: parts.map((_, n) => String(n).repeat(30)).join('') });
  await eventually(() => expect(readdirSync(directory)).toEqual([]));
});
