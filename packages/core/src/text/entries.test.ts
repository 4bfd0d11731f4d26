import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { folderWith } from '../../test/folder.js';
import { errorOf } from '../../test/outcome.js';
import { readEntries } from './entries.js';

function read(name: string, content: string | Uint8Array): Record<string, string> {
  return Object.fromEntries(readEntries(join(folderWith({ [name]: content }), name)));
}

const CLEAN = {
  'app.properties': '# Café\nname=Café Zoë\nsize=10\n',
  'app.env': '# Café\nname="Café Zoë"\nsize=10\n',
  'app.yaml': '# Café\nname: Café Zoë\nsize: 10\n',
  'app.json': '{\n"name": "Café Zoë",\n"size": 10\n}\n',
};
const VALUES = { name: 'Café Zoë', size: '10' };

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  'as it is': (text) => text,
  'with a byte-order mark': (text) => `\uFEFF${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with spaces at line ends': (text) => text.replaceAll('\n', '  \n'),
  'with no last line end': (text) => text.trimEnd(),
  'with Ctrl-Z': (text) => `${text}\x1a`,
  'as UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'as UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'as UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
};

describe.each(Object.entries(CLEAN))('%s', (name, text) => {
  it.each(Object.entries(SAVED))('reads the same when saved %s', (_, save) => {
    expect(read(name, save(text))).toEqual(VALUES);
  });

  it('reads the same under a name in capitals', () => {
    expect(read(name.toUpperCase(), text)).toEqual(VALUES);
  });

  it('has no entries when empty', () => {
    expect(read(name, '')).toEqual({});
  });
});

describe('bytes that are not UTF-8', () => {
  const latin1 = (text: string) => Buffer.from(text, 'latin1');

  it('are Latin-1 in a .properties file', () => {
    expect(read('app.properties', latin1(CLEAN['app.properties']))).toEqual(VALUES);
    expect(read('app.properties', latin1('a=ÄÖÜäöüß\nb=«\xa0Été\xa0»'))).toEqual({ a: 'ÄÖÜäöüß', b: '«\xa0Été\xa0»' });
  });

  it.each<[string, Uint8Array]>([
    ['app.env', latin1(CLEAN['app.env'].replace('# Café', '#'))],
    ['app.yaml', latin1(CLEAN['app.yaml'].replace('# Café', '#'))],
    ['app.json', latin1(CLEAN['app.json'])],
    ['mixed.properties', Buffer.concat([Buffer.from('a=é\n'), latin1('b=é\n')])],
    ['damaged.properties', Buffer.concat([Buffer.from('a=Łodź\n'), latin1('# é\n')])],
  ])('are refused in %s, with the line', (name, bytes) => {
    const { message } = errorOf(() => read(name, bytes));
    expect(message.slice(message.indexOf(name))).toBe(
      `${name}: The text is not valid UTF-8 on line 2. Encode it as UTF-8.`,
    );
  });
});

describe('a file of properties', () => {
  it('may export, quote and comment in .env', () => {
    expect(read('.env', 'export A=1 # one\nB = \'x # y\'\nC="two\nlines"\n')).toEqual({
      A: '1',
      B: 'x # y',
      C: 'two\nlines',
    });
  });

  it('keeps YAML scalars as they were written', () => {
    expect(read('a.yaml', 'version: 1.10\nzip: 01234\nid: 9007199254740993\ncountry: no\nnone:')).toEqual({
      version: '1.10',
      zip: '01234',
      id: '9007199254740993',
      country: 'no',
      none: '',
    });
  });

  it('flattens objects and lists', () => {
    expect(read('a.yaml', 'db:\n  hosts: [a, b]\n  users:\n    - name: x')).toEqual({
      'db.hosts': 'a,b',
      'db.hosts[0]': 'a',
      'db.hosts[1]': 'b',
      'db.users[0].name': 'x',
    });
  });

  it('keeps a no-break space inside a value', () => {
    expect(read('a.yaml', 'a: Note:\u00a0x')).toEqual({ a: 'Note:\u00a0x' });
  });

  it.each([
    ['a.env', 'A=1\nsecret', ', line 2: Expected KEY=value or a # comment.'],
    ['a.env', 'A="secret\nB=2', ', line 1: The quote " is never closed.'],
    ['a.env', 'A=“secret”', ', line 1: Use straight quotes, not curly ones.'],
    [
      'a.properties',
      '\nhome=C:\\users',
      ', line 2: \\u must be followed by four hexadecimal digits. Write a backslash as \\\\.',
    ],
    ['a.yaml', 'db:\n\tfile: secret', ', line 2: Tabs are not allowed as indentation.'],
    ['a.yaml', 'a: 1\na: secret', ', line 2: Map keys must be unique.'],
    ['a.yaml', 'db:\n  file:\u00a0secret', ', line 2: Replace the no-break space with an ordinary one.'],
    ['a.yaml', 'db:\n\u00a0\u00a0file: secret', ', line 2: Replace the no-break space with an ordinary one.'],
    ['a.yaml', 'a: 1\n---\n- secret', ', line 2: Expected keys and values.'],
    ['a.yaml', '- secret', ', line 1: Expected keys and values.'],
    ['a.json', '{"a": secret}', ', line 1: This value must be written in straight double quotes.'],
    ['a.json', '// note\n{"a": 1}', ', line 1: Remove the comment: this format has no // or /* */ comments.'],
    ['a.json', '```json\n{"a": 1}\n```', ', line 1: Remove the Markdown fence.'],
    ['a.toml', 'a = 1', ': Expected a name ending in .env, .properties, .yaml, .yml, .json.'],
  ])('names the cause, and no value, for %s holding %j', (name, text, cause) => {
    const { code, message } = errorOf(() => read(name, text));
    expect([code, message.slice(message.lastIndexOf(`/${name}`) + 1)]).toEqual(['MVC_BAD_FILE', name + cause]);
  });
});
