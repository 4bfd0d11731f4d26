import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { folderWith } from '../../test/folder.js';
import { errorOf } from '../../test/outcome.js';
import { ResourceBundleMessageSource, StaticMessageSource } from './message-bundles.js';

describe('messages from files', () => {
  const folder = folderWith({
    'messages.properties': 'title=Library\nbye=Goodbye\ncount={n, plural, one {# book} other {# books}}',
    'messages_fr.YAML': "title: Bibliothèque\ncount: '{n, plural, one {# livre} other {# livres}}'",
    'messages_zh_Hans.json': Buffer.from('\uFEFF{"title": "图书馆"}', 'utf16le'),
    'extra.yaml': 'title: Hidden\nmore: More',
    'bad_de.properties': 'count={n, plural',
  });
  const source = new ResourceBundleMessageSource({ basename: [join(folder, 'messages'), join(folder, 'extra')] });

  it.each([
    ['title', 'en', 'Library'],
    ['title', 'fr-CA', 'Bibliothèque'],
    ['title', 'zh-Hans-CN', '图书馆'],
    ['bye', 'fr', 'Goodbye'],
    ['more', 'fr', 'More'],
  ])('find %s for %s by dropping subtags, then trying the next name', (code, locale, text) => {
    expect(source.getMessage(code, undefined, locale)).toBe(text);
  });

  it("follow the plural rules of the message's own language", () => {
    expect(['en', 'fr', 'ja'].map((locale) => source.getMessage('count', { n: 0 }, locale))).toEqual([
      '0 books',
      '0 livre',
      '0 books',
    ]);
  });

  it('are checked when the source is made', () => {
    expect(errorOf(() => new ResourceBundleMessageSource({ basename: join(folder, 'bad') })).message).toBe(
      `${join(folder, 'bad_de.properties')}, message "count": It is not a valid ICU message (EXPECT_SELECT_ARGUMENT_OPTIONS).`,
    );
  });

  it('must exist', () => {
    expect(errorOf(() => new ResourceBundleMessageSource({ basename: join(folder, 'none') })).message).toBe(
      `${join(folder, 'none')}: No message file has this name and ends in .properties, .yaml, .yml, .json.`,
    );
  });
});

describe('messages from code', () => {
  const source = new StaticMessageSource({ lent: "{0} isn't with <b>{1}</b>" }, { de: { lent: '{0} fehlt' } });

  it('take a list of arguments, and show the missing ones', () => {
    expect(source.getMessage('lent', ['Emma'])).toBe("Emma isn't with <b>{1}</b>");
    expect(source.getMessage('lent', ['Emma'], 'de-AT')).toBe('Emma fehlt');
  });

  it('fall back to the default, or fail', () => {
    expect(source.getMessage('none', ['x'], 'en', 'No {0}')).toBe('No x');
    expect(errorOf(() => source.getMessage('none')).message).toBe('There is no message "none" for the locale en.');
  });
});
