import { describe, expect, it } from '@jest/globals';
import { LocalDate } from '@mvc/core';
import { openApi } from '@mvc/openapi';
import { GetMapping, RestController, startWebApp } from '@mvc/web';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { type } from 'arktype';
import fc from 'fast-check';
import { z } from 'zod';

/** An app with a route for each result, its document, and its warnings. */
async function serve(results: readonly (readonly [returns: unknown, value?: unknown])[]) {
  const controllers = results.map(([returns, value], index) => {
    @RestController()
    class Results {
      @GetMapping({ path: `/${index}`, returns }) show() {
        return value;
      }
    }
    return Object.defineProperty(Results, 'name', { value: `Results${index}` });
  });
  const warnings: string[] = [];
  const app = await startWebApp({
    server: { host: '127.0.0.1', port: 0 },
    shutdown: { signals: false },
    logging: { level: 'warn', stream: { write: (line) => warnings.push(JSON.parse(line).msg) } },
    servlets: [{ name: 'api', beans: [...controllers, openApi({ info: { title: 'Test', version: '1' } })] }],
  });
  const get = (path: string | number) => fetch(`${app.url}/${path}`);
  const document = await (await get('openapi.json')).json();
  const contentOf = (index: number) => document.paths[`/${index}`].get.responses[200].content;
  return { get, document, contentOf, warnings, [Symbol.asyncDispose]: () => app.close() };
}

it('describes the responses that are really sent, for generated schemas', async () => {
  const leaves = [
    [z.number(), 1],
    [z.date(), new Date(0)],
    [z.enum(['a', 'b']), 'b'],
    [z.string().nullable(), null],
  ];
  const absent = [
    z.string().default('x'),
    z.number().optional(),
    z.string().prefault('x'),
    z.int().catch(1),
    z.bigint().default(1n),
    z.array(z.int()).default([]),
  ];
  const { sample } = fc.letrec((tie) => ({
    sample: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      tie('object'),
      tie('list'),
      tie('both'),
      tie('either'),
    ),
    list: tie('sample').map(([item, value]) => [z.array(item), [value]]),
    object: fc
      .tuple(fc.constantFrom(z.object, z.strictObject, z.looseObject), tie('sample'), fc.constantFrom(...absent))
      .map(([object, [field, value], unset]) => [
        object({ field, unset }),
        { field: value, ...(object !== z.strictObject && { other: 1 }) },
      ]),
    both: fc
      .tuple(tie('object'), tie('sample'))
      .map(([[first, value], [more, other]]) => [first.and(z.object({ more })), { ...value, more: other }]),
    either: tie('object').map(([second, value]) => [z.object({ never: z.int() }).or(second), value]),
  }));
  const results = [
    [Date, new Date(0)],
    [[LocalDate], [new LocalDate(2026, 1, 31)]],
    [type({ a: 'number = 1' }), {}],
    [Number, 1],
    [Boolean, true],
    ...fc.sample(sample, { seed: 30, numRuns: 120 }).filter(([, value]) => typeof value === 'object' && value),
  ];
  await using app = await serve(results);
  const ajv = new Ajv2020({ strict: false, validateFormats: false });

  expect(await new Validator().validate(structuredClone(app.document))).toEqual({ valid: true });
  for (const index of results.keys()) {
    const response = await app.get(index);
    const mediaType = response.headers.get('content-type').split(';')[0];
    expect([index, response.status, Object.keys(app.contentOf(index))]).toEqual([index, 200, [mediaType]]);
    const { schema } = app.contentOf(index)[mediaType];
    const check = ajv.compile({ ...schema, components: app.document.components });
    const body = await response.json();
    check(body);
    expect(check.errors && JSON.stringify({ schema, body })).toBeNull();
    expect(check(() => {})).toBe(false);
  }
});

describe('a schema', () => {
  it('is described when another has its id', async () => {
    const [first, second] = [
      z.object({ a: z.int() }).meta({ id: 'Twin' }),
      z.object({ b: z.int() }).meta({ id: 'Twin' }),
    ];

    await using app = await serve([[z.object({ first, second })]]);

    const fieldsOf = ({ $ref }) => Object.keys(app.document.components.schemas[$ref.split('/').at(-1)].properties);
    const { properties } = app.contentOf(0)['application/json'].schema;
    expect([fieldsOf(properties.first), fieldsOf(properties.second), app.warnings]).toEqual([['a'], ['b'], []]);
  });

  it('is one component, also where it stands beside a default', async () => {
    const User = z.object({ id: z.int() }).meta({ id: 'User' });

    await using app = await serve([[z.object({ user: User, page: z.int().default(1) })], [User]]);

    expect(Object.keys(app.document.components.schemas).filter((name) => name.startsWith('User'))).toEqual(['User']);
  });

  it('that cannot be described is a warning', async () => {
    const broken = z.object({ a: z.int() });
    broken._zod.toJSONSchema = () => {
      throw new Error('No way.');
    };

    await using app = await serve([[broken]]);

    expect(app.warnings).toEqual([expect.stringMatching(/^MVC_UNDESCRIBED_SCHEMA .*No way/s)]);
  });

  it('is looked at a bounded number of times, however many others and routes refer to it', async () => {
    const looksFor = async (count: number) => {
      let looks = 0;
      const next = (index: number) => z.lazy(() => (looks++, schemas[index % count])).optional();
      const schemas = Array.from({ length: count }, (_, index) => {
        const schema = z.object({ a: next(index + 1), b: next(index + 7) }).meta({ id: `S${count}x${index}` });
        const { def } = schema._zod;
        Object.defineProperty(def, 'type', { get: () => (looks++, 'object') });
        return schema;
      });
      await using app = await serve(Array.from({ length: count * 2 }, (_, index) => [schemas[index % count], {}]));
      const once = looks;
      await (await app.get('openapi.json')).text();
      expect([Object.keys(app.document.components.schemas).filter((name) => /^S\d/.test(name)).length, looks]).toEqual([
        count,
        once,
      ]);
      return looks;
    };

    expect(await looksFor(100)).toBeLessThan((await looksFor(10)) * 15);
  });
});
