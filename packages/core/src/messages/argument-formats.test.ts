import { expect, it } from '@jest/globals';
import { ApplicationContext, bean, StaticMessageSource } from '@mvc/core';

const format = (text: string, value: unknown, locale = 'en') =>
  new StaticMessageSource({}, { [locale]: { text } })
    .getMessage('text', [value], locale)
    .replace(/[\u202f\u00a0]/g, ' ');

const MOMENT = new Date(2026, 2, 5, 0, 7, 9, 45);

it.each<[string, unknown, string, string?]>([
  ['{0,date,dd/MM/yyyy}', MOMENT, '05/03/2026'],
  ["{0,date,EEE, d MMM yy 'at' h:mm a}", MOMENT, 'Thu, 5 Mar 26 at 12:07 AM'],
  ["{0,time,HH:mm:ss.SSS k K 'o''clock'}", MOMENT, "00:07:09.045 24 0 o'clock"],
  ['{0,date,EEEE d. MMMM}', MOMENT, 'Donnerstag 5. März', 'de'],
  ['{0,date,d MMMM, LLLL}', MOMENT, '5 marca, marzec', 'pl'],
  ['{0,date,yyyy年M月d日}', MOMENT, '2026年3月5日', 'ja'],
  ["{0,date,yyyy-MM-dd'T'HH:mmXXX Z}", '2026-03-01', '2026-03-01T00:00Z +0000'],
  ['{0,date,long}', MOMENT, 'March 5, 2026'],
  ['{0,date,::yMMMd}', MOMENT, 'Mar 5, 2026'],
  ['{0}', MOMENT, '05.03.26, 00:07', 'de'],
  ['{0}', 12345.5, '12345.5', 'de'],
  ['{0,number,0.00}', 1234.5, '1234.50'],
  ['{0,number,#,##0.00}', -1234567.891, '-1.234.567,89', 'de'],
  ['{0,number,#,##0}', 9007199254740993n, '9,007,199,254,740,993'],
  ['{0,number,#}', 2026, '2026'],
  ['{0,number,#.##}', 0.5, '0.5'],
  ['{0,number,#.00}', 0.5, '.50'],
  ['{0,number,000}', 7, '007'],
  ['{0,number,0.0}', 0.25, '0.2'],
  ['{0,number,0.#%}', 0.575, '57.5%'],
  ['{0,number,$#,##0.00;($#,##0.00)}', -5, '($5.00)'],
  ["{0,number,'#'0}", 5, '#5'],
  ['{0,number,0.00E00}', 12345, '1.23E04'],
  ['{0,number,percent}', 0.5, '50%'],
  ['{0, plural, one {# cat} other {# cats}}', 2n, '2 cats'],
  ['{0, plural, =1 {a cat} other {# cats}}', 1n, 'a cat'],
  ['{0, plural, offset:1 other {you and # others}}', 9007199254740994n, 'you and 9,007,199,254,740,993 others'],
  ['{0} of {1,number,0.00} on {2,date}', 'one', 'one of {1} on {2}'],
])('formats %s with %p as %p', (text, value, expected, locale = 'en') => {
  expect(format(text, value, locale)).toBe(expected);
});

it('writes a bare date and a pattern of the base bundle for the locale that is asked for', () => {
  const messages = new StaticMessageSource({ due: '{0}: {1,number,0.00}' });

  expect(messages.getMessage('due', [MOMENT, 1.5], 'de')).toBe('05.03.26, 00:07: 1,50');
});

it.each(['{0,date,YYYY-ww}', '{0,number,0.0.0}', '{0,number,currency}', '{0,number,¤0.00}'])(
  'warns of %s when it is loaded, and uses the usual format',
  async (text) => {
    const beans = [bean('messageSource', { value: new StaticMessageSource({ price: text }) })];
    await using context = new ApplicationContext({ beans });
    await context.refresh();

    expect(context.describe().warnings).toMatchObject([
      { code: 'MVC_BAD_MESSAGE', message: expect.stringContaining('"price"') },
    ]);
    expect(context.getMessage('price', [1e12])).toMatch(/2001|1,000,000/);
    await expect(new ApplicationContext({ beans, strict: true }).refresh()).rejects.toThrow('cannot be followed');
  },
);
