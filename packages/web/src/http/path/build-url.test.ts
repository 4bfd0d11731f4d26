import { expect, it } from '@jest/globals';
import { buildUrl } from './build-url.js';

it.each([
  ['/books/{id}', { id: 7 }, '/books/7'],
  ['/keys/{key}', { key: 'a/b c?' }, '/keys/a%2Fb%20c%3F'],
  ['/café/{name}.{ext}', { name: '東', ext: 'txt' }, '/caf%C3%A9/%E6%9D%B1.txt'],
  ['/files/{*rest}', { rest: '/a b/c' }, '/files/a%20b/c'],
  ['/files/{*rest}', { rest: '' }, '/files'],
  ['/{*rest}', { rest: '//host' }, '/host'],
  ['/books', { tag: ['a', 'b&c'], page: 0, q: undefined }, '/books?tag=a&tag=b%26c&page=0'],
])('fills %s with %j', (pattern, values, url) => {
  expect(buildUrl(pattern, values)).toBe(url);
});

it.each([
  ['/books/{id}', {}, '"id" has no value'],
  ['/books/{id}', { id: '' }, '"id" is empty'],
  ['/books/{id}', { id: '..' }, '"id" is a dot segment'],
  ['/books/*', {}, 'it has a wildcard'],
])('cannot fill %s with %j', (pattern, values, why) => {
  expect(() => buildUrl(pattern, values)).toThrow(`No URL can be built from "${pattern}": ${why}.`);
});
