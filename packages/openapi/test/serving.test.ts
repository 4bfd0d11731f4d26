import { afterEach, expect, it } from '@jest/globals';
import { openApi, type OpenApiDocument, type OpenApiOptions } from '@mvc/openapi';
import {
  GetMapping,
  PathVariable,
  RequestMappingHandlerMapping,
  RestController,
  type ServletDefinition,
} from '@mvc/web';
import { clientFor, type TestClient } from '@mvc/web/testing';

@RestController()
class Slugs {
  @GetMapping('/{slug}')
  show() {
    return 'a slug';
  }
}

let client: TestClient | undefined;
afterEach(() => client?.close());

async function start(options: Partial<OpenApiOptions> = {}, servlet: Partial<ServletDefinition> = {}) {
  const beans = [Slugs, openApi({ info: { title: 'Q <&> A', version: '1' }, ...options })];
  return (client = await clientFor({
    contextPath: '/shop',
    servlets: [{ name: 'api', mapping: '/api/*', beans, ...servlet }],
  }));
}

it('serves Swagger UI and all that it loads from the app itself, ahead of a catch-all route', async () => {
  const client = await start();
  const page = await client.get('/shop/api/docs');
  const urls = [...page.text.matchAll(/(?:href|src|data-document)="(.*?)"/g)].map(([, url = '']) => url);
  expect(page.text).toContain('<title>Q &lt;&amp;&gt; A</title>');
  expect(await Promise.all(urls.map(async (url) => (await client.get(url)).status))).toEqual(Array(5).fill(200));
  expect((await client.get('/shop/api/docs/package.json')).status).toBe(404);
  expect((await client.post('/shop/api/openapi.json')).status).toBe(405);
});

it.each([
  ['/api/*', '/shop/api'],
  ['/', '/shop'],
])('names the address of a servlet at %s as the server', async (mapping, url) => {
  const client = await start({}, { mapping });
  expect((await client.get(`${url}/openapi.json`)).json<OpenApiDocument>().servers).toEqual([{ url }]);
});

it("documents each form of a pattern in Express's syntax", async () => {
  @RestController()
  class Books {
    @GetMapping(['/books{/:id}', '/files/:name.:ext', '/tree/*path'])
    show(@PathVariable('path', { type: [String], required: false }) _path?: string[]) {}
  }
  const beans = [Books, openApi({ info: { title: 'Books', version: '1' } })];
  const client = await start({}, { beans, pathMatch: { syntax: 'express' } });

  const { paths } = (await client.get('/shop/api/openapi.json')).json<OpenApiDocument>();

  expect(Object.keys(paths).sort()).toEqual(['/books', '/books/{id}', '/files/{name}.{ext}', '/tree/{path}']);
  expect(paths['/books/{id}']?.get?.parameters).toMatchObject([{ name: 'id', in: 'path', required: true }]);
  expect(paths['/tree/{path}']?.get?.parameters).toMatchObject([{ schema: { type: 'string' } }]);
  expect((await client.get('/shop/api/docs/swagger-ui.css')).status).toBe(200);
});

it('takes another path, no UI and a last edit', async () => {
  const client = await start({ path: '/spec', ui: false, customize: (document) => delete document.servers });
  expect(Object.keys((await client.get('/shop/api/spec')).json<object>())).toEqual([
    'openapi',
    'info',
    'paths',
    'components',
  ]);
  expect((await client.get('/shop/api/docs')).text).toBe('a slug');
});

it('is behind the servlet’s interceptors', async () => {
  const client = await start(
    {},
    { interceptors: [{ preHandle: (_request, response) => (response.sendError(401), false) }] },
  );
  expect((await client.get('/shop/api/openapi.json')).status).toBe(401);
});

it('shows a route that is added at run time', async () => {
  const client = await start();
  client.app
    .servlet('api')
    .context.getBean(RequestMappingHandlerMapping)
    .registerMapping({ path: '/late', method: 'GET' }, new Slugs(), 'show');
  expect(Object.keys((await client.get('/shop/api/openapi.json')).json<OpenApiDocument>().paths)).toEqual([
    '/{slug}',
    '/late',
  ]);
});

it('refuses a path that is a pattern', async () => {
  await expect(start({ ui: '/docs/**' })).rejects.toThrow(
    'openApi needs a plain path that starts with "/", not "/docs/**".',
  );
});
