import { expect, it } from '@jest/globals';
import { SampleProject } from '../../conformance/test/docs/sample-project.js';
import { afterTest } from '../../web/test/clean-up.js';

const SERVICE = `
import { Cacheable, CacheEvict } from '@mvc/cache';
interface Book { id: number; title: string }
export class A {
  @Cacheable({ cache: 'b', key: (id) => id.toFixed() }) async find(id: number, other: string) { return 1; }
  @Cacheable({ cache: 'b' }) async plain(id: number, other?: string) { return 1; }
  @Cacheable({ cache: 'b', key: () => 'all' }) async none(id: number) { return 1; }
  @Cacheable({ cache: 'b', key: (id: number) => id }) async typed(id: number, x: Book) { return 1; }
  @CacheEvict({ cache: 'b', key: (book) => book.id }) save(book: Book) {}
  @CacheEvict({ cache: 'b', allEntries: true }) @CacheEvict({ cache: 'b', key: (_, book) => [book.id, 1] }) private async save2(n: number, book: Book) {}
  // @ts-expect-error
  @CacheEvict({ cache: 'b', key: (book) => book.isbn }) bad(book: Book) {}
  // @ts-expect-error
  @Cacheable({ cache: 'b', key: (id: string) => id }) async bad2(id: number) {}
  // @ts-expect-error
  @Cacheable({ cache: 'b' }) sync(id: number) { return 1; }
  // @ts-expect-error
  @Cacheable({ cache: 'b', key: (a, b) => [a, b] }) async more(id: number) {}
  // @ts-expect-error
  @Cacheable({ cache: 'b', key: (id) => id }) async optional(id?: number) {}
}
// @ts-expect-error
@Cacheable({ cache: 'b' }) export class B {}
`;

it.each([{}, { experimentalDecorators: true }])(
  'has the compiler check a key against its method, with %j',
  async (flags) => {
    const project = new SampleProject(flags);
    afterTest(() => project.remove());
    project.write('service.ts', SERVICE);

    expect(await project.compile()).toEqual([]);
  },
);
