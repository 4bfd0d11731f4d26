import { describe, expect, it } from '@jest/globals';
import { bean, Int, LocalDate, StaticMessageSource } from '@mvc/core';
import {
  BindingResult,
  Field,
  GetMapping,
  ModelAttribute,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  validateForm,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { configFor, form, outcome } from './apps.js';
import { LIBRARIES } from './schema-libraries.js';

async function post(schema, text: string, path = '/', beans = []) {
  @RestController()
  class Forms {
    @PostMapping('/') bind(@ModelAttribute('it', schema) value: object) {
      return value;
    }
    @PostMapping('/codes') codes(@ModelAttribute('it', schema) _: object, { fieldErrors }: BindingResult) {
      return fieldErrors;
    }
  }
  await using client = await clientFor(configFor([Forms, ...beans]));
  return (await client.post(path, form(text))).json();
}

describe.each(Object.entries(LIBRARIES))('with %s', (_, build) => {
  const quantities = { list: { nullable: 'number' } } as const;

  it('a blank keeps its place in a list of nullable numbers', async () => {
    @RestController()
    class Rows {
      @GetMapping('/') rows(@RequestParam('qty', { type: build(quantities) }) qty: unknown) {
        return qty;
      }
      @GetMapping('/each') each(@RequestParam('qty', { type: [build(quantities.list)] }) qty: unknown) {
        return qty;
      }
    }
    await using client = await clientFor(configFor([Rows]));

    expect(await post(build({ object: { qty: quantities } }), 'qty=&qty=5&qty=7')).toEqual({ qty: [null, 5, 7] });
    expect(outcome(await client.get('/?qty=5&qty=&qty=7'))).toEqual([5, null, 7]);
    expect(outcome(await client.get('/each?qty=&qty=5'))).toEqual([null, 5]);
  });
});

const zod = (z) =>
  z.object({
    age: z.number().int().min(18).max(99),
    name: z.string().min(3).max(5),
    mail: z.string().email(),
    code: z.string().regex(/^\d+$/),
    tags: z.array(z.string()).max(1),
  });

describe.each([
  ['zod 3', zod(z3)],
  ['zod 4', zod(z)],
  [
    'valibot',
    v.object({
      age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(99)),
      name: v.pipe(v.string(), v.minLength(3), v.maxLength(5)),
      mail: v.pipe(v.string(), v.email()),
      code: v.pipe(v.string(), v.regex(/^\d+$/)),
      tags: v.pipe(v.array(v.string()), v.maxLength(1)),
    }),
  ],
  [
    'arktype',
    type({
      age: '18 <= number.integer <= 99',
      name: '3 <= string <= 5',
      mail: 'string.email',
      code: /^\d+$/,
      tags: 'string[] <= 1',
    }),
  ],
])('the errors of %s', (_, schema) => {
  const sent = (change: string) =>
    ['age=20', 'name=Ann', 'mail=a@example.com', 'code=1', 'tags=a']
      .map((each) => (each.split('=')[0] === change.split('=')[0] ? change : each))
      .join('&');

  it.each([
    ['age=', 'required', []],
    ['age=17', 'constraint.min', [18]],
    ['age=100', 'constraint.max', [99]],
    ['name=An', 'constraint.minLength', [3]],
    ['name=Annika', 'constraint.maxLength', [5]],
    ['mail=a', 'constraint.email', []],
    ['code=x', 'constraint.pattern', expect.anything()],
    ['tags=a&tags=b', 'constraint.maxItems', [1]],
  ])('for %s have the key %s before the bare one', async (change, key, args) => {
    const field = change.split('=')[0];

    const [error, ...more] = await post(schema, sent(change), '/codes');

    expect([error.field, error.code, error.args, more]).toEqual([field, 'invalid', args, []]);
    expect([error.codes[0], ...error.codes.slice(-2)]).toEqual([`invalid.it.${field}`, key, 'invalid']);
  });

  it('are translated by one text for every field', async () => {
    const messages = new StaticMessageSource({ required: 'Fehlt.', 'constraint.minLength': 'Mindestens {0} Zeichen.' });

    const { errors } = await post(schema, sent('age=').replace('Ann', 'A'), '/', [
      bean('messageSource', { value: messages }),
    ]);

    expect(errors).toEqual([
      { field: 'age', code: 'invalid', message: 'Fehlt.' },
      { field: 'name', code: 'invalid', message: 'Mindestens 3 Zeichen.' },
    ]);
  });
});

class Visit {
  @Field() day?: LocalDate;
  @Field(z.string().trim().min(2)) name = '';
  @Field(Int) minutes = 10;
}

it('binds a LocalDate from a form, a body and a parameter, and sends the same day', async () => {
  @RestController()
  class Visits {
    @PostMapping({ path: '/', returns: Visit }) json(@RequestBody() visit: Visit) {
      return visit;
    }
    @GetMapping('/') day(@RequestParam('day') day: LocalDate) {
      return [day.month, day.day];
    }
  }
  await using client = await clientFor(configFor([Visits]));
  const visit = { day: '2026-03-01', name: 'Leo', minutes: 10 };

  expect(await post(Visit, 'day=2026-03-01&name=Leo')).toEqual(visit);
  expect(outcome(await client.post('/', { json: visit }))).toEqual(visit);
  expect(outcome(await client.get('/?day=2026-03-01'))).toEqual([3, 1]);
  expect((await client.get('/?day=2026-03-01T23:00-05:00')).status).toBe(400);
});

describe('validateForm', () => {
  const short = { validate: async ({ minutes }, errors) => minutes < 15 && errors.rejectValue('minutes', 'short') };

  it("runs the fields' schemas, and then the validators", async () => {
    const errors = await validateForm(Object.assign(new Visit(), { name: 'L' }), short);

    expect(errors.fieldErrors.map(({ field, codes }) => [field, codes[0]])).toEqual([
      ['name', 'invalid.visit.name'],
      ['minutes', 'short.visit.minutes'],
    ]);
  });

  it("puts the schemas' output in the form", async () => {
    const visit = Object.assign(new Visit(), { name: ' Leo ' });

    expect([(await validateForm(visit)).hasErrors(), visit.name]).toEqual([false, 'Leo']);
  });

  it('refuses what is no form', async () => {
    await expect(validateForm({ name: '' })).rejects.toMatchObject({ code: 'MVC_BAD_PARAMETER' });
  });
});
