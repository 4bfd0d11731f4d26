import { expect, it } from '@jest/globals';
import { PathPattern } from './path-pattern.js';
import { comparePatterns, joinPatterns } from './pattern.js';

it.each([
  ['/books/{id}', '/books/7', { id: '7' }],
  ['/books/:id', '/books/7', { id: '7' }],
  ['/books/{id}', '/books/', undefined],
  ['/books', '/Books', undefined],
  ['/books', '/books/', undefined],
  ['/{year:\\d{4}}', '/2026', { year: '2026' }],
  ['/{kind:a|b}', '/ab', undefined],
  ['/{name}.{ext}', '/a.tar.gz', { name: 'a.tar', ext: 'gz' }],
  ['/files/{*rest}', '/files/a/b', { rest: '/a/b' }],
  ['/files/**', '/files', {}],
  ['/t?st', '/t😀st', {}],
  ['/*/end', '//end', undefined],
])('matches %s against %s', (pattern, path, variables) => {
  expect(new PathPattern(pattern).match(path.split('/').slice(1))).toEqual(variables);
});

it.each([
  ['/a/{id', 'a { is never closed'],
  ['/a/id}', 'a } has no {'],
  ['/**/a', '** and {*name} may only be the whole last segment'],
  ['/{a}{b}', 'two variables touch'],
  ['/{a}/{a}', 'the variable "a" appears twice'],
  ['/{}', '"" is not a name for a variable'],
  ['/{a:}', '"a" has an empty expression'],
])('refuses %s', (pattern, why) => {
  expect(() => new PathPattern(pattern)).toThrow(`The path pattern "${pattern}" is malformed: ${why}.`);
});

it('ranks literals, then variables, then wildcards, then catch-alls', () => {
  const ranked = ['/a/b', '/a/{x}', '/{x}/{y}', '/a/*', '/a/**', '/**'];

  const sorted = ranked
    .toReversed()
    .map((text) => new PathPattern(text))
    .sort(comparePatterns);

  expect(sorted.map(({ text }) => text)).toEqual(ranked);
});

it.each([
  ['/a', 'b', '/a/b'],
  ['/a/', '/b', '/a/b'],
  ['/a/*', '/b', '/a/b'],
  ['/a', '', '/a'],
  ['/a', '/', '/a/'],
])('joins %j and %j', (first, second, joined) => {
  expect(joinPatterns(first, second)).toBe(joined);
});
