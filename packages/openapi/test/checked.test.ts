import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { openApi, Operation } from '@mvc/openapi';
import {
  checkedHandler,
  Controller,
  GetMapping,
  Int,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestHeader,
  ResponseStatus,
  RestController,
  RouterFunction,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { Validator } from '@seriousme/openapi-schema-validator';
import { z } from 'zod';

async function documentOf(beans, options = {}, servlet = {}, query = '') {
  const all = [...beans, openApi({ info: { title: 'Test', version: '1' }, ...options })];
  await using client = await clientFor({
    strict: true,
    logging: { level: 'silent' },
    servlets: [{ name: 'api', beans: all, ...servlet }],
  });
  const response = await client.get(`/openapi.json${query}`);
  if (response.status !== 200) return response.status;
  expect(await new Validator().validate(response.json())).toEqual({ valid: true });
  return response.json();
}

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ 'application/json': { schema } });
const Book = z.object({ at: z.date() }).meta({ id: 'Book' });
const Failure = z.object({ error: z.string() }).meta({ id: 'Failure' });
const bearer = { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } };

@Controller()
@Operation({ security: [{ bearer: [] }], tags: ['Books'], responses: { 401: {} } })
class Books {
  @PostMapping({ path: '/a', returns: [Book], args: [RequestHeader('authorization')] })
  @ResponseStatus(201)
  @Operation({ summary: 'Add' })
  add() {}

  @GetMapping({ path: '/b', returns: { 200: Book, 404: Failure } })
  @Operation({ security: [], responses: { 404: { description: 'Gone' } } })
  show() {}
}

it("describes returns, and merges a method's operation with its controller's", async () => {
  const { paths, components } = await documentOf([Books], bearer);

  expect(paths['/a'].post).toMatchObject({
    summary: 'Add',
    tags: ['Books'],
    security: [{ bearer: [] }],
    parameters: [],
  });
  expect(Object.keys(paths['/a'].post.responses)).toEqual(['201', '401', 'default']);
  expect(paths['/a'].post.responses[201].content).toEqual(json({ type: 'array', items: ref('Book') }));
  expect(paths['/b'].get.security).toEqual([]);
  expect(paths['/b'].get.responses[404]).toEqual({ description: 'Gone', content: json(ref('Failure')) });
  expect(components.schemas.Book.properties.at).toEqual({ type: 'string', format: 'date-time' });
});

it('warns of a scheme that is not declared', async () => {
  await expect(documentOf([Books])).rejects.toThrow(
    /MVC_UNKNOWN_SECURITY_SCHEME {2}POST \/a asks for the security scheme "bearer"/,
  );
});

it('makes a scheme of the Authorization header', async () => {
  @RestController()
  class Me {
    @GetMapping({ path: '/me', args: [RequestHeader('Authorization', { required: false })] })
    me() {}
  }
  const { paths, components } = await documentOf([Me]);

  expect(paths['/me'].get).toMatchObject({ parameters: [], security: [{ Authorization: [] }, {}] });
  expect(components.securitySchemes).toEqual({
    Authorization: { type: 'apiKey', in: 'header', name: 'Authorization' },
  });
});

it('replaces the default response, or leaves it out', async () => {
  const info = { title: 'T', version: '1', license: { name: 'MIT', identifier: 'MIT' } };
  const replaced = await documentOf([Books], { ...bearer, info, defaultResponse: Failure });
  const { responses } = replaced.paths['/a'].post;

  expect([responses.default.content, responses[401].content]).toEqual([json(ref('Failure')), json(ref('Failure'))]);
  expect(Object.keys(replaced.components.schemas).sort()).toEqual(['Book', 'Failure']);
  expect(replaced.info).toEqual(info);
  expect(
    Object.keys((await documentOf([Books], { ...bearer, defaultResponse: false })).paths['/a'].post.responses),
  ).toEqual(['201', '401']);
});

it('describes router functions', async () => {
  const getBook = () => ({ at: new Date() });
  const books = new RouterFunction()
    .get(
      '/{id}',
      checkedHandler(
        { args: [PathVariable('id', Int)], returns: Book, annotations: [Operation({ summary: 'One' })] },
        getBook,
      ),
    )
    .delete('/{id}', () => {});
  const { paths } = await documentOf([bean(RouterFunction, { value: new RouterFunction().nest('/books', books) })]);

  expect(paths['/books/{id}']).toMatchObject({
    get: {
      operationId: 'getBook',
      summary: 'One',
      parameters: [{ schema: { type: 'integer' } }],
      responses: { 200: { content: json(ref('Book')) } },
    },
    delete: { operationId: 'deleteBooksId', parameters: [{ name: 'id', schema: { type: 'string' } }] },
  });
});

it('describes a discriminated union, as a body and as a form', async () => {
  const Card = z.object({ kind: z.literal('card'), last4: z.string() }).meta({ id: 'Card' });
  const Payment = z
    .discriminatedUnion('kind', [Card, z.object({ kind: z.literal('bank'), iban: z.string() })])
    .meta({ id: 'Payment' });
  @RestController()
  class Payments {
    @PostMapping({ path: '/json', args: [RequestBody(Payment)] }) json() {}
    @GetMapping({ path: '/form', args: [ModelAttribute('payment', Payment)] }) form() {}
  }
  const { paths, components } = await documentOf([Payments]);

  expect(components.schemas.Payment).toEqual({
    oneOf: [ref('Card'), ref('PaymentBank')],
    discriminator: { propertyName: 'kind', mapping: { card: ref('Card').$ref, bank: ref('PaymentBank').$ref } },
  });
  expect(paths['/form'].get.parameters.map(({ name, required }) => [name, required])).toEqual([
    ['kind', true],
    ['last4', false],
    ['iban', false],
  ]);
});

@RestController('/{v}')
class Versions {
  @GetMapping({ version: '1+', returns: Book }) first() {}
  @GetMapping({ version: '2', returns: Failure }) second() {}
  @PostMapping({ version: '3' }) third() {}
}

it('describes all versions together, or the one that is asked for', async () => {
  const versioning = { header: 'V', default: '1', deprecated: { 1: { date: '2026-01-01' } } };
  const itemOf = async (query) => (await documentOf([Versions], {}, { versioning }, query)).paths['/{v}'];
  const header = (required, ...names) => ({
    name: 'V',
    in: 'header',
    required,
    schema: { type: 'string', enum: names },
  });
  const [all, first, second] = [await itemOf(''), await itemOf('?version=1'), await itemOf('?version=2')];

  expect([all.get.parameters[1], all.post.parameters[1], all.get.deprecated]).toEqual([
    header(false, '1', '3', '2'),
    header(true, '3'),
    undefined,
  ]);
  expect(first).toEqual({ get: expect.objectContaining({ operationId: 'first', deprecated: true }) });
  expect([second.get.parameters[1], second.get.responses[200].content]).toEqual([
    header(true, '2'),
    json(ref('Failure')),
  ]);
  expect(await documentOf([Versions], {}, { versioning }, '?version=9')).toBe(404);
});

it('lists the versions of a path variable', async () => {
  const { paths } = await documentOf([Versions], {}, { versioning: { pathSegment: 0 } });
  expect(paths['/{v}'].post.parameters).toEqual([
    { name: 'v', in: 'path', required: true, schema: { type: 'string', enum: ['3'] } },
  ]);
});
