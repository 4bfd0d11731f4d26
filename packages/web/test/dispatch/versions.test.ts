import { describe, expect, it } from '@jest/globals';
import { Controller, createWebApp, CrossOrigin, GetMapping, PostMapping, RestController } from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { configFor, outcome, sharedClient } from '../handlers/apps.js';

@RestController()
@CrossOrigin({ origins: ['https://a.example'] })
class Books {
  @GetMapping('/books') any() {
    return ['any'];
  }
  @GetMapping({ path: '/books', version: '1.9' }) exact() {
    return ['1.9'];
  }
  @GetMapping({ path: '/books', version: '2+' }) second() {
    return ['2+'];
  }
  @GetMapping({ path: '/books', version: '3' }) third() {
    return ['3'];
  }
  @GetMapping({ path: '/books/{id}', version: '4+' }) byId() {
    return ['by id'];
  }
  @GetMapping('/books/new') literal() {
    return ['literal'];
  }
}
@RestController({ path: '/loans', version: '1.10' })
class Loans {
  @GetMapping() list() {
    return ['of the class'];
  }
  @PostMapping({ version: '3+' }) add() {
    return ['of the method'];
  }
}

const deprecated = { '1.9': { date: '2026-01-01', sunset: new Date('2027-01-01'), link: 'https://a.example/v2 é' } };

describe('by header', () => {
  const client = sharedClient([Books, Loans], { versioning: { header: 'API-Version', default: '1', deprecated } });
  const ask = (path, version, method = 'get') =>
    client()[method](path, { headers: version ? { 'api-version': version } : {} });

  it.each([
    ['/books', undefined, ['any']],
    ['/books', '1.9', ['1.9']],
    ['/books', '1.10', ['any']],
    ['/books', 'v2.0', ['2+']],
    ['/books', '3', ['3']],
    ['/books', '4', ['2+']],
    ['/books/new', '4', ['literal']],
    ['/loans', '1.10', ['of the class']],
    ['/loans', '2', '400 This is served only in these API versions: 1.10.'],
    ['/books', '5', '400 This API version is not known. The versions are: 1, 1.9, 1.10, 2, 3, 4.'],
    ['/books', '<b>', '400 This API version is not known. The versions are: 1, 1.9, 1.10, 2, 3, 4.'],
  ])('serves %s in version %s', async (path, version, expected) => {
    const response = await ask(path, version);
    expect(outcome(response)).toEqual(expected);
    expect(response.headers.vary).toContain('API-Version');
  });

  it('has no route in a version before its first', async () => {
    expect([
      (await ask('/books/7', '3')).status,
      (await ask('/loans', '2', 'post')).status,
      (await ask('/loans', '4', 'post')).status,
    ]).toEqual([404, 404, 200]);
  });

  it('announces a retired version alone', async () => {
    const headersOf = async (version) => {
      const { headers } = await ask('/books', version);
      return ['deprecation', 'sunset', 'link'].map((name) => headers[name]);
    };
    expect(await headersOf('1.9')).toEqual([
      '@1767225600',
      'Fri, 01 Jan 2027 00:00:00 GMT',
      '<https://a.example/v2%20%C3%A9>; rel="deprecation"',
    ]);
    expect(await headersOf('2')).toEqual([undefined, undefined, undefined]);
  });

  it('answers a preflight, which names no version', async () => {
    const headers = {
      origin: 'https://a.example',
      'access-control-request-method': 'GET',
      'access-control-request-headers': 'api-version',
    };
    expect((await client().request('OPTIONS', '/books/7', { headers })).headers['access-control-allow-origin']).toBe(
      'https://a.example',
    );
  });
});

it("reads a parameter of the query, and no form's field", async () => {
  await using client = await clientFor(configFor([Books, Loans], { versioning: { parameter: 'v' } }));

  expect(outcome(await client.get('/books?v=3'))).toEqual(['3']);
  expect(outcome(await client.get('/books'))).toEqual(['any']);
  expect(outcome(await client.post('/loans', { form: { v: '3' } }))).toBe(
    '400 Name an API version in the parameter v: 3+.',
  );
});

it('keeps the version through a forward, and knows one that is only retired', async () => {
  @Controller()
  class Old {
    @GetMapping('/old') old() {
      return 'forward:/books?page=1';
    }
  }
  const versioning = { parameter: 'v', deprecated: { '0.9': { date: '2020-01-01' } } };
  await using client = await clientFor(configFor([Books, Loans, Old], { versioning }));

  expect([outcome(await client.get('/old?v=3')), outcome(await client.get('/books?v=0.9'))]).toEqual([['3'], ['any']]);
  expect((await client.request('OPTIONS', '/loans?v=3')).headers.allow).toBe('POST, OPTIONS');
});

it('reads a segment of the path, beside paths that have none', async () => {
  @RestController()
  class Api {
    @GetMapping({ path: '/{version}/books', version: '1' }) first() {
      return [1];
    }
    @GetMapping({ path: '/{version}/books', version: '2+' }) second() {
      return [2];
    }
    @GetMapping('/health') health() {
      return ['up'];
    }
  }
  await using client = await clientFor(
    configFor([Api], { mapping: '/api/*', versioning: { pathSegment: 0, default: '1' } }),
  );
  const paths = ['/v1/books', '/2/books', '/health', '/v3/books', '/other/books'];

  const outcomes = await Promise.all(paths.map(async (path) => outcome(await client.get(`/api${path}`))));

  expect(outcomes).toEqual([
    [1],
    [2],
    ['up'],
    expect.stringMatching(/^400 .*not known/),
    '400 Name an API version in the path: 1, 2+.',
  ]);
});

it('explains which version each route serves', async () => {
  const app = await createWebApp(configFor([Books], { versioning: { header: 'API-Version' } }));
  const { text } = await app
    .explain({ method: 'GET', url: '/books', headers: { 'api-version': '3' } })
    .finally(() => app.close());

  expect(text).toMatch(/\[version 3\].*wins/);
  expect(text).toMatch(/\[version 2\+\].*less specific in its version/);
  expect(text).toMatch(/\[version 1.9\].*serves other API versions/);
});

function versioned(...versions) {
  @RestController()
  class Api {
    @GetMapping({ version: versions[0] }) first() {}
    @GetMapping({ version: versions[1] }) second() {}
  }
  return Api;
}

it.each([
  ['no versioning', versioned('1'), undefined, 'MVC_NO_VERSIONING'],
  ['a malformed version', versioned('1.x'), { header: 'V' }, 'MVC_BAD_API_VERSION'],
  ['one version spelled twice', versioned('1', 'v1.0'), { header: 'V' }, 'MVC_DUPLICATE_MAPPING'],
  ['two places', versioned('1'), { header: 'V', parameter: 'v' }, 'MVC_BAD_CONFIGURATION'],
  ['a bad date', versioned('1'), { header: 'V', deprecated: { 1: { date: '2026-02-30' } } }, 'MVC_BAD_CONFIGURATION'],
])('fails the boot for %s', async (_, controller, versioning, code) => {
  await expect(clientFor(configFor([controller], { versioning }))).rejects.toMatchObject({ code });
});
