import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { RecordingLogger, reportOf, started } from '../../test/contexts.js';
import { folderWith } from '../../test/folder.js';
import { errorOf } from '../../test/outcome.js';
import { ResourceBundleMessageSource, StaticMessageSource } from './message-bundles.js';

describe('messages from files', () => {
  const folder = folderWith({
    'messages.properties': 'title=Library\nbye=Goodbye\ncount={n, plural, one {# book} other {# books}}',
    'messages_fr.YAML': "title: Bibliothèque\ncount: '{n, plural, one {# livre} other {# livres}}'",
    'messages_zh_Hans.json': Buffer.from('\uFEFF{"title": "图书馆"}', 'utf16le'),
    'extra.yaml': 'title: Hidden\nmore: More',
    'bad_de.properties': 'count={n, plural\ngood=Nr. {0}',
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

  it('are checked at the start, where a bad text is a warning and is shown as it is', async () => {
    const bad = new ResourceBundleMessageSource({ basename: join(folder, 'bad') });
    const logger = new RecordingLogger();

    await using context = await started([bean('messageSource', { value: bad })], { logger });

    expect(logger.lines).toEqual([
      expect.stringContaining(
        `${join(folder, 'bad_de.properties')}, message "count": It is not a valid ICU message (EXPECT_SELECT_ARGUMENT_OPTIONS).`,
      ),
    ]);
    expect(['count', 'good'].map((code) => context.getMessage(code, [1], 'de'))).toEqual(['{n, plural', 'Nr. 1']);
  });

  it('are found under the baseDirectory of their context', async () => {
    const relative = new ResourceBundleMessageSource({ basename: 'extra' });

    await using context = await started([bean('messageSource', { value: relative })], { baseDirectory: folder });

    expect(context.getMessage('more', [], 'en')).toBe('More');
    expect(
      await reportOf([bean('messageSource', { value: new ResourceBundleMessageSource({ basename: 'none' }) })], {
        baseDirectory: folder,
      }),
    ).toContain(`${join(folder, 'none')}: No message file has this name`);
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

describe("a text in Java's format", () => {
  const format = (text: string, ...args: unknown[]) => new StaticMessageSource({ text }).getMessage('text', args, 'en');
  const FILES = 'There {0,choice,0#are no files|1#is one file|1<are {0,number,integer} files} on {1}.';

  it.each([
    [-1, 'There are no files on A.'],
    [0, 'There are no files on A.'],
    [0.5, 'There are no files on A.'],
    [1, 'There is one file on A.'],
    [1.5, 'There are 2 files on A.'],
    [1273, 'There are 1,273 files on A.'],
  ])('makes a choice for %d', (count, expected) => {
    expect(format(FILES, count, 'A')).toBe(expected);
  });

  it('makes several choices, one inside the other too', () => {
    const text = '{0,choice,0#none|0<{1,choice,1#one kind|2#{1} kinds}}, {1, choice, -∞<few|3≤many}';

    expect([format(text, 0, 3), format(text, 5, 2)]).toEqual(['none, many', '2 kinds, few']);
  });

  it.each(['Open with {', 'a } b { c', 'Use { "a": 1 }'])('may be %j, with no arguments', (text) => {
    const source = new StaticMessageSource({ text });

    expect([source.getMessage('text', [], 'en'), source.findProblems()]).toEqual([text, []]);
  });
});
