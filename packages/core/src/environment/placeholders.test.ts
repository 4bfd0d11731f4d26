import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { errorOf, kindOfOutcome } from '../../test/outcome.js';
import { Environment } from './environment.js';

const environmentOf = (values: object): Environment => new Environment({ sources: [{ name: 'test', values }] });

describe('placeholders', () => {
  const environment = environmentOf({
    host: 'db',
    url: 'sql://${host}',
    which: 'host',
    empty: '',
    a: '${b}',
    b: '${a}',
    c: '${none}',
  });

  it.each([
    ['${url}/main', 'sql://db/main'],
    ['${${which}}', 'db'],
    ['${none:http://x:80}', 'http://x:80'],
    ['${none:${host}}', 'db'],
    ['${none:}', ''],
    ['${empty:x}', ''],
    ['${none:{"a":1}}', '{"a":1}'],
    ['\\${host}', '${host}'],
    ['${host', '${host'],
  ])('resolve %s', (text, expected) => {
    expect(environment.resolveRequiredPlaceholders(text)).toBe(expected);
  });

  it('stay in place when unknown, if that is allowed', () => {
    expect(environment.resolvePlaceholders('${none} ${host}')).toBe('${none} db');
  });

  it('name the property that holds an unknown key', () => {
    expect(errorOf(() => environment.getProperty('c')).message).toBe(
      'No property is set for ${none}, in the value of c. Set it, or give a default: ${none:default}.',
    );
  });

  it('print a cycle whole', () => {
    expect(errorOf(() => environment.getProperty('a')).message).toBe('Placeholders refer to each other: a -> b -> a.');
  });

  it('stop an expansion that doubles at every level', () => {
    const levels = Array.from({ length: 60 }, (_, level) => [`p${level}`, `\${p${level + 1}:x}`.repeat(2)]);
    expect(errorOf(() => environmentOf(Object.fromEntries(levels)).getProperty('p0')).message).toMatch(
      /^Placeholders need over 100000 look-ups/,
    );
  });

  it('stop nesting that would overflow the stack', () => {
    expect(errorOf(() => environment.resolvePlaceholders('${'.repeat(10_000) + '}'.repeat(10_000))).message).toBe(
      'Placeholders are nested over the limit of 100 levels.',
    );
  });

  it('give a text or MVC_PLACEHOLDER for any text and properties', () => {
    const text = fc.string({ unit: fc.constantFrom('${', '${a}', '${b:', '}', '{', '$', ':', '\\', 'a', 'b', ' ') });
    fc.assert(
      fc.property(text, text, text, (input, a, b) => {
        const outcome = kindOfOutcome(() => environmentOf({ a, b }).resolveRequiredPlaceholders(input));
        expect(['value', 'MVC_PLACEHOLDER']).toContain(outcome);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
