import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { GetMapping, ModelAndView, ModelAttribute, PostMapping, RestController } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import fc from 'fast-check';
import { folderWith } from '../clean-up.js';
import { form } from './apps.js';
import { LIBRARIES, type Sketch } from './schema-libraries.js';

/** A field's schema, a value of it, and the helpers that show it under a name. */
interface Sample {
  sketch: Sketch;
  value: unknown;
  show(name: string): string;
}

const input = (name: string) => `{{input "${name}"}}`;
const text = fc.string({ unit: fc.constantFrom(...'ab, 07&=<>"\'+%é東😀'), minLength: 1, maxLength: 6 });
const date = fc.date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true });
const number = fc.double({ noNaN: true, min: -1e9, max: 1e9 }).map((value) => value + 0);
const leaf = (sketch: Sketch, values: fc.Arbitrary<unknown>, show = input) =>
  values.map((value): Sample => ({ sketch, value, show }));

const typedLeaves = fc.oneof(
  leaf('string', text),
  leaf('string', text, (name) => `{{textarea "${name}"}}`),
  leaf('number', number),
  leaf('int', fc.integer()),
  leaf('bigint', fc.bigInt()),
  leaf('date', date),
  leaf({ union: ['email', 'int'] }, fc.oneof(fc.constant('a@b.org'), fc.integer())),
  leaf({ union: ['date', { literal: 'never' }] }, fc.oneof(date, fc.constant('never'))),
  leaf(
    { union: [{ literal: 1 }, { literal: 2 }, { literal: 'all' }] },
    fc.constantFrom(1, 2, 'all'),
    (name) => `{{select "${name}" choices}}`,
  ),
);

const leaves = fc.oneof(
  { arbitrary: typedLeaves, weight: 4 },
  leaf({ union: ['number', { literal: '' }] }, fc.oneof(number, fc.constant(''))),
  leaf('boolean', fc.boolean(), (name) => `{{checkbox "${name}"}}`),
  leaf(
    { list: 'string' },
    fc.subarray(['Smith, John', 'Austen']),
    (name) => `{{checkbox "${name}" "Smith, John"}}{{checkbox "${name}" "Austen"}}`,
  ),
  leaf({ list: 'int' }, fc.subarray([1, 2]), (name) => `{{select "${name}" numbers multiple=true}}`),
  fc.tuple(typedLeaves, fc.boolean()).map(([each, isSet]) => ({
    ...each,
    sketch: { nullable: each.sketch },
    value: isSet ? each.value : null,
    show: input,
  })),
);

function objectOf(fields: Record<string, Sample>): Sample & { sketch: { object: Record<string, Sketch> } } {
  const entries = Object.entries(fields);
  return {
    sketch: { object: Object.fromEntries(entries.map(([key, { sketch }]) => [key, sketch])) },
    value: Object.fromEntries(entries.flatMap(([key, { value }]) => (value === undefined ? [] : [[key, value]]))),
    show: (name) => entries.map(([key, each]) => each.show(name ? `${name}.${key}` : key)).join(''),
  };
}

const { object: samples } = fc.letrec<{ any: Sample; object: ReturnType<typeof objectOf> }>((tie) => ({
  any: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'sketch' },
    leaves,
    tie('object'),
    tie('any').map((item) => ({
      sketch: { list: item.sketch },
      value: [item.value, item.value],
      show: (name) => item.show(`${name}[0]`) + item.show(`${name}[1]`),
    })),
    fc.tuple(leaves, leaves).map(([first, second]) => ({
      sketch: { tuple: [first.sketch, second.sketch] },
      value: [first.value, second.value],
      show: (name) => first.show(`${name}[0]`) + second.show(`${name}[1]`),
    })),
    fc.tuple(tie('any'), fc.constantFrom('1042', 'math', 'a.b')).map(([item, key]) => ({
      sketch: { map: item.sketch },
      value: { [key]: item.value },
      show: (name) => item.show(`${name}[${key}]`),
    })),
    fc.tuple(tie('object'), tie('object')).map(([chosen, other]) => ({
      sketch: { variants: { other: other.sketch.object, chosen: chosen.sketch.object } },
      value: { kind: 'chosen', ...(chosen.value as object) },
      show: (name) => `{{radio "${name}.kind" "other"}}{{radio "${name}.kind" "chosen"}}${chosen.show(name)}`,
    })),
  ),
  object: fc
    .record(
      {
        a: tie('any'),
        b: tie('any'),
        c: fc.tuple(typedLeaves, fc.boolean()).map(([each, isSet]): Sample => ({
          sketch: { optional: each.sketch },
          value: isSet ? each.value : undefined,
          show: input,
        })),
      },
      { requiredKeys: ['a'] },
    )
    .map(objectOf),
}));

/** One name leads through a tuple in one variant, and through maps in the other. */
const mixed = objectOf({
  a: {
    sketch: { variants: { other: { a: { tuple: ['int', 'int'] } }, chosen: { a: { map: { map: 'boolean' } } } } },
    value: { kind: 'chosen', a: { 1042: { 1042: false } } },
    show: (name) => `{{radio "${name}.kind" "chosen"}}{{checkbox "${name}.a[1042][1042]"}}`,
  },
});

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };
const unescape = (html = '') =>
  html.replace(/&(#x?)?(\w+);/g, (_, mark, code) =>
    mark ? String.fromCodePoint(parseInt(code, mark === '#' ? 10 : 16)) : ENTITIES[code]!,
  );
const attribute = (tag: string, name: string) => unescape(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1]);

/** What a browser would send for these controls. */
function submit(html: string): string {
  const pairs = new URLSearchParams();
  for (const [control, tag, inside = ''] of html.matchAll(
    /<input[^>]*>|(<(?:select|textarea)[^>]*>)(.*?)<\/(?:select|textarea)>/gs,
  )) {
    const name = attribute(tag ?? control, 'name');
    if (tag?.startsWith('<textarea')) pairs.append(name, unescape(inside.replace(/^\n/, '')));
    else if (tag) {
      for (const [option] of inside.matchAll(/<option[^>]* selected[^>]*>/g)) {
        pairs.append(name, attribute(option, 'value'));
      }
    } else if (!/type="(checkbox|radio)"/.test(control) || / checked/.test(control)) {
      pairs.append(name, attribute(control, 'value'));
    }
  }
  return pairs.toString();
}

it.each(Object.entries(LIBRARIES))(
  'brings any value of any %s schema back through the form helpers',
  async (_, build) => {
    const all = [mixed, ...fc.sample(samples, { seed: 14, numRuns: 100 })];
    let bound: unknown;
    const beans = all.map(({ sketch, value }, index) => {
      @RestController(`/${index}`)
      class Page {
        @GetMapping() show() {
          return new ModelAndView(String(index), { form: value, choices: [1, 2, 'all'], numbers: [1, 2] });
        }
        @PostMapping() save(@ModelAttribute('form', build(sketch)) sent: object) {
          bound = sent;
        }
      }
      return bean(`page${index}`, { class: Page });
    });
    const directory = folderWith(
      Object.fromEntries(all.map(({ show }, index) => [`${index}.hbs`, `{{#form "form"}}${show('')}{{/form}}`])),
    );
    await using client = await clientFor(beans, { servlet: { views: { directory } } });

    for (const [index, { sketch, value }] of all.entries()) {
      const body = submit((await client.get(`/${index}`)).text);
      const { status, text: problem } = await client.post(`/${index}`, form(body));

      expect({ sketch, body, outcome: status === 200 ? bound : problem }).toEqual({ sketch, body, outcome: value });
    }
  },
);
