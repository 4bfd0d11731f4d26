import { generateKeyPairSync } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { authenticated, Authentication, CurrentUser, formLogin, oidcLogin, security } from '@mvc/security';
import { GetMapping, RestController } from '@mvc/web';
import { decodeJwt, SignJWT } from 'jose';
import { CLIENT, signIn, startProvider } from './provider.js';
import { accounts, logLines, start } from './support.js';

@RestController()
class Pages {
  @GetMapping({ path: ['/', '/me', '/books/{id}'], args: [CurrentUser()], produces: 'application/json' })
  me(user) {
    return user;
  }
}

@RestController()
class LoginPage {
  @GetMapping('/login') page() {
    return 'Our own page';
  }
}

const HEADERS = { host: 'app.test', accept: 'text/html, */*' };
const callbackOf = (name = 'oidc', base = 'http://app.test') => `${base}/login/oauth2/code/${name}`;

async function appWith(authentication, { beans = [], config = {}, more = {} } = {}) {
  const { lines, logging } = logLines();
  const guard = security({ authentication, rules: { '/**': authenticated }, ...more });
  const client = await start(
    { strict: '0.3', logging, servlets: [{ name: 'site', beans: [Pages, guard, ...beans] }], ...config },
    { headers: HEADERS },
  );
  return Object.assign(client, { lines });
}

async function setUp(options = {}, providerOptions = {}) {
  const provider = await startProvider([callbackOf()], providerOptions);
  return { provider, client: await appWith([oidcLogin({ issuer: provider.issuer, ...CLIENT, ...options })]) };
}

/** Follows the app's redirects up to the provider. */
async function begin(client, path, options?) {
  let location = path;
  while (location.startsWith('/')) location = (await client.get(location, options)).headers.location;
  return location;
}

const logInAt = async (client, path, name = 'ann', options?) =>
  client.get(await signIn(await begin(client, path, options), name), options);

describe('a login', () => {
  it('uses PKCE, state and nonce, and returns to the page with a user who has claims', async () => {
    const { client, provider } = await setUp({ parameters: { prompt: 'login' } });
    const url = await begin(client, '/books/7?tab=loans');
    expect(Object.fromEntries(new URL(url).searchParams)).toEqual({
      client_id: 'notes',
      response_type: 'code',
      redirect_uri: callbackOf(),
      scope: 'openid profile email',
      prompt: 'login',
      state: expect.any(String),
      nonce: expect.any(String),
      code_challenge: expect.any(String),
      code_challenge_method: 'S256',
    });
    expect(client.cookies.get('SESSION')).toBeUndefined();

    expect((await client.get(await signIn(url, 'ann'))).headers.location).toBe('/books/7?tab=loans');

    const claims = {
      sub: 'ann',
      email: 'ann@example.com',
      iss: provider.issuer,
      aud: 'notes',
      auth_time: expect.any(Number),
    };
    expect((await client.get('/me')).json()).toEqual({ name: 'ann', roles: [], claims });
    expect((await client.newVisitor().get('/me', { headers: { accept: 'application/json' } })).status).toBe(401);
  });

  it('gives the session a new id, and each of two tabs its own page', async () => {
    const { client } = await setUp();
    const [first, second] = [await begin(client, '/books/1'), await begin(client, '/books/2')];

    expect((await client.get(await signIn(second, 'ann'))).headers.location).toBe('/books/2');
    const id = client.cookies.get('SESSION');
    expect((await client.get(await signIn(first, 'ann'))).headers.location).toBe('/books/1');
    expect(client.cookies.get('SESSION')).not.toBe(id);
  });

  it.each([
    '//evil.test',
    '/\\evil.test',
    'https://evil.test',
    '/shop/../other',
    '/shop/%2E%2e/x',
    '/other',
    '/shop/a\nb',
  ])('does not go on to %j, which is outside the app', async (page) => {
    const { issuer } = await startProvider([callbackOf('oidc', 'http://app.test/shop')]);
    const client = await appWith([oidcLogin({ issuer, ...CLIENT })], { config: { contextPath: '/shop' } });
    const path = `/shop/oauth2/authorization/oidc?continue=${encodeURIComponent(page)}`;
    expect((await logInAt(client, path)).headers.location).toBe('/shop/');
  });

  it('names the URL that a trusted proxy was asked for, and keeps its cookie to that host', async () => {
    const { issuer } = await startProvider([callbackOf('oidc', 'https://shop.test')]);
    const client = await appWith([oidcLogin({ issuer, ...CLIENT })], { config: { server: { trustProxy: true } } });
    const headers = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'shop.test' };
    const cookie = (await client.get('/oauth2/authorization/oidc', { headers })).headers['set-cookie'];

    expect(cookie).toMatch(/^__Host-LOGIN.*; Path=\/; HttpOnly; Secure; SameSite=Lax$/);
    expect((await logInAt(client, '/me', 'ann', { headers })).headers.location).toBe('/me');
  });

  it('keeps the cookies of unfinished logins small', async () => {
    const { client } = await setUp();
    const urls = [];
    for (let tab = 0; tab < 30; tab++) urls.push(await begin(client, `/me?text=${'x'.repeat(1000)}`));

    expect((await client.get(await signIn(urls[0], 'ann'))).status).toBe(400);
    expect((await client.get(await signIn(urls[28], 'ann'))).status).toBe(302);
  });

  it.each([
    ['a public client', { token_endpoint_auth_method: 'none', client_secret: undefined }, { clientId: 'notes' }],
    ['a secret in a header', {}, { ...CLIENT, clientAuthentication: 'basic' }],
  ])('works with %s', async (_, registered, options) => {
    const { issuer } = await startProvider([callbackOf()], { client: registered });
    expect((await logInAt(await appWith([oidcLogin({ issuer, ...options })]), '/me')).headers.location).toBe('/me');
  });
});

describe('a login that fails', () => {
  const outcome = async (client, response) => [
    response.status,
    /<p>(.*)<\/p>/.exec(response.text)?.[1],
    (await client.get('/me')).status,
  ];

  it('says that the provider, or the app, has refused', async () => {
    const { client } = await setUp({ user: ({ sub }) => (sub === 'ann' ? new Authentication(sub) : undefined) });
    expect(await outcome(client, await logInAt(client, '/me', 'nobody'))).toEqual([
      403,
      'The provider has refused the login (access_denied).',
      302,
    ]);
    expect(await outcome(client, await logInAt(client, '/me', 'bo'))).toEqual([
      403,
      expect.stringMatching(/no access/),
      302,
    ]);
  });

  it('logs whom the app has refused, and lets them choose another account', async () => {
    const { client } = await setUp({ user: ({ sub }) => (sub === 'ann' ? new Authentication(sub) : undefined) });
    await logInAt(client, '/me', 'stranger');

    expect(client.lines.join('')).toContain('"sub":"stranger"');
    expect(await begin(client, '/me')).toContain('prompt=login');
  });

  it("takes no answer that is for another browser, that was used, or that has another attempt's code", async () => {
    const { client } = await setUp();
    const [back, other] = [
      await signIn(await begin(client, '/me'), 'ann'),
      await signIn(await begin(client, '/me'), 'bo'),
    ];
    const victim = client.newVisitor();
    await begin(victim, '/me');
    const expired = [400, expect.stringMatching(/expired/), 302];

    expect(await outcome(victim, await victim.get(back))).toEqual(expired);
    const swapped = other.replace(/code=[^&]+/, /code=[^&]+/.exec(back)[0]);
    expect(await outcome(client, await client.get(swapped))).toEqual(expired);
    expect(await outcome(client, await client.get(other))).toEqual(expired);
  });

  const otherKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
  it.each([
    ['nonce', { nonce: 'other' }],
    ['audience', { aud: 'other' }],
    ['issuer', { iss: 'https://other.test' }],
    ['expiry', { exp: 1 }],
    ['signature', {}, otherKey],
  ])('takes no ID token with a wrong %s, and logs no token', async (...[, claims, key]) => {
    const { client, provider } = await setUp();
    let token;
    provider.tamper = async (body, ownKey) => {
      const signer = new SignJWT({ ...decodeJwt(body.id_token), ...claims }).setProtectedHeader({
        alg: 'RS256',
        kid: 'a',
      });
      token = body.id_token = await signer.sign(key ?? ownKey);
    };
    expect(await outcome(client, await logInAt(client, '/me'))).toEqual([
      502,
      expect.stringMatching(/cannot be accepted/),
      302,
    ]);
    expect(client.lines.join('')).toContain(provider.issuer);
    expect(client.lines.join('')).not.toContain(token.split('.')[1]);
  });

  it('says that the provider is down, at the start of the app and later, and recovers', async () => {
    const provider = await startProvider([callbackOf()]);
    provider.stop();
    const client = await appWith([oidcLogin({ issuer: provider.issuer, ...CLIENT, timeout: 1500 })]);
    const down = [503, 'The login provider cannot be reached. Try again later.', 302];
    expect(await outcome(client, await client.get('/oauth2/authorization/oidc'))).toEqual(down);

    await provider.restart();
    await sleep(1100);
    const back = await signIn(await begin(client, '/me'), 'ann');
    provider.intercept = ({ url }) => url === '/token';
    expect(await outcome(client, await client.get(back))).toEqual(down);
    provider.intercept = () => false;
    expect((await logInAt(client, '/me')).headers.location).toBe('/me');

    provider.stop();
    await sleep(1100);
    expect(await outcome(client, await client.post('/logout'))).toEqual([
      503,
      expect.stringMatching(/logged out here/),
      302,
    ]);
  });
});

describe('a logout', () => {
  it('ends the session, and goes on to the provider', async () => {
    const { client, provider } = await setUp();
    await logInAt(client, '/me');
    const url = new URL((await client.post('/logout')).headers.location);

    expect([url.origin, url.searchParams.get('post_logout_redirect_uri')]).toEqual([
      provider.issuer,
      'http://app.test/',
    ]);
    expect(decodeJwt(url.searchParams.get('id_token_hint')).sub).toBe('ann');
    expect((await client.get('/me')).status).toBe(302);
  });

  it('shows a page where the provider has none', async () => {
    const { client } = await setUp({}, { logout: false });
    await logInAt(client, '/me');
    expect((await client.post('/logout')).text).toContain('You are logged out');
  });
});

describe('several ways to log in', () => {
  it('are listed on a page, give different users, and take no answer of one another', async () => {
    const [staff, guests] = [await startProvider([callbackOf('staff')]), await startProvider([callbackOf('guests')])];
    const client = await appWith([
      oidcLogin({ name: 'staff', label: 'R&D', issuer: staff.issuer, ...CLIENT }),
      oidcLogin({ name: 'guests', issuer: guests.issuer, ...CLIENT }),
    ]);
    const { text } = await client.get('/books/1', { followRedirects: true });
    const links = [...text.matchAll(/href="(.*?)">(.*?)</g)].map(([, url, label]) => [
      url.replace('&#x3D;', '='),
      label,
    ]);
    expect(links.map(([, label]) => label)).toEqual(['R&amp;D', 'guests']);

    const back = await signIn(await begin(client, links[1][0]), 'ann');
    expect((await client.get(back.replace('/guests', '/staff'))).status).toBe(400);
    expect((await client.get(back)).headers.location).toBe('/books/1');
    expect((await client.get('/me')).json().name).toBe('guests:ann');
    expect((await client.post('/logout')).headers.location).toContain(guests.issuer);
  });

  it('share the page and the logout of formLogin', async () => {
    const { issuer } = await startProvider([callbackOf()]);
    const client = await appWith([oidcLogin({ issuer, ...CLIENT }), formLogin()], {
      beans: [LoginPage, ...accounts()],
    });
    expect((await client.get('/books/3', { followRedirects: true })).text).toBe('Our own page');

    expect((await logInAt(client, '/oauth2/authorization/oidc')).headers.location).toBe('/books/3');
    await client.post('/login', { form: { username: 'bo', password: 'open sesame' } });
    expect((await client.post('/logout')).headers.location).toBe('/login?logout');
  });
});

const GOOD = { issuer: 'https://id.example', ...CLIENT };
it.each([
  [/issuer must be an https URL/, [{ ...GOOD, issuer: 'http://id.example' }]],
  [/without .*well-known/, [{ ...GOOD, issuer: 'https://id.example/.well-known/openid-configuration' }]],
  [/clientSecret must be a text/, [{ ...GOOD, clientSecret: undefined }]],
  [/Did you mean scope/, [{ ...GOOD, scopes: 'openid' }]],
  [/must have openid/, [{ ...GOOD, scope: 'email' }]],
  [/sets the parameter state/, [{ ...GOOD, parameters: { state: 'x' } }]],
  [/need a name each/, [GOOD, GOOD]],
  [
    /one logoutUrl/,
    [
      { ...GOOD, logoutUrl: '/a' },
      { ...GOOD, name: 'b', logoutUrl: '/b' },
    ],
  ],
  [/answers GET \/login by itself/, [GOOD, { ...GOOD, name: 'b' }], { beans: [LoginPage] }],
  [/needs the option user/, [GOOD], { more: { tenantOf: () => 'a' } }],
  [/oidcLogin keeps its users in sessions/, [GOOD], { config: { distributed: true } }],
])('fails the boot with %s', async (...[message, providers, app]) => {
  await expect(appWith(providers.map(oidcLogin), app)).rejects.toThrow(message);
});
