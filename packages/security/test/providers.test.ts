import { generateKeyPairSync, type KeyObject } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, it, jest } from '@jest/globals';
import { openApi } from '@mvc/openapi';
import {
  authenticated,
  type Authentication,
  AuthenticationException,
  Authorize,
  bearerJwt,
  type BearerJwtOptions,
  CurrentUser,
  permitAll,
  security,
} from '@mvc/security';
import { ExceptionHandler, GetMapping, RestController, RestControllerAdvice, startWebApp } from '@mvc/web';
import { SignJWT } from 'jose';
import { afterTest, ANN, SECRET, start } from './support.js';

@RestController()
class Me {
  @Authorize(authenticated)
  @GetMapping({ path: '/me', args: [CurrentUser()] })
  me({ name, roles }: Authentication) {
    return [name, ...roles].join(' ');
  }
}

const [FIRST, SECOND] = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 2048 }));
const jwk = ({ publicKey }: { publicKey: KeyObject }, more: object = {}) => ({
  ...publicKey.export({ format: 'jwk' }),
  ...more,
});
const ISSUER = 'https://id.example';
const signed = (claims: object, header: object = { kid: 'a' }, { privateKey } = FIRST) =>
  new SignJWT({ iss: ISSUER, aud: 'api', sub: 'ann', exp: 2 ** 32, ...claims })
    .setProtectedHeader({ alg: 'RS256', ...header })
    .sign(privateKey);

async function keyServer(keys: object[] = [jwk(FIRST, { kid: 'a' })]) {
  const state = { keys, fetches: 0, fail: undefined as ((response: ServerResponse) => unknown) | undefined };
  const server = createServer((_, response) => {
    state.fetches++;
    if (state.fail) state.fail(response);
    else response.end(JSON.stringify({ keys: state.keys }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => void server.close().closeAllConnections());
  const jwksUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/keys`;
  return Object.assign(state, { options: { jwksUrl, issuer: ISSUER, audience: 'api' } });
}

/** It listens on a real socket. `me` gives the user, or else the status. */
async function api(...providers: BearerJwtOptions[]) {
  const lines: string[] = [];
  const app = await startWebApp({
    server: { host: '127.0.0.1', port: 0 },
    logging: { level: 'warn', stream: { write: (line: string) => lines.push(line) } },
    servlets: [{ name: 'api', beans: [Me, security({ authentication: providers.map(bearerJwt) })] }],
  });
  afterTest(() => app.close());
  const me = async (token: string | Promise<string>, scheme = 'Bearer') => {
    const response = await fetch(`${app.url}/me`, { headers: { authorization: `${scheme} ${await token}` } });
    const text = await response.text();
    return response.ok ? text : response.status;
  };
  return { lines, me };
}

function clock() {
  const now = performance.now.bind(performance);
  let offset = 0;
  const spy = jest.spyOn(performance, 'now').mockImplementation(() => now() + offset);
  afterTest(() => spy.mockRestore());
  return (milliseconds: number) => (offset += milliseconds);
}
const MINUTE = 60_000;

describe("a provider's tokens", () => {
  it('Keycloak: roles of the realm and of the client, beside a key for encryption', async () => {
    const { options } = await keyServer([
      jwk(SECOND, { kid: 'e', use: 'enc', alg: 'RSA-OAEP' }),
      jwk(FIRST, { kid: 'a', use: 'sig', alg: 'RS256' }),
    ]);
    const { me, lines } = await api({
      ...options,
      audience: false,
      validate: (claims) => claims.azp === 'shop',
      nameClaim: 'preferred_username',
      roles: (claims: never) =>
        [claims.realm_access, claims.resource_access?.shop].flatMap((each) => each?.roles ?? []),
    });
    const claims = { aud: 'account', azp: 'shop', preferred_username: 'ann', realm_access: { roles: ['user'] } };
    expect(await me(signed({ ...claims, resource_access: { shop: { roles: ['clerk'] } } }))).toBe('ann user clerk');
    expect([await me(signed({ ...claims, azp: 'other' })), await me(signed(claims, { kid: 'e' }, SECOND))]).toEqual([
      401, 401,
    ]);
    expect(lines).toEqual([]);
  });

  it('Cognito: the app in client_id, and no aud', async () => {
    const { options } = await keyServer();
    const validate = (claims) => claims.client_id === 'ours' && claims.token_use === 'access';
    const { me } = await api({
      ...options,
      audience: false,
      validate,
      nameClaim: 'username',
      rolesClaim: 'cognito:groups',
    });
    const claims = {
      aud: undefined,
      client_id: 'ours',
      token_use: 'access',
      username: 'ann',
      'cognito:groups': ['staff'],
    };
    expect(await me(signed(claims))).toBe('ann staff');
    expect([
      await me(signed({ ...claims, client_id: 'theirs' })),
      await me(signed({ ...claims, token_use: 'id' })),
    ]).toEqual([401, 401]);
  });

  it('Entra ID: roles and scopes, and keys that name no algorithm', async () => {
    const { options } = await keyServer([
      jwk(SECOND, { kid: 'b', x5t: 'b' }),
      jwk(FIRST, { kid: 'a', x5t: 'a', issuer: ISSUER }),
    ]);
    const { me } = await api({
      ...options,
      nameClaim: 'oid',
      roles: (claims: never) => [...claims.roles, ...claims.scp.split(' ')],
    });
    const claims = { oid: '7', roles: ['Admin'], scp: 'Files.Read User.Read' };
    expect(await me(signed(claims))).toBe('7 Admin Files.Read User.Read');
    expect(await me(signed(claims, { kid: 'a', alg: 'PS256' }))).toBe(401);
  });

  it('Auth0: a list of audiences, and a key with its own algorithm', async () => {
    const { options } = await keyServer([jwk(FIRST, { kid: 'a', alg: 'PS256' })]);
    const claims = { sub: 'auth0|1', aud: ['api', `${ISSUER}/userinfo`], permissions: ['read:books'] };
    const [usual, limited] = [
      await api({ ...options, rolesClaim: 'permissions' }),
      await api({ ...options, algorithms: ['RS256'] }),
    ];
    const token = signed(claims, { kid: 'a', alg: 'PS256' });
    expect([await usual.me(token), await usual.me(signed(claims)), await limited.me(token)]).toEqual([
      'auth0|1 read:books',
      401,
      401,
    ]);
  });

  it('follows the algorithm of a key that is given as a JWK', async () => {
    const { me } = await api({ key: jwk(FIRST, { alg: 'RS512' }) });
    expect([await me(signed({}, { alg: 'RS512' })), await me(signed({}))]).toEqual(['ann', 401]);
  });

  it('tries each key for a token with no kid, also after a rotation', async () => {
    const server = await keyServer([jwk(generateKeyPairSync('rsa', { modulusLength: 2048 })), jwk(FIRST)]);
    const { me } = await api(server.options);
    expect(await me(signed({}, {}))).toBe('ann');
    server.keys = [jwk(SECOND)];
    expect([await me(signed({}, {}, SECOND)), await me(signed({}, {})), server.fetches]).toEqual(['ann', 401, 2]);
  });

  it("gives each of two issuers its own, whichever is down, and neither the other's", async () => {
    const [first, second] = [await keyServer(), await keyServer([jwk(SECOND, { kid: 'a' })])];
    const iss = 'https://other.example';
    const providers = [first.options, { ...second.options, issuer: iss }, { secret: SECRET, issuer: 'own' }];
    const { me } = await api(...providers);
    const theirs = signed({ iss, sub: 'bo' }, { kid: 'a' }, SECOND);
    const own = bearerJwt(providers[2]).sign(ANN);
    expect([await me(theirs), await me(own), first.fetches, await me(signed({}))]).toEqual([
      'bo',
      'ann reader',
      0,
      'ann',
    ]);
    expect([await me(signed({ iss })), await me(signed({ iss: 'nobody' })), await me('nonsense')]).toEqual([
      401, 401, 401,
    ]);

    first.fail = (response) => response.destroy();
    const cold = await api(...providers);
    expect([await cold.me(signed({})), await cold.me(theirs)]).toEqual([503, 'bo']);
  });

  it('takes an old and a new secret side by side', async () => {
    const secrets = [{ secret: SECRET }, { secret: `${SECRET}!` }];
    const { me } = await api(...secrets);
    for (const options of secrets) expect(await me(bearerJwt(options).sign(ANN))).toBe('ann reader');
  });
});

describe('the options of bearerJwt', () => {
  it('asks validate at every request, and takes nothing but true', async () => {
    let answer: unknown;
    const { me } = await api({ secret: SECRET, validate: () => answer as boolean });
    const token = await bearerJwt({ secret: SECRET }).sign(ANN);
    const outcomes = [];
    for (answer of [true, false, 'yes', 1, undefined, Promise.resolve(false), Promise.resolve(true)]) {
      outcomes.push(await me(token));
    }
    expect(outcomes).toEqual(['ann reader', 401, 401, 401, 401, 401, 'ann reader']);
  });

  it('lets nobody in when validate throws, or roles gives no list of texts', async () => {
    const token = await bearerJwt({ secret: SECRET }).sign(ANN);
    const failing = await api({ secret: SECRET, validate: () => Promise.reject(new Error('The store is down.')) });
    const odd = await api({ secret: SECRET, roles: () => [undefined] as never });
    expect([await failing.me(token), await odd.me(token)]).toEqual([500, 401]);
  });

  it('reads another scheme, and names it in its challenges', async () => {
    const tokens = bearerJwt({ secret: SECRET, scheme: 'Token' });
    const client = await start([Me, security({ authentication: [tokens] })]);
    const get = (authorization: string) => client.get('/me', { headers: { authorization } });
    expect((await get(`token ${await tokens.sign(ANN)}`)).text).toBe('ann reader');
    expect((await get(`Bearer ${await tokens.sign(ANN)}`)).headers['www-authenticate']).toBe('Token');
    expect((await get('Token x')).headers['www-authenticate']).toMatch(/^Token error="invalid_token"/);
  });

  it('verifies a text with no app, by the same checks', async () => {
    const tokens = bearerJwt({ secret: SECRET, audience: false, validate: ({ app }) => app === 'ours' });
    expect(await tokens.verify(await tokens.sign({ ...ANN, claims: { app: 'ours' } }))).toMatchObject(ANN);
    for (const text of [await tokens.sign(ANN), '', undefined as never]) {
      await expect(tokens.verify(text)).rejects.toMatchObject({ code: 'MVC_UNAUTHENTICATED', reason: 'invalid' });
    }
  });

  it.each<[object, string]>([
    [{ audience: false }, 'needs validate'],
    [{ validate: undefined }, 'validate must be a function'],
    [{ roles: ['admin'] }, 'roles must be a function'],
    [{ scheme: 'Bearer x' }, 'one word'],
  ])('fails the boot for %j', async (options, message) => {
    await expect(api({ secret: SECRET, ...options })).rejects.toThrow(message);
  });

  it('tells a missing token from an invalid one', async () => {
    @RestControllerAdvice()
    class Errors {
      @ExceptionHandler(AuthenticationException) refused({ code, reason }: AuthenticationException) {
        return `${code} ${reason}`;
      }
    }
    const client = await start([Me, Errors, security({ authentication: [bearerJwt({ secret: SECRET })] })]);
    expect([
      (await client.get('/me')).text,
      (await client.get('/me', { headers: { authorization: 'Bearer x' } })).text,
    ]).toEqual(['MVC_UNAUTHENTICATED missing', 'MVC_UNAUTHENTICATED invalid']);
  });
});

describe('a key server that fails', () => {
  const FAILURES: [string, (response: ServerResponse) => unknown][] = [
    ['drops the connection', (response) => response.destroy()],
    ['answers 429', (response) => response.writeHead(429).end()],
    ['answers with a page', (response) => response.end('<html>')],
    ['lists no keys', (response) => response.end('{}')],
    ['has only a broken key', (response) => response.end('{"keys":[{"kty":"RSA","kid":"a","n":"AA","e":"AQAB"}]}')],
    ['sends too much', (response) => response.end(JSON.stringify({ keys: [], more: 'x'.repeat(2 ** 20) }))],
  ];

  it.each(FAILURES)('is asked and logged once when it %s, and is asked again after a pause', async (_, fail) => {
    const pass = clock();
    const server = Object.assign(await keyServer(), { fail });
    const { me, lines } = await api(server.options);
    const token = await signed({});
    for (let count = 0; count < 20; count++) expect(await me(token)).toBe(503);
    expect([server.fetches, lines]).toEqual([1, [expect.stringContaining('cannot be fetched')]]);

    Object.assign(server, { fail: undefined });
    pass(5000);
    expect(await me(token)).toBe('ann');
  });

  it.each(FAILURES)('leaves the last good keys for twelve hours when it %s', async (_, fail) => {
    const pass = clock();
    const server = await keyServer();
    const { me, lines } = await api(server.options);
    await me(signed({}));
    server.fail = fail;
    pass(11 * MINUTE);
    for (let count = 0; count < 10; count++) expect(await me(signed({ count }))).toBe('ann');
    expect([server.fetches, await me(signed({}, { kid: 'new' }))]).toEqual([2, 503]);
    pass(700 * MINUTE);
    expect(await me(signed({}))).toBe('ann');
    pass(10 * MINUTE);
    expect([await me(signed({})), lines.length]).toEqual([503, 1]);
  });

  it('is left alone for as long as its Retry-After says', async () => {
    const pass = clock();
    const server = await keyServer();
    server.fail = (response) => response.writeHead(429, { 'retry-after': '120' }).end();
    const { me } = await api(server.options);
    const fetchesAfter = async (time: number) => (pass(time), await me(signed({})), server.fetches);
    expect([await fetchesAfter(0), await fetchesAfter(MINUTE), await fetchesAfter(MINUTE)]).toEqual([1, 1, 2]);
  });

  it('holds no request until its time-out when it is frozen', async () => {
    const pass = clock();
    const server = await keyServer();
    const { me, lines } = await api(server.options);
    await me(signed({}));
    server.fail = () => {};
    pass(11 * MINUTE);
    expect([await me(signed({})), lines]).toEqual(['ann', []]);
  });

  it('has a broken key logged once, and a withdrawn one refused', async () => {
    const pass = clock();
    const server = await keyServer([{ kty: 'RSA', kid: 'b' }, jwk(FIRST, { kid: 'a' })]);
    const { me, lines } = await api(server.options);
    expect([await me(signed({})), await me(signed({}, { kid: 'c' })), server.fetches]).toEqual(['ann', 401, 2]);
    expect(lines).toEqual([expect.stringContaining('The key set is broken. Key 1')]);
    server.keys = [];
    pass(11 * MINUTE);
    expect([await me(signed({})), lines[1]]).toEqual([401, expect.stringContaining('no key for signatures')]);
  });
});

it('describes refusals and an optional user in OpenAPI', async () => {
  @Authorize(permitAll)
  @RestController()
  class Open {
    @GetMapping('/open') open() {}
    @GetMapping({ path: '/optional', args: [CurrentUser({ required: false })] }) optional(_user?: Authentication) {}
    @GetMapping('/required') required(@CurrentUser() _user: Authentication) {}
  }
  const guard = security({ authentication: [bearerJwt({ secret: SECRET })], rules: { '/openapi.json': permitAll } });
  const client = await start([Me, Open, guard, openApi({ info: { title: 'Books', version: '1' }, ui: false })]);
  const { paths } = (await client.get('/openapi.json')).json() as never;
  const summary = (path: string) => [paths[path].get.security, Object.keys(paths[path].get.responses).join(' ')];
  expect(['/me', '/required', '/optional', '/open'].map(summary)).toEqual([
    [[{ bearer: [] }], '200 401 403 default'],
    [[{ bearer: [] }], '200 401 403 default'],
    [[{}, { bearer: [] }], '200 default'],
    [[], '200 default'],
  ]);
});
