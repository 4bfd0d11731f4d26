import { expect, it } from '@jest/globals';
import { Component, Converter, LocalDate } from '@mvc/core';
import { Controller, Field, Model, ModelAttribute, RequestMapping, ResponseBody } from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { site } from './site.js';

class Kind {
  constructor(
    readonly id: number,
    readonly name: string,
  ) {}
}
const kinds = () => [new Kind(1, 'cat'), new Kind(2, 'dog')];

@Component()
class Kinds extends Converter<Kind> {
  readonly type = Kind;
  convert = async (text: string) => kinds().find(({ id }) => id === Number(text));
}

class Pet {
  @Field(Kind) kind = kinds()[1];
  @Field([Kind]) friends = kinds().slice(1);
  @Field(Date) fed = new Date('2021-01-03T07:05Z');
  @Field(LocalDate) born = new LocalDate(2020, 2, 29);
}

@Controller()
class Pages {
  @RequestMapping('/') edit(@ModelAttribute('pet') _: Pet, model: Model) {
    model.addAttribute('kinds', Promise.resolve(kinds()));
    return 'page';
  }
  @RequestMapping('/save') @ResponseBody() save(@ModelAttribute('pet') pet: Pet) {
    return pet;
  }
}

async function post(source: string, form = '', path = '/') {
  const { browser } = await site({ beans: [Pages, Kinds], views: { directory: folderWith({ 'page.hbs': source }) } });
  return (await browser.post(path, form)).text;
}

it.each([
  '{{select "pet.kind" kinds valueKey="id" labelKey="name"}}',
  '{{select "pet.friends" kinds valueKey="id" labelKey="name" multiple=true}}',
  '{{#each kinds}}{{radio "pet.kind" this valueKey="id"}}{{/each}}',
  '{{#each kinds}}{{radio "pet.kind" id}}{{/each}}',
  '{{#each kinds}}{{checkbox "pet.friends" this}}{{/each}}',
  '{{#each kinds}}{{checkbox "pet.friends" id}}{{/each}}',
])('%s chooses the object that the field holds', async (source) => {
  const chosen = async (form: string) =>
    (await post(source, form)).match(/(?<=value=")\d(?="[^>]* (selected|checked))/g);

  expect([await chosen(''), await chosen('kind=1&friends=1')]).toEqual([['2'], ['1']]);
});

it.each([
  ['date', '2021-01-03', '2021-01-03T00:00:00.000Z'],
  ['datetime-local', '2021-01-03T07:05', '2021-01-03T07:05:00.000Z'],
  ['time', '07:05', '2021-01-03T07:05:00.000Z'],
  ['month', '2021-01', '2021-01-03T07:05:00.000Z'],
  ['week', '2020-W53', '2021-01-03T07:05:00.000Z'],
])('an input of type %s has the value %s, which binds again', async (type, value, saved) => {
  expect(await post(`{{input "pet.fed" type="${type}"}}`)).toContain(`value="${value}"`);
  expect(JSON.parse(await post('', `fed=${value}`, '/save')).fed).toBe(saved);
});

it.each([
  ['18:30', '2021-01-03T18:30:00.000Z'],
  ['2022-06', '2022-06-01T00:00:00.000Z'],
  ['2026-W01', '2025-12-29T00:00:00.000Z'],
  ['2025-W53', undefined],
  ['25:00', undefined],
])('a date that is changed to %s becomes %s', async (value, saved) => {
  expect(JSON.parse(await post('', `fed=${value}`, '/save')).fed).toBe(saved);
});

it('shows a LocalDate as the same day in every zone', async () => {
  const source = '{{fieldValue "pet.born" type="date"}} {{date pet.born timeZone="America/Denver" dateStyle="long"}}';

  expect(await post(source)).toBe('2020-02-29 February 29, 2020');
});
