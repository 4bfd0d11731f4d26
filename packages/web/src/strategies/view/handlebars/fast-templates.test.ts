import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { loadHandlebars } from '#libraries';
import { SafeHtml } from '../../../http/text/html.js';
import { PROTOTYPE_ACCESS, speedUp } from './fast-templates.js';

const plain = loadHandlebars().create();
const fast = loadHandlebars().create();
speedUp(fast);

function renderers(source: string) {
  return [plain, fast]
    .map((handlebars) => handlebars.compile(source))
    .map((template) => (model: unknown) => template(model, PROTOTYPE_ACCESS));
}

class Order {
  reads = 0;
  own = () => '<own>';
  get total() {
    return ++this.reads;
  }
  get action() {
    return () => 'called';
  }
  cancel() {
    return 'cancelled';
  }
}

describe("a template gives Handlebars' own text", () => {
  it('for any value', () => {
    const [expected, actual] = renderers('{{a}}|{{a.length}}|{{a.b.c}}|{{#each a}}{{this}}{{../a.b}}{{/each}}');
    const text = fc.string({ unit: fc.constantFrom(...'&<>"\'`=a é\0', '😀', '\ud800') });
    const value = fc.oneof(
      text,
      fc.double(),
      fc.bigInt(),
      fc.constantFrom(undefined, null, true, false, -0),
      text.map((markup) => new SafeHtml(markup)),
      fc.array(text),
      text.map((c) => ({ b: { c }, toHTML: c })),
    );

    fc.assert(
      fc.property(value, (a) => actual!({ a }) === expected!({ a })),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each([
    ['{{total}} {{total}}', '1 2'],
    ['{{own}}', '&lt;own&gt;'],
    ['{{cancel}}{{action}}{{toString}}{{valueOf.name}}', ''],
    ['{{constructor}}{{constructor.name}}{{own.constructor.name}}{{own.call}}', ''],
    ['{{__proto__}}{{this.[__proto__]}}{{__defineGetter__}}{{__lookupGetter__.name}}', ''],
    ['{{[a-b]}}{{[");throw 1;//]}}{{[0]}}{{class}}{{new}}', ''],
    ['{{#with this as |order|}}{{order.total}}{{order.cancel}}{{@root.total}}{{@root.cancel}}{{/with}}', '12'],
  ])('for %s', (source, text) => {
    expect(renderers(source).map((render) => render(new Order()))).toEqual([text, text]);
  });
});
