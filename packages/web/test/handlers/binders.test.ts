import { expect, it } from '@jest/globals';
import { bean, Int, MessageSource, StaticMessageSource } from '@mvc/core';
import {
  BindingResult,
  ControllerAdvice,
  Field,
  GetMapping,
  InitBinder,
  Model,
  ModelAttribute,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  SessionAttributes,
  Validated,
  Validator,
  WebDataBinder,
} from '@mvc/web';
import { z } from 'zod';
import { badFields, form, outcome, sharedClient } from './apps.js';

class Address {
  @Field() city?: string;
  @Field(Int) zip?: number;
}

class Member {
  @Field() name?: string;
  @Field() role: string = 'reader';
  @Field() joined?: Date;
  @Field() address?: Address;
}

class FreeName extends Validator<{ name: string }> {
  async validate({ name }: { name: string }, errors: BindingResult): Promise<void> {
    if (name.toLowerCase() === 'root') errors.rejectValue('name', 'taken', 'It is taken.', [name]);
    if (name === 'nobody') errors.reject('closed');
  }
}

@RestController()
class Members {
  @InitBinder('allowed') allow(binder: WebDataBinder) {
    binder.setAllowedFields('name', 'address.*');
  }
  @InitBinder('denied') deny(binder: WebDataBinder) {
    binder.setDisallowedFields('Role', 'address');
  }
  @InitBinder('required') require(binder: WebDataBinder) {
    binder.setRequiredFields('name', 'address.zip');
  }
  @InitBinder('member') check(binder: WebDataBinder) {
    binder.addValidators(new FreeName());
  }

  @ModelAttribute('greeting')
  greeting(
    @ModelAttribute('stored', { binding: false }) { name }: Member,
    @RequestParam('word', { default: 'Hi' }) word: string,
  ) {
    return `${word} ${name}`;
  }

  @ModelAttribute('stored') async stored() {
    return Object.assign(new Member(), { name: 'Ada' });
  }
  @ModelAttribute('site') site() {
    return 'controller';
  }

  @PostMapping('/allowed') allowed(@ModelAttribute('allowed') member: Member) {
    return member;
  }
  @PostMapping('/denied') denied(@ModelAttribute('denied') member: Member) {
    return member;
  }
  @PostMapping('/required') required(@ModelAttribute('required') member: Member) {
    return member;
  }
  @PostMapping('/plain') plain(member: Member) {
    return member;
  }
  @PostMapping('/validated') validated(@Validated() member: Member) {
    return member;
  }
  @PostMapping('/json') json(@Validated() @RequestBody() member: Member) {
    return member;
  }
  @PostMapping('/schema') schema(
    @Validated() @ModelAttribute('member', z.object({ name: z.string() })) member: object,
  ) {
    return member;
  }
  @PostMapping('/stored') update(@ModelAttribute('stored') _member: Member, model: Model) {
    return model.asMap();
  }
  @GetMapping('/days') days(@RequestParam('one') one: Date, @RequestParam('many', [Date]) many: Date[]) {
    return [one, ...many].map((day) => day.getUTCMonth());
  }
}

@RestController()
@SessionAttributes('member')
class Others {
  @PostMapping('/other') other(@ModelAttribute('other') member: Member, model: Model) {
    return [member.joined, model.getAttribute('site')];
  }
  @PostMapping('/expired') expired(member: Member) {
    return member;
  }
}

@ControllerAdvice({ assignableTypes: [Members] })
class EuropeanDates {
  @ModelAttribute('site') site() {
    return 'advice';
  }

  @InitBinder()
  dates(binder: WebDataBinder) {
    binder.registerCustomEditor('address.city', (text) => text.toUpperCase());
    binder.registerCustomEditor(Date, (text) => {
      if (!/^\d\d\.\d\d\.\d{4}$/.test(text)) throw new Error('Write it as 31.01.2026.');
      return new Date(text.split('.').reverse().join('-'));
    });
  }
}

const messages = new StaticMessageSource({}, { fr: { 'taken.member.name': '{0} est pris.' } });
const client = sharedClient([
  Members,
  Others,
  EuropeanDates,
  bean(MessageSource, { value: messages, name: 'messageSource' }),
]);
const post = (path: string, body: string) => client().post(path, form(body));

it('binds only the allowed fields', async () => {
  expect(outcome(await post('/allowed', 'name=A&role=admin&address.zip=1'))).toEqual({
    name: 'A',
    role: 'reader',
    address: { zip: 1 },
  });
});

it.each(['role=admin', '[role]=admin', "['role']=admin", '!role=admin', '_role=on', 'address.zip=1', 'address[zip]=1'])(
  'does not bind a disallowed field spelled %s',
  async (body) => {
    expect(outcome(await post('/denied', `name=A&${body}`))).toEqual({ name: 'A', role: 'reader' });
  },
);

it('reports required fields that are missing or blank', async () => {
  expect(badFields(await post('/required', 'name=+'))).toEqual(['address.zip: required', 'name: required']);
});

it("uses an advice's editors for fields and parameters, and reports what they throw", async () => {
  expect(outcome(await post('/plain', 'joined=01.02.2026&address.city=Oslo'))).toMatchObject({
    joined: '2026-02-01T00:00:00.000Z',
    address: { city: 'OSLO' },
  });
  expect(outcome(await client().get('/days?one=01.02.2026&many=01.03.2026,01.04.2026'))).toEqual([1, 2, 3]);
  expect((await post('/plain', 'joined=soon')).json()).toMatchObject({
    errors: [{ field: 'joined', message: 'Write it as 31.01.2026.' }],
  });
});

it('spares the controllers that an advice does not name', async () => {
  expect(outcome(await post('/other', 'joined=2026-02-01'))).toEqual(['2026-02-01T00:00:00.000Z', null]);
});

it('runs validators only for a @Validated form or body', async () => {
  expect((await post('/plain', 'name=root')).status).toBe(200);
  expect(badFields(await post('/validated', 'name=root&address.zip=x'))).toEqual([
    'address.zip: typeMismatch',
    'name: taken',
  ]);
  expect(badFields(await post('/validated', 'name=nobody'))).toEqual([': closed']);
  expect(badFields(await client().post('/json', { json: { name: 'root' } }))).toEqual(['name: taken']);
});

it('gives validators only what the schema has accepted', async () => {
  expect(badFields(await post('/schema', ''))).toEqual(['name: invalid']);
  expect(badFields(await post('/schema', 'name=root'))).toEqual(['name: taken']);
});

it("words errors in the request's language", async () => {
  const response = await client().post('/validated', { form: { name: 'Root' }, headers: { 'accept-language': 'fr' } });

  expect(response.json()).toMatchObject({ errors: [{ message: 'Root est pris.' }] });
});

it("runs model methods first, an advice's before the controller's and providers before their users", async () => {
  expect(outcome(await post('/stored', 'role=editor&word=Bye'))).toEqual({
    site: 'advice',
    greeting: 'Bye Ada',
    stored: { name: 'Ada', role: 'editor' },
  });
});

it('answers 400 when a form that belongs in the session has expired', async () => {
  expect(outcome(await post('/expired', 'name=A'))).toBe('400 The session attribute "member" is required.');
});
