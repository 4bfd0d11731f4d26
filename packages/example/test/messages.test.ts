import { readFileSync } from 'node:fs';
import { expect, it } from '@jest/globals';

const codesOf = (name: string) =>
  readFileSync(new URL(`../i18n/${name}.properties`, import.meta.url), 'utf8').match(/^[\w.]+(?==)/gm);

it('has a French text for every English one', () => {
  expect(codesOf('messages')).toContain('site.name');
  expect(codesOf('messages_fr')).toEqual(codesOf('messages'));
});
