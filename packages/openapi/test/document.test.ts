import { expect, it } from '@jest/globals';
import { type BeanSource, Int, oneOf, Uuid } from '@mvc/core';
import { openApi, type OpenApiDocument, Operation } from '@mvc/openapi';
import {
  Controller,
  CookieValue,
  DeleteMapping,
  Field,
  GetMapping,
  mapOf,
  ModelAttribute,
  MultipartFile,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestHeader,
  RequestMapping,
  RequestParam,
  RequestPart,
  ResponseStatus,
  RestController,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { Validator } from '@seriousme/openapi-schema-validator';
import { z } from 'zod';

/** Every document also passes an outside validator, which resolves its references. */
async function documentOf(...beans: BeanSource[]): Promise<OpenApiDocument> {
  const client = await clientFor([...beans, openApi({ info: { title: 'Test', version: '1' } })]);
  const response = await client.get('/openapi.json').finally(() => client.close());
  expect(await new Validator().validate(response.json<Record<string, unknown>>())).toEqual({ valid: true });
  return response.json();
}

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

it('describes parameters by their source, type and default, and by the mapping’s conditions', async () => {
  @RestController('/shelves')
  class Shelves {
    @GetMapping({ path: '/{code:[a-z]{2}}/:row', params: ['view=full', '!draft'] })
    list(
      @PathVariable('row') _row: number,
      @RequestParam('page', { type: Int, default: 1 }) _page: number,
      @RequestParam('sort', [oneOf(['title', 'year'])]) _sort: string[],
      @RequestHeader('x-trace', { type: Uuid, required: false }) _trace: string,
      @CookieValue('key', { type: String, default: '${key:secret}' }) _key: string,
    ) {}
  }
  const { paths } = await documentOf(Shelves);
  expect(paths['/shelves/{code}/{row}']?.get?.parameters).toEqual([
    { name: 'code', in: 'path', required: true, schema: { type: 'string', pattern: '^(?:[a-z]{2})$' } },
    { name: 'row', in: 'path', required: true, schema: { type: 'number' } },
    { name: 'page', in: 'query', required: false, schema: { type: 'integer', default: 1 } },
    { name: 'sort', in: 'query', required: true, schema: { type: 'array', items: { enum: ['title', 'year'] } } },
    { name: 'x-trace', in: 'header', required: false, schema: { type: 'string', format: 'uuid' } },
    { name: 'key', in: 'cookie', required: false, schema: { type: 'string' } },
    { name: 'view', in: 'query', required: true, schema: { type: 'string', enum: ['full'] } },
  ]);
});

it('makes components of named and recursive schemas, apart for input and output when they differ', async () => {
  const Tag = z.object({ name: z.string().default('new') }).meta({ id: 'Tag' });
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });
  @RestController()
  class Tags {
    @PostMapping('/tags')
    @Operation({ responses: { 201: Tag, 409: { description: 'Taken' } } })
    add(@RequestBody(Tag) _tag: unknown) {}
    @GetMapping('/tags')
    @Operation({ responses: { 200: [Tag] } })
    list() {}
    @PostMapping('/trees')
    plant(@RequestBody(Tree) _tree: unknown) {}
  }
  const { paths, components } = await documentOf(Tags);
  expect(Object.keys(components.schemas).sort()).toEqual(['ProblemDetail', 'Schema', 'Tag', 'Tag2']);
  expect(paths['/tags']?.post).toMatchObject({
    requestBody: { content: { 'application/json': { schema: ref('Tag') } } },
    responses: {
      201: { content: { 'application/json': { schema: ref('Tag2') } } },
      409: { content: { 'application/problem+json': {} } },
    },
  });
  expect(components.schemas.Schema).toMatchObject({ properties: { children: { items: ref('Schema') } } });
});

it('describes a form as the query of a GET, and as the body of a POST', async () => {
  class Address {
    @Field(z.string()) city = '';
    @Field(() => Address) previous?: object;
  }
  class Member {
    @Field(z.string().min(1)) name = '';
    @Field(Address) address?: Address;
  }
  @RestController('/members')
  class Members {
    @GetMapping()
    find(_member: Member) {}
    @PostMapping()
    add(@ModelAttribute('member', Member) _member: Member) {}
    @PostMapping('/photo')
    upload(@RequestParam('photo') _photo: MultipartFile, @RequestPart('meta', Member) _meta: Member) {}
    @GetMapping('/by-name')
    @Operation({ responses: { 200: mapOf(Member) } })
    byName() {}
  }
  const { paths } = await documentOf(Members);
  expect(paths['/members']?.get?.parameters).toMatchObject([
    { name: 'name', in: 'query', required: true },
    { name: 'address.city', required: false },
  ]);
  expect(paths['/members']?.post?.requestBody?.content).toMatchObject({
    'application/x-www-form-urlencoded': { schema: { required: ['name'] } },
  });
  expect(paths['/members/photo']?.post?.requestBody?.content).toMatchObject({
    'multipart/form-data': { schema: { properties: { photo: { format: 'binary' }, meta: ref('Member') } } },
  });
  expect(paths['/members/by-name']?.get?.responses[200]?.content).toEqual({
    'application/json': { schema: { type: 'object', additionalProperties: ref('Member') } },
  });
});

it('joins mappings that OpenAPI cannot tell apart', async () => {
  @RestController('/books')
  class Books {
    @GetMapping({ path: '/{id}', produces: 'application/json' })
    json() {}
    @GetMapping({ path: '/{id}', produces: 'text/csv', params: 'columns' })
    csv() {}
    @DeleteMapping('/{bookId}')
    @ResponseStatus(204)
    remove(@PathVariable('bookId', Int) _id: number) {}
  }
  const { paths } = await documentOf(Books);
  const { get, delete: remove } = paths['/books/{id}'] ?? {};
  expect(Object.keys(paths)).toEqual(['/books/{id}']);
  expect(Object.keys(get?.responses[200]?.content ?? {})).toEqual(['application/json', 'text/csv']);
  expect(get?.parameters[1]).toMatchObject({ name: 'columns', required: false });
  expect(remove?.parameters).toMatchObject([{ name: 'id', schema: { type: 'integer' } }]);
  expect(remove?.responses[204]).toEqual({ description: 'No Content' });
});

it('leaves out pages, hidden handlers and wildcards, and gives each operation an id of its own', async () => {
  @Controller()
  class Pages {
    @GetMapping('/page')
    page() {}
    @GetMapping('/export')
    @Operation({ summary: 'Export' })
    list() {}
  }
  @RestController()
  class Api {
    @GetMapping('/internal')
    @Operation({ hidden: true })
    internal() {}
    @RequestMapping({ path: ['/files/**', '/tree/{*path}'], method: ['GET', 'PUT', 'PROPFIND'] })
    list() {}
  }
  const { paths } = await documentOf(Pages, Api);
  const ids = Object.entries(paths).flatMap(([path, item]) =>
    Object.values(item).map(({ operationId }) => `${path} ${operationId}`),
  );
  expect(ids).toEqual(['/export Pages_list', '/tree/{path} Api_list', '/tree/{path} Api_list2']);
});

it('fails the boot when two handlers declare one operationId', async () => {
  @RestController()
  @Operation({ operationId: 'same' })
  class Twins {
    @GetMapping('/a')
    a() {}
    @GetMapping('/b')
    b() {}
  }
  await expect(documentOf(Twins)).rejects.toThrow('Twins.a and Twins.b both have the operationId "same". Change one.');
});
