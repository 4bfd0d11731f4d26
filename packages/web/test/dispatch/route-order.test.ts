import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { RequestMappingHandlerMapping, ResponseEntity } from '@mvc/web';
import { PathPattern } from '../../src/http/path/path-pattern.js';
import { comparePatterns } from '../../src/http/path/pattern.js';
import { serveBeans } from './serve.js';

const segment = fc.constantFrom('a', 'b', 'a.b', '*', '?', 'a*', '{v}', '{v:[ab]}', '{v}.b');
const pattern = fc
  .tuple(fc.array(segment, { minLength: 1, maxLength: 3 }), fc.constantFrom('', '', '/**', '/{*rest}'))
  .map(([parts, rest]) => parts.map((part, index) => `/${part.replace('{v', `{v${index}`)}`).join('') + rest);
const orders = fc
  .uniqueArray(pattern, { minLength: 8, maxLength: 25, size: 'max' })
  .chain((texts) => fc.tuple(fc.constant(texts), fc.shuffledSubarray(texts, { minLength: texts.length })));
const paths = fc.array(fc.array(fc.constantFrom('a', 'b', 'a.b', 'ab'), { minLength: 1, maxLength: 4 }), {
  minLength: 4,
  maxLength: 4,
});

class Named {
  constructor(readonly text: string) {}
  answer() {
    return ResponseEntity.ok(this.text);
  }
}

/** The slow way: try every pattern, and sort those that match. A pattern that is the path itself comes first. */
function bySorting(texts: string[], segments: string[]): string | number {
  const path = `/${segments.join('/')}`;
  const [best, next] = texts
    .map((text) => new PathPattern(text))
    .filter((each) => each.match(segments))
    .sort(comparePatterns);
  if (texts.includes(path)) return path;
  if (!best) return 404;
  return next && comparePatterns(best, next) === 0 ? 500 : best.text;
}

it('picks the handler that sorting all matching patterns would, in any order of declaration', async () => {
  const { app, answer } = await serveBeans([], {}, { logging: { level: 'silent' } });
  const mapping = app.servlet('web').context.getBean(RequestMappingHandlerMapping);
  const outcomes = new Set<unknown>();

  const property = fc.asyncProperty(orders, paths, async (declarations, requests) => {
    for (const texts of declarations) {
      for (const route of mapping.getRoutes()) mapping.unregisterMapping(route);
      for (const text of texts) mapping.registerMapping(text, new Named(text), 'answer');
      for (const segments of requests) {
        const outcome = await answer(`/${segments.join('/')}`);
        outcomes.add(typeof outcome === 'string' ? 200 : outcome);
        expect(outcome).toBe(bySorting(declarations[0], segments));
      }
    }
  });

  await fc.assert(property, { seed: 4, numRuns: 150 });
  expect(outcomes).toEqual(new Set([200, 404, 500]));
});
