import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import {
  authenticated,
  type Authentication,
  bearerJwt,
  type BearerJwtOptions,
  CurrentUser,
  security,
} from '@mvc/security';
import { GetMapping, RestController } from '@mvc/web';
import { SignJWT, UnsecuredJWT } from 'jose';
import Provider from 'oidc-provider';
import { afterTest, ANN, logLines, SECRET, start } from './support.js';

@RestController()
class Me {
  @GetMapping({ path: '/me', args: [CurrentUser()] }) me({ name, roles }: Authentication) {
    return { name, roles };
  }
}

async function apiWith(options: BearerJwtOptions) {
  const { lines, logging } = logLines();
  const beans = [Me, security({ authentication: [bearerJwt(options)], rules: { '/**': authenticated } })];
  const client = await start({ logging, servlets: [{ name: 'api', beans, enableLoggingRequestDetails: true }] });
  return { lines, client, me: (token: string) => client.get('/me', { headers: { authorization: `bearer ${token}` } }) };
}

const OWN = { secret: SECRET, issuer: 'library', audience: 'api' };
const CLAIMS = { sub: 'ann', iss: 'library', aud: 'api', exp: 2 ** 32 };
const rsa = (modulusLength = 2048) => generateKeyPairSync('rsa', { modulusLength });
const signed = (claims: object, alg = 'HS256', secret = SECRET) =>
  new SignJWT({ ...CLAIMS, ...claims }).setProtectedHeader({ alg }).sign(new TextEncoder().encode(secret));

it('accepts its own tokens, asks for one as RFC 6750 says, and logs none', async () => {
  const { client, me, lines } = await apiWith(OWN);
  const token = await bearerJwt(OWN).sign(ANN);
  expect((await me(token)).json()).toEqual(ANN);
  expect((await client.get('/me')).headers['www-authenticate']).toBe('Bearer');
  await me(`${token}x`);
  expect(lines.join('')).toContain('"authorization":"masked"');
  expect(lines.join('')).not.toContain(token.split('.')[1]);
});

it.each<[string, () => Promise<string> | string]>([
  ['has expired', () => signed({ exp: 1 })],
  ['exp claim', () => signed({ exp: undefined })],
  ['nbf claim', () => signed({ nbf: 2 ** 32 - 1 })],
  ['iss claim', () => signed({ iss: 'other' })],
  ['aud claim', () => signed({ aud: ['other'] })],
  ['names no user', () => signed({ sub: undefined })],
  ['names no user', () => signed({ sub: '' })],
  ['are malformed', () => signed({ roles: { admin: true } })],
  ['not valid', () => signed({}, 'HS384')],
  ['not valid', () => signed({}, 'HS256', `${SECRET}!`)],
  ['not valid', () => new UnsecuredJWT(CLAIMS).encode()],
  ['not valid', () => ''],
])('refuses a token with "%s"', async (reason, token) => {
  const { me } = await apiWith(OWN);
  const { status, headers } = await me(await token());
  expect([status, headers['www-authenticate']]).toEqual([
    401,
    expect.stringMatching(`^Bearer error="invalid_token", error_description=".*${reason}`),
  ]);
});

it('stops accepting a token that it knows, once that has expired', async () => {
  const { me } = await apiWith(OWN);
  const exp = Math.ceil(Date.now() / 1000) + 2;
  const token = await signed({ exp });
  expect([(await me(token)).status, (await me(token)).status]).toEqual([200, 200]);
  while (Date.now() < exp * 1000) await sleep(50);
  expect((await me(token)).status).toBe(401);
});

it('takes clockTolerance in milliseconds', async () => {
  const { me } = await apiWith({ ...OWN, clockTolerance: 300_000 });
  const expiredFor = async (seconds: number) => me(await signed({ exp: Math.floor(Date.now() / 1000) - seconds }));
  expect([(await expiredFor(1)).status, (await expiredFor(301)).status]).toEqual([200, 401]);
});

it('accepts each of several algorithms, and no other', async () => {
  const secret = SECRET.repeat(2);
  const { me } = await apiWith({ secret, algorithms: ['HS256', 'HS512'] });
  const answers = await Promise.all(['HS256', 'HS384', 'HS512'].map(async (alg) => me(await signed({}, alg, secret))));
  expect(answers.map(({ status }) => status)).toEqual([200, 401, 200]);
});

it.each([
  ['scope', { scope: 'a b' }],
  ['realm_access.roles', { realm_access: { roles: ['a', 'b'] } }],
  ['https://app.example/roles', { 'https://app.example/roles': ['a', 'b'] }],
])('reads and writes roles in %s', async (rolesClaim, claims) => {
  const options = { ...OWN, rolesClaim, nameClaim: 'email' };
  const { me } = await apiWith(options);
  const user = { name: 'ann@example.org', roles: ['a', 'b'] };
  expect((await me(await signed({ ...claims, email: user.name }))).json()).toEqual(user);
  expect((await me(await bearerJwt(options).sign(user))).json()).toEqual(user);
});

it.each([rsa(), generateKeyPairSync('ec', { namedCurve: 'P-256' }), generateKeyPairSync('ed25519')])(
  'verifies with a public key, and never takes that for a secret',
  async ({ publicKey, privateKey }) => {
    const pem = publicKey.export({ type: 'spki', format: 'pem' }) as string;
    const { me } = await apiWith({ key: pem });
    expect((await me(await bearerJwt({ key: privateKey.export({ format: 'jwk' }) }).sign(ANN))).json()).toEqual(ANN);
    expect((await me(await signed({}, 'HS256', pem))).status).toBe(401);
  },
);

it.each<[object, string]>([
  [{ secret: 'x'.repeat(31) }, 'needs 32 bytes'],
  [{ secret: SECRET, algorithms: ['HS512'] }, 'needs 64 bytes'],
  [{ secret: '${security.tokens.secret.of.the.library}' }, 'placeholder'],
  [{ secret: undefined }, 'exactly one'],
  [{ secret: SECRET, algorithms: ['none'] }, 'algorithms'],
  [{ secret: SECRET, audiance: 'api' }, 'no option "audiance"'],
  [{ secret: SECRET, audience: undefined }, 'audience is empty'],
  [{ key: rsa(1024).publicKey }, '2048'],
  [{ jwksUrl: 'https://id.example/jwks', issuer: 'a' }, 'needs issuer and audience'],
  [{ jwksUrl: 'http://id.example/jwks', issuer: 'a', audience: 'b' }, 'https'],
])('fails the boot for %j', async (options, message) => {
  await expect(apiWith(options)).rejects.toThrow(message);
});

/** A real OpenID provider on loopback, which gives access tokens to one client. */
async function provider() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => void server.close().closeAllConnections();
  afterTest(stop);
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const state = { fetches: 0 };
  const useNewKey = (kid: string) => {
    const handle = new Provider(issuer, {
      jwks: { keys: [{ ...rsa().privateKey.export({ format: 'jwk' }), kid }] },
      clients: [
        {
          client_id: 'robot',
          client_secret: SECRET,
          grant_types: ['client_credentials'],
          redirect_uris: [],
          response_types: [],
        },
      ],
      cookies: { keys: [SECRET] },
      ttl: { ClientCredentials: 600 },
      features: {
        devInteractions: { enabled: false },
        clientCredentials: { enabled: true },
        resourceIndicators: {
          getResourceServerInfo: (_context, audience) => ({ scope: 'read', audience, accessTokenFormat: 'jwt' }),
        },
      },
    }).callback();
    server.removeAllListeners('request').on('request', (request, response) => {
      if (request.url === '/jwks') state.fetches++;
      void handle(request, response);
    });
  };
  const token = async (resource = 'urn:library') => {
    const body = new URLSearchParams({ grant_type: 'client_credentials', scope: 'read', resource });
    const headers = { authorization: `Basic ${btoa(`robot:${encodeURIComponent(SECRET)}`)}` };
    const response = await fetch(`${issuer}/token`, { method: 'POST', body, headers });
    return ((await response.json()) as { access_token: string }).access_token;
  };
  useNewKey('first');
  return {
    state,
    stop,
    useNewKey,
    token,
    options: { jwksUrl: `${issuer}/jwks`, issuer, audience: 'urn:library', rolesClaim: 'scope' },
  };
}

it("accepts an OpenID provider's tokens through its keys, also after a rotation", async () => {
  const { state, useNewKey, token, options } = await provider();
  const { me } = await apiWith(options);
  const old = await token();
  const answers = await Promise.all([me(old), me(old), me(await token('urn:other'))]);
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 401]);
  expect([answers[0].json(), state.fetches]).toEqual([{ name: 'robot', roles: ['read'] }, 1]);

  useNewKey('second');
  expect((await me(await token())).status).toBe(200);
  for (let count = 0; count < 5; count++) expect((await me(old)).status).toBe(401);
  expect(state.fetches).toBe(2);
});

it('goes on with the keys that it has while the provider is down, and answers 503 without them', async () => {
  const { stop, token, options } = await provider();
  const [warm, cold, given] = [await apiWith(options), await apiWith(options), await token()];
  await warm.me(given);
  stop();
  expect([(await warm.me(given)).status, (await cold.me(given)).status]).toEqual([200, 503]);
  expect(cold.lines.join('')).not.toContain(given);
});
