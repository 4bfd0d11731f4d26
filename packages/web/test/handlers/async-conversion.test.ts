import { setImmediate as tick } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { Component, Converter, Int } from '@mvc/core';
import {
  BindingResult,
  CookieValue,
  Field,
  GetMapping,
  InitBinder,
  mapOf,
  Model,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestParam,
  RestController,
  WebDataBinder,
} from '@mvc/web';
import { badFields, form, outcome, sharedClient } from './apps.js';

class Kind {
  constructor(readonly name: string) {}
}

async function findKind(id: string) {
  await tick();
  if (id === 'down') throw new Error('The store is down.');
  return id === '1' || id === '2' ? new Kind(id === '1' ? 'cat' : 'dog') : undefined;
}

@Component()
class Kinds extends Converter<Kind> {
  readonly type = Kind;
  convert = findKind;
}

class Pet {
  @Field(Kind) kind?: Kind;
  @Field([Kind]) friends?: Kind[];
  @Field(mapOf(Kind)) foes?: Record<string, Kind>;
  @Field(Int) age?: number;
}

@RestController()
class Pets {
  @GetMapping('/values/{a}')
  values(
    @PathVariable('a') a: Kind,
    @RequestParam('b', { type: [Kind] }) b: Kind[],
    @RequestHeader('c') c: Kind,
    @CookieValue('d') d: Kind,
    @RequestParam('e', { default: '2' }) e: Kind,
  ) {
    return [a, ...b, c, d, e].map(({ name }) => name);
  }

  @PostMapping('/form') form(@ModelAttribute('pet') pet: Pet) {
    return pet;
  }
  @PostMapping('/json') json(@RequestBody() pet: Pet) {
    return pet;
  }

  @InitBinder('edited') async edit(binder: WebDataBinder, model: Model) {
    await tick();
    model.addAttribute('note', 'from the binder');
    binder.registerCustomEditor(
      'age',
      async (text) => (await findKind(text))?.name.length ?? Promise.reject(new Error()),
    );
  }
  @PostMapping('/edited') edited(@ModelAttribute('edited') pet: Pet, result: BindingResult, model: Model) {
    const errors = result.fieldErrors.map(({ field, code, rejectedValue }) => [field, code, rejectedValue]);
    return { pet, errors, note: model.getAttribute('note') };
  }
}

const client = sharedClient([Pets, Kinds]);
const [cat, dog] = [{ name: 'cat' }, { name: 'dog' }];
const headers = { c: '1', cookie: 'd=2' };

it('awaits a converter for every kind of value', async () => {
  expect(outcome(await client().get('/values/1?b=2&b=1', { headers }))).toEqual([
    'cat',
    'dog',
    'cat',
    'cat',
    'dog',
    'dog',
  ]);
});

it.each(['/values/down?b=1', '/values/9?b=1', '/values/1?b=down&b=down'])('answers %s with 400', async (path) => {
  expect((await client().get(path, { headers })).status).toBe(400);
});

it('awaits it in a form and in a body, at any depth', async () => {
  const expected = { kind: cat, friends: [dog, cat], foes: { a: dog } };

  expect(outcome(await client().post('/form', form('kind=1&friends=2&friends=1&foes[a]=2')))).toEqual(expected);
  expect(outcome(await client().post('/json', { json: { kind: '1', friends: ['2', '1'], foes: { a: '2' } } }))).toEqual(
    expected,
  );
});

it('makes each failure an error of its field', async () => {
  expect(badFields(await client().post('/form', form('kind=down&friends[0]=9&foes[a]=down')))).toEqual([
    'foes[a]: typeMismatch',
    'friends[0]: typeMismatch',
    'kind: typeMismatch',
  ]);
  expect(badFields(await client().post('/json', { json: { kind: 'down' } }))).toEqual(['kind: typeMismatch']);
});

it.each([
  ['age=1', { age: 3 }, []],
  ['age=9&kind=1', { kind: cat }, [['age', 'typeMismatch', '9']]],
])("awaits an @InitBinder, which has the handler's model, and its editor, for %s", async (text, pet, errors) => {
  expect(outcome(await client().post('/edited', form(text)))).toEqual({ pet, errors, note: 'from the binder' });
});
