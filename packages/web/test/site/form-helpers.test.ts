import { expect, it } from '@jest/globals';
import { bean, Int, StaticMessageSource } from '@mvc/core';
import { BindingResult, Controller, Field, ModelAttribute, RequestMapping } from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { site } from './site.js';

class BookForm {
  @Field(String) title = 'Emma';
  @Field(Int) year = 1815;
  @Field(Boolean) lent = true;
  @Field(Date) added = new Date('2024-03-01T10:30Z');
  @Field([String]) tags = ['b'];
}

@Controller()
class Pages {
  @RequestMapping('/')
  edit(@ModelAttribute('book', BookForm) book: BookForm, result: BindingResult) {
    if (book.title === 'taken') result.reject('duplicate', 'It <exists>.');
    return 'page';
  }
}

async function render(source: string, form = ''): Promise<string> {
  const messages = new StaticMessageSource({ 'typeMismatch.year': 'Give a year.' });
  const attributes = { letters: ['a', 'b'], years: [{ id: 1815, name: '<1815>' }], labels: { a: 'A' } };
  const { browser } = await site({
    beans: [Pages, bean('messageSource', { value: messages })],
    views: { directory: folderWith({ 'page.hbs': source }), attributes },
  });
  return (await browser.post('/', form)).text;
}

const marker = (name: string) => `<input type="hidden" name="_${name}" value="on">`;

it.each([
  [
    '{{input "book.title" required=true hidden=false}}',
    '',
    '<input id="book-title" name="title" type="text" value="Emma" required>',
  ],
  [
    '{{input "book.title"}}',
    'title="><b>',
    '<input id="book-title" name="title" type="text" value="&quot;&gt;&lt;b&gt;">',
  ],
  ['{{input "book.title" type="password"}}', 'title=secret', '<input id="book-title" name="title" type="password">'],
  [
    '{{fieldValue "book.added" type="date"}} {{fieldValue "book.added" type="datetime-local"}}',
    '',
    '2024-03-01 2024-03-01T10:30',
  ],
  [
    '{{textarea "book.title"}}',
    'title=%0A</textarea>',
    '<textarea id="book-title" name="title">\n\n&lt;/textarea&gt;</textarea>',
  ],
  [
    '{{checkbox "book.lent"}}',
    '',
    `<input id="book-lent" name="lent" type="checkbox" value="true" checked>${marker('lent')}`,
  ],
  [
    '{{checkbox "book.lent"}}',
    '_lent=on',
    `<input id="book-lent" name="lent" type="checkbox" value="true">${marker('lent')}`,
  ],
  [
    '{{checkbox "book.tags" "a"}}',
    'tags=a',
    `<input id="book-tags-a" name="tags" type="checkbox" value="a" checked>${marker('tags')}`,
  ],
  ['{{radio "book.year" 1815}}', '', '<input id="book-year-1815" name="year" type="radio" value="1815" checked>'],
  [
    '{{select "book.tags" letters multiple=true}}',
    '',
    `<select id="book-tags" name="tags" multiple><option value="a">a</option><option value="b" selected>b</option></select>${marker('tags')}`,
  ],
  [
    '{{select "book.year" years valueKey="id" labelKey="name" blank="-"}}',
    '',
    '<select id="book-year" name="year"><option value="">-</option><option value="1815" selected>&lt;1815&gt;</option></select>',
  ],
  [
    '{{select "book.title" labels}}',
    'title=a',
    '<select id="book-title" name="title"><option value="a" selected>A</option></select>',
  ],
  ['{{errors "book.title"}}{{hasErrors "book.title"}}', 'year=x', 'false'],
  ['{{#each (errorMessages "book.year")}}{{this}}{{/each}}', 'year=x', 'Give a year.'],
  [
    '{{errors "book.*"}}',
    'title=taken&year=x',
    '<ul class="errors" role="alert" id="book-all-errors"><li>It &lt;exists&gt;.</li><li>Give a year.</li></ul>',
  ],
])('%s after %j', async (source, form, expected) => {
  expect(await render(source, form)).toBe(expected);
});

it('shows what was typed beside its error, tied together for screen readers', async () => {
  const page = await render('{{#form "book"}}{{field "year" label="Year" hint="Four digits"}}{{/form}}', 'year=18x5');

  expect(page.split(/(?<=>)(?=<)/)).toEqual([
    '<form method="post">',
    '<div class="field invalid">',
    '<label for="book-year">Year</label>',
    '<input id="book-year" name="year" type="text" value="18x5" aria-describedby="book-year-hint book-year-errors" aria-invalid="true">',
    '<small id="book-year-hint" class="hint">Four digits</small>',
    '<ul class="errors" id="book-year-errors">',
    '<li>Give a year.</li>',
    '</ul>',
    '</div>',
    '</form>',
  ]);
});
