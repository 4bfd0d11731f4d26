import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { PathPattern } from './path-pattern.js';
import { PathTrie } from './path-trie.js';

const segment = fc.constantFrom('a', 'b', 'a.b', '', '*', '?', 'a*', '{v}', '{v:[ab]}', '{v}.b');
const pattern = fc
  .tuple(fc.array(segment, { maxLength: 3 }), fc.constantFrom('', '', '/**', '/{*rest}'))
  .map(([parts, rest]) => parts.map((part, index) => `/${part.replace('{v', `{v${index}`)}`).join('') + rest);
const path = fc.array(fc.constantFrom('a', 'b', 'a.b', 'ab', ''), { maxLength: 4 });

it('finds exactly the patterns that match, also after some are removed', () => {
  const property = fc.property(
    fc.uniqueArray(pattern, { maxLength: 30, size: 'max' }),
    fc.nat(5),
    path,
    (texts, removed, segments) => {
      const patterns = texts.map((text) => new PathPattern(text));
      const trie = new PathTrie<string>();
      for (const each of patterns) trie.add(each, each.text);
      for (const each of patterns.splice(0, removed)) trie.remove(each, each.text);

      const found = trie.find(segments).map(({ value }) => value);

      expect(found.sort()).toEqual(
        patterns
          .filter((each) => each.match(segments))
          .map(({ text }) => text)
          .sort(),
      );
    },
  );

  fc.assert(property, { seed: 4, numRuns: 500 });
});
