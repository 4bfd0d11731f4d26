import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { match } from 'path-to-regexp';
import { wildcardSegments } from './express-pattern.js';
import { foldCase } from './fold-case.js';
import { PathMatching } from './path-matching.js';
import { PathTrie } from './path-trie.js';
import { parsePath, type RequestPath } from './request-path.js';

const segmentsOf = (path: string) => (parsePath(path) as RequestPath).segments;
const piece = fc.constantFrom(
  '/a',
  '/B',
  '/',
  '.',
  '-x',
  '/:v',
  '/:v',
  '.:v',
  '-:v',
  '/*v',
  '{/:v}',
  '{.:v}',
  '{/a}',
  '{/*v}',
  '{/a{/:v}}',
);
const pattern = fc.array(piece, { maxLength: 4 }).map((pieces) => {
  let count = 0;
  return `/${pieces.join('').replace(/^\//, '')}`.replaceAll('v', () => `v${count++}`);
});
const path = fc
  .array(fc.constantFrom('a', 'A', 'b', 'B', '', 'a.b', 'a.b.c', 'a-x', 'A-X', 'a%2Fb', 'b%20c'), {
    minLength: 1,
    maxLength: 4,
  })
  .map((segments) => `/${segments.join('/')}`);

function libraryMatcher(text: string, sensitive: boolean) {
  try {
    return match(text, { sensitive, trailing: false });
  } catch {
    return undefined;
  }
}

it("finds through the trie just what path-to-regexp's match finds", () => {
  let found = 0;
  fc.assert(
    fc.property(
      fc.uniqueArray(pattern, { maxLength: 8 }),
      fc.array(path, { minLength: 10, maxLength: 20 }),
      fc.boolean(),
      (texts, paths, caseSensitive) => {
        const matching = PathMatching.of({ syntax: 'express', caseSensitive });
        const trie = new PathTrie<string>(!caseSensitive);
        const valid = texts.filter((text) => libraryMatcher(text, caseSensitive));
        for (const text of texts) {
          if (valid.includes(text)) for (const form of matching.route(text)) trie.add(form, text);
          else expect(() => matching.route(text)).toThrow('is malformed');
        }

        for (const each of paths) {
          const ours = trie.find(segmentsOf(each)).map(({ value, variables }) => {
            const params = Object.entries(variables).map(([name, text]) => [
              name,
              wildcardSegments(variables, name) ?? text,
            ]);
            return [value, Object.fromEntries(params)];
          });
          const theirs = valid.flatMap((text) => {
            const result = libraryMatcher(text, caseSensitive)?.(each);
            return result ? [[text, { ...result.params }]] : [];
          });
          found += theirs.length;
          expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
        }
      },
    ),
    { seed: 13, numRuns: 400 },
  );
  expect(found).toBeGreaterThan(500);
});

it('builds a URL that gives the same values back', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', ' ', '/', '%', '?', '#', ';', ','), minLength: 1 });
  const [form] = PathMatching.of({ syntax: 'express' }).route('/caf%C3%A9/:id/a\\?b/*path');
  fc.assert(
    fc.property(text, fc.array(text, { minLength: 1 }), (id, segments) => {
      const variables = form?.match(segmentsOf(form.toUrl({ id, path: segments })));
      expect([variables?.id, wildcardSegments(variables, 'path')]).toEqual([id, segments]);
    }),
    { seed: 13 },
  );
});

it('folds every character as the i flag does', () => {
  const differing = [];
  for (let code = 0x41; code <= 0xffff; code++) {
    const unit = String.fromCharCode(code);
    for (const other of [unit.toUpperCase(), unit.toLowerCase()].filter((each) => each !== unit)) {
      if (new RegExp(`^${unit}$`, 'i').test(other) !== (foldCase(unit) === foldCase(other))) differing.push(unit);
    }
  }
  expect(differing).toEqual([]);
});
