import { expect, it } from '@jest/globals';
import { openApi } from '@mvc/openapi';
import { GetMapping, ModelAndView, Page, Pageable, pageOf, RestController } from '@mvc/web';
import { z } from 'zod';
import { folderWith, start } from './app-folder.js';

const Book = z.object({ id: z.int() });
const BOOKS = Array.from({ length: 25 }, (_, id) => ({ id, secret: 'hidden' }));
const pageFor = (pageable) => new Page(BOOKS.slice(pageable.offset, pageable.offset + pageable.size), pageable, '25');
const SORTED = Pageable({ sortable: ['title', 'year'], sort: 'year,desc', size: 10, maxSize: 20 });

@RestController()
class Books {
  @GetMapping({ path: '/books', args: [SORTED], returns: pageOf(Book) }) list(pageable) {
    return pageFor(pageable);
  }
  @GetMapping({ path: '/asked', args: [SORTED] }) asked({ page, size, offset, sort }) {
    return [page, size, offset, ...sort.map(({ property, direction }) => `${property} ${direction}`)];
  }
  @GetMapping({ path: '/page', args: [Pageable({ sortable: ['title'], size: 10, firstPage: 1 })] }) page(pageable) {
    return new ModelAndView('books', { books: pageFor(pageable) });
  }
}

it.each([
  ['', [0, 10, 0, 'year desc']],
  ['page=&size=&sort=', [0, 10, 0, 'year desc']],
  ['page=2&size=5&sort=title', [2, 5, 10, 'title asc']],
  ['size=1000', [0, 20, 0, 'year desc']],
  ['sort=title,year,DESC&sort=title,asc', [0, 10, 0, 'title desc', 'year desc']],
  [`page=${Number.MAX_SAFE_INTEGER}`, [Number.MAX_SAFE_INTEGER, 10, Number.MAX_SAFE_INTEGER, 'year desc']],
  ...['page=-1', 'page=abc', 'page=1.5', 'size=0', 'sort=secret', 'sort=title,sideways', 'sort=title;drop'].map(
    (query) => [query, 400],
  ),
])('reads ?%s', async (query, expected) => {
  const response = await (await start([Books])).get(`/asked?${query}`);
  expect(response.status === 200 ? response.json() : response.status).toEqual(expected);
});

it('sends a page with only the declared fields of its items, and describes both in OpenAPI', async () => {
  const client = await start([Books, openApi({ info: { title: 'T', version: '1' } })]);
  expect((await client.get('/books?page=12&size=2')).json()).toEqual({
    content: [{ id: 24 }],
    page: { size: 2, number: 12, totalElements: 25, totalPages: 13 },
  });

  const { parameters, responses } = (await client.get('/openapi.json')).json().paths['/books'].get;
  expect(Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]))).toMatchObject({
    page: { minimum: 0, default: 0 },
    size: { maximum: 20, default: 10 },
    sort: { items: { enum: expect.arrayContaining(['title,desc']) }, default: ['year,desc'] },
  });
  expect(responses[200].content['application/json'].schema).toMatchObject({
    required: ['content', 'page'],
    properties: { content: { items: { required: ['id'] } }, page: { $ref: '#/components/schemas/PageMetadata' } },
  });
});

it('shows a pager and links for sorting, which keep the query', async () => {
  const { path } = folderWith({ 'books.hbs': '{{pager books next="<on>" theme=null}}|{{sortUrl books "title"}}' });
  const client = await start([Books], { servlet: { views: { directory: path } } });
  const shown = async (query) =>
    (await client.get(`/page?${query}`)).text.replaceAll('&amp;', '&').replaceAll('&#x3D;', '=');

  expect(await shown('q=a%26b&theme=dark&sort=title&page=2')).toBe(
    '<nav class="pager" aria-label="Pages"><a rel="prev" href="/page?q=a%26b&sort=title&page=1">Previous</a> <span>Page 2 of 3</span> ' +
      '<a rel="next" href="/page?q=a%26b&sort=title&page=3">&lt;on&gt;</a></nav>|/page?q=a%26b&theme=dark&sort=title%2Cdesc',
  );
  expect(await shown('page=9')).toMatch(/rel="prev" href="\/page\?page=3".*<\/span> <\/nav>/);
  expect(await shown('size=50')).toBe('|/page?size=50&sort=title%2Casc');
});

it.each([{ sort: 'secret' }, { size: 30, maxSize: 20 }, { sortable: 'title' }, { firstPage: 2 }, { max: 1 }])(
  'refuses the options %j',
  (options) => {
    expect(() => Pageable(options)).toThrow(expect.objectContaining({ code: 'MVC_BAD_SETTING' }));
  },
);
