import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { Component } from '@mvc/core';
import {
  Controller,
  Field,
  GetMapping,
  HttpMessageConverter,
  Model,
  ModelAndView,
  ResponseEntity,
  RestController,
  startWebApp,
  WebMvcConfigurer,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { afterTest } from '../clean-up.js';
import { configFor, EchoViews, outcome } from './apps.js';

/** Serves each result over a socket, where only the copier runs. Gives a function that fetches the one at an index. */
async function serve(results: readonly (readonly [returns: unknown, value: unknown])[], beans = []) {
  const controllers = results.map(([returns, value], index) => {
    @RestController()
    class Results {
      @GetMapping({ path: `/${index}`, returns }) show() {
        return value;
      }
    }
    return Object.defineProperty(Results, 'name', { value: `Results${index}` });
  });
  const app = await startWebApp(configFor([...controllers, ...beans]));
  afterTest(() => app.close());
  return async (index = 0, headers = {}) => {
    const response = await fetch(`${app.url}/${index}`, { headers });
    return response.ok ? response.text() : response.status;
  };
}

const User = z.object({ id: z.int() });
const row = { id: 1, passwordHash: 'secret' };

describe('what cannot be filtered', () => {
  it.each([
    ['a promise', z.promise(User)],
    ['a promise of zod 3', z3.promise(z3.object({ id: z3.number() }))],
    ['a promise in a field', z.object({ user: z.promise(User) })],
    ['a promise of valibot', v.promise()],
  ])('is refused at the start: %s', async (_, returns) => {
    await expect(serve([[returns, row]])).rejects.toThrow('is a promise');
  });

  it.each([
    ['zod', z.custom()],
    ['zod 3', z3.custom(() => true)],
    ['valibot', v.custom(() => true)],
    ['an instance', z.instanceof(Object)],
  ])('is refused when it has members, for a custom schema of %s', async (_, returns) => {
    const get = await serve([
      [returns, row],
      [returns, [row]],
      [returns, ['a', 1]],
    ]);

    expect([await get(0), await get(1), await get(2)]).toEqual([500, 500, '["a",1]']);
  });

  it.each([z.any(), z.unknown(), v.any(), type('unknown'), Object])(
    'is sent where anything is declared (%#)',
    async (any) => {
      expect(await (await serve([[any, row]]))()).toBe(JSON.stringify(row));
    },
  );
});

describe("a copy is what the library's own parse gives", () => {
  /** A sketch of a schema, and a value for it that has more members than it declares. */
  const { sample } = fc.letrec((tie) => ({
    sample: fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('object'), tie('list'), tie('both'), tie('either')),
    leaf: fc.integer({ min: 0, max: 9 }).map((value) => ({ sketch: { kind: 'number' }, value })),
    list: tie('sample').map(({ sketch, value }) => ({ sketch: { kind: 'list', of: [sketch] }, value: [value] })),
    object: fc.tuple(fc.boolean(), fc.constantFrom('a', 'b'), tie('sample')).map(([isLoose, name, field]) => ({
      sketch: { kind: isLoose ? 'loose' : 'object', name, of: [field.sketch] },
      value: { [name]: field.value, other: { x: 1 } },
    })),
    both: fc.tuple(tie('object'), tie('object')).map(([first, second]) => ({
      sketch: { kind: 'both', of: [first.sketch, { ...second.sketch, name: 'c' }] },
      value: { ...first.value, c: second.value[second.sketch.name] },
    })),
    either: fc.tuple(tie('object'), tie('object')).map(([first, second]) => ({
      sketch: { kind: 'either', of: [{ ...first.sketch, name: 'absent' }, second.sketch] },
      value: second.value,
    })),
  }));

  const zod = (z) => ({
    number: () => z.number(),
    list: (item) => z.array(item),
    object: (fields) => z.object(fields),
    loose: (fields) => z.object(fields).passthrough(),
    both: (a, b) => a.and(b),
    either: (a, b) => a.or(b),
  });

  it.each([
    ['zod 3', zod(z3)],
    ['zod 4', zod(z)],
    [
      'valibot',
      {
        number: v.number,
        list: v.array,
        object: v.object,
        loose: v.looseObject,
        both: (a, b) => v.intersect([a, b]),
        either: (a, b) => v.union([a, b]),
      },
    ],
  ])('for %s', async (_, library) => {
    const build = ({ kind, name, of = [] }) =>
      name ? library[kind]({ [name]: build(of[0]) }) : library[kind](...of.map(build));
    const results = fc
      .sample(sample, { seed: 30, numRuns: 150 })
      .map(({ sketch, value }) => [build(sketch), value] as const);
    const get = await serve(results);

    for (const [index, [schema, value]] of results.entries()) {
      const parsed = schema['~standard'].validate(value);
      if (parsed.issues) throw new Error(`Sample ${index} is not valid.`);
      expect([index, JSON.parse(await get(index))]).toEqual([index, parsed.value]);
    }
  });

  it('for arktype, whose objects keep only what they declare', async () => {
    const schema = type({ id: 'number' }).and({ tags: { '[string]': 'string' } });
    const value = { ...row, tags: { a: 'b' } };

    expect(JSON.parse(await (await serve([[schema, value]]))())).toEqual(schema.onDeepUndeclaredKey('delete')(value));
  });
});

describe.each([
  ['zod 3', z3],
  ['zod 4', z],
])('with %s, the copy is that of the choice that a parse takes', (_, z) => {
  const secret = { secret: z.string().optional() };
  const kinds = z.union([z.object({ t: z.literal('a'), ...secret }), z.object({ t: z.literal('b'), id: z.number() })]);
  const kind = z.object({ t: z.enum(['a', 'b']) });
  const [withId, withT] = [z.object({ id: z.number() }), z.object({ t: z.string() })];
  const value = { t: 'b', id: 1, secret: 's' };

  it.each([
    ['an enum and a union', kind.and(kinds), value],
    ['a union and an enum', kinds.and(kind), value],
    ['a field that is missing', z.object({ at: z.instanceof(Date), ...secret }).or(withId), value],
    ['a constraint', z.object({ t: z.string().startsWith('admin'), ...secret }).or(withT), value],
    ['two tuples', z.tuple([withId]).and(z.tuple([withT])), [value]],
    ['a list and a tuple', z.array(withId).and(z.tuple([withT])), [value]],
  ])('for %s', async (_, schema, given) => {
    expect(JSON.parse(await (await serve([[schema, given]]))())).toEqual(schema.parse(given));
  });
});

const zodNode = z.lazy(() =>
  z.union(['a', 'b'].map((name) => z.object({ next: zodNode.optional(), [name]: z.array(z.int()) }))),
);
const valibotChoices = (next) =>
  v.union(['a', 'b'].map((name) => v.object({ next: v.optional(next), [name]: v.array(v.number()) })));
const valibotNode = v.lazy(() => valibotChoices(valibotNode));
const valibotNodeByValue = v.lazy((_value) => valibotChoices(valibotNodeByValue));

it.each([zodNode, valibotNode, valibotNodeByValue])(
  'reads each part of a recursive union a bounded number of times (%#)',
  async (Node) => {
    let reads = 0;
    const nested = (depth: number) => {
      const next = depth > 0 ? nested(depth - 1) : undefined;
      return {
        b: [],
        get next() {
          reads++;
          return next;
        },
      };
    };

    expect(await (await serve([[Node, nested(16)]]))()).toBe(
      `${'{"next":'.repeat(16)}{"b":[]}${',"b":[]}'.repeat(16)}`,
    );
    expect(reads).toBeLessThan(17 * 10);
  },
);

it('gives a converter an instance of the declared class, with no undeclared field', async () => {
  class Book {
    @Field(String) title = 'Emma';
    cost = 3;
    get margin() {
      return 'secret';
    }
  }
  class BookText extends HttpMessageConverter {
    readonly mediaTypes = ['text/x-book'];
    override canWrite = (value: unknown) => value instanceof Book;
    override write = ({ title, cost, margin }: Book) => `${title} ${cost} ${margin}`;
  }
  @Component()
  class Converters extends WebMvcConfigurer {
    override extendMessageConverters(converters: HttpMessageConverter[]) {
      converters.push(new BookText());
    }
  }

  const get = await serve([[Book, new Book()]], [Converters]);

  expect([await get(0, { accept: 'text/x-book' }), await get()]).toEqual([
    'Emma undefined undefined',
    '{"title":"Emma"}',
  ]);
});

describe('a promise', () => {
  const failing = () => Promise.reject(new Error('The store is down.'));

  @Controller()
  class Later {
    @GetMapping('/model') model(model: Model) {
      model.addAttribute('user', Promise.resolve('Ann'));
      return 'page';
    }
    @GetMapping('/view') view() {
      return new ModelAndView('page', { user: Promise.resolve('Ann') });
    }
    @GetMapping('/model/failing') modelFailing(model: Model) {
      model.addAttribute('first', failing()).addAttribute('second', failing());
      return 'page';
    }
    @GetMapping('/view/failing') viewFailing() {
      const result = new ModelAndView('page');
      Object.assign(result.model, { slow: sleep(20), failing: failing() });
      return result;
    }
    @GetMapping({ path: '/unused', returns: User }) unused(model: Model) {
      model.addAttribute('unused', failing());
      return row;
    }
    @GetMapping('/ok/failing') async okFailing() {
      const entity = ResponseEntity.ok(failing());
      await sleep(20);
      return entity;
    }
    @GetMapping({ path: '/of', returns: User }) of() {
      return ResponseEntity.of(Promise.resolve(row));
    }
    @GetMapping('/of/nothing') ofNothing() {
      return ResponseEntity.of(Promise.resolve(undefined));
    }
    @GetMapping('/of/failing') ofFailing() {
      return ResponseEntity.of(failing());
    }
  }

  it.each([
    ['/model', { view: 'page', model: { user: 'Ann' } }],
    ['/view', { view: 'page', model: { user: 'Ann' } }],
    ['/model/failing', 500],
    ['/view/failing', 500],
    ['/unused', { id: 1 }],
    ['/ok/failing', 500],
    ['/of', { id: 1 }],
    ['/of/nothing', 404],
    ['/of/failing', 500],
  ])('is awaited at %s', async (path, expected) => {
    await using client = await clientFor(configFor([Later, EchoViews]));

    const response = await client.get(path);

    expect(response.status === 200 ? outcome(response) : response.status).toEqual(expected);
  });
});
