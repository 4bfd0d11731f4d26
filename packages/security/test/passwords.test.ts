import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { bean, type BeanSource } from '@mvc/core';
import {
  authenticated,
  type Authentication,
  AuthenticationManager,
  Authorize,
  CurrentUser,
  formLogin,
  httpBasic,
  LoginThrottle,
  PasswordEncoder,
  permitAll,
  security,
  UserDetailsService,
} from '@mvc/security';
import { RedisSessionStore } from '@mvc/session-redis';
import {
  GetMapping,
  HttpRequest,
  HttpSession,
  PostMapping,
  RequestContextHolder,
  RequestParam,
  RestController,
  SessionStore,
  type WebAppConfig,
} from '@mvc/web';
import type { TestClient } from '@mvc/web/testing';
import { describeWithRedis, RedisServer } from '../../redis/test/redis-server.js';
import { accounts, afterTest, BROWSER, logLines, QUICK, start } from './support.js';

@RestController()
class Pages {
  @GetMapping('/login') login() {
    return 'the form';
  }
  @GetMapping({ path: '/**', args: [CurrentUser()] }) page(user: Authentication) {
    return `${user.name} ${user.roles}`;
  }
  @GetMapping('/visits') visits(session: HttpSession) {
    session.setAttribute('visits', (session.getAttribute<number>('visits') ?? 0) + 1);
    return session.getAttribute('visits');
  }
}

const guard = () => security({ authentication: [formLogin(), httpBasic()], rules: { '/**': authenticated } });

function site(beans: BeanSource[] = accounts(), config: Partial<WebAppConfig> = {}) {
  const servlets = [{ name: 'web', beans: [Pages], enableLoggingRequestDetails: true }];
  return start({
    strict: true,
    server: { trustProxy: true },
    root: { beans: [guard(), ...beans] },
    servlets,
    ...config,
  });
}

const logIn = (
  client: TestClient,
  { username = 'ann', password = 'open sesame', from = '10.0.0.1', path = '/login' } = {},
) => client.post(path, { form: { username, password }, headers: { 'x-forwarded-for': from } });
const basic = (credentials: string) => ({
  headers: { authorization: `Basic ${Buffer.from(credentials).toString('base64')}`, 'x-forwarded-for': '10.0.0.1' },
});
const cookieOf = ({ headers }: { headers: Record<string, string | undefined> }) =>
  headers['set-cookie']?.split(';')[0] ?? '';

it('takes a browser to the login and back, under a new session id, and out by POST alone', async () => {
  const { lines, logging } = logLines();
  const client = await site(accounts(), { contextPath: '/shop', logging, errorPages: [{ location: '/visits' }] });
  const asked = await client.get('/shop/caf%C3%A9?page=2', BROWSER);
  await client.get('/shop/favicon.ico', { headers: { accept: 'text/html', 'sec-fetch-dest': 'image' } });
  expect([asked.status, asked.headers.location, asked.text]).toEqual([302, '/shop/login', '']);
  expect((await client.get('/shop/login', BROWSER)).text).toBe('the form');
  expect((await client.get('/shop/page')).status).toBe(401);

  const done = await logIn(client, { path: '/shop/login' });
  const statusWith = async (cookie: string) =>
    (await client.newVisitor().get('/shop/page', { headers: { cookie } })).status;
  expect(done.headers.location).toBe('/shop/caf%C3%A9?page=2');
  await client.get('/shop/logout');
  expect([await statusWith(cookieOf(asked)), await statusWith(cookieOf(done))]).toEqual([401, 200]);
  expect((await client.post('/shop/logout')).headers.location).toBe('/shop/login?logout');
  expect(await statusWith(cookieOf(done))).toBe(401);
  expect(lines.join('')).toContain('"password":"masked"');
  expect(lines.join('')).not.toMatch(new RegExp(`sesame|${cookieOf(done)}`));
});

it.each(['//evil.example/a', '/\\evil.example', `/${'a'.repeat(2048)}`])('does not return to %s', async (path) => {
  const client = await site();
  expect((await client.get(path, BROWSER)).status).toBe(302);
  expect((await logIn(client)).headers.location).toBe('/');
});

it('does not return to the path of a POST, which the browser would ask for with a GET', async () => {
  @RestController()
  class Orders {
    @PostMapping('/orders') add() {}
  }
  const client = await site(accounts(), { servlets: [{ name: 'web', beans: [Pages, Orders] }] });
  await client.get('/basket', BROWSER);
  expect((await client.post('/orders', BROWSER)).headers.location).toBe('/login');
  expect((await logIn(client)).headers.location).toBe('/basket');
});

it('takes a login at each spelling of the path that shows its page', async () => {
  const servlets = [{ name: 'web', beans: [Pages], pathMatch: { trailingSlash: true, caseSensitive: false } }];
  expect((await logIn(await site(accounts(), { servlets }), { path: '/Login/' })).headers.location).toBe('/');
});

it('refuses a login from another site', async () => {
  const form = { username: 'ann', password: 'open sesame' };
  expect((await (await site()).post('/login', { form, headers: { origin: 'https://evil.example' } })).status).toBe(403);
});

it("keeps one user's session from the next, and a login at one servlet from another", async () => {
  const servlets = [
    { name: 'a', beans: [Pages, guard()] },
    {
      name: 'b',
      mapping: '/other/*',
      beans: [
        Pages,
        security({
          authentication: [formLogin({ loginPage: '/other/login', logoutUrl: '/other/logout' })],
          rules: { '/**': authenticated },
        }),
      ],
    },
  ];
  const client = await start({ root: { beans: accounts() }, servlets });
  const visitsAs = async (username: string) => (await logIn(client, { username }), (await client.get('/visits')).text);
  expect([await visitsAs('ann'), await visitsAs('ann'), await visitsAs('bo')]).toEqual(['1', '2', '1']);
  expect((await client.get('/other/page')).status).toBe(401);
});

it('answers an unknown user and a wrong password alike, after one hash each', async () => {
  let hashes = 0;
  class Counting extends PasswordEncoder {
    override encode(password: string) {
      return (hashes++, super.encode(password));
    }
    override matches(password: string, passwordHash: string) {
      return (hashes++, super.matches(password, passwordHash));
    }
  }
  const client = await site(accounts(new Counting({ cost: 4 })));
  const attempt = async (username: string) => {
    hashes = 0;
    const { status, headers, text } = await logIn(client, { username, password: 'wrong' });
    return { status, headers: { ...headers, date: undefined }, text, hashes };
  };
  const known = await attempt('ann');
  expect(await attempt('nobody')).toEqual(known);
  expect(known).toMatchObject({ status: 302, headers: { location: '/login?error' }, hashes: 1 });
});

it('takes five guesses a minute, however they are spelled, sent or made at once', async () => {
  let now = 0;
  const client = await site([...accounts(), bean(LoginThrottle, { value: new LoginThrottle({ now: () => now }) })]);
  expect((await client.get('/page', basic('ann:open sesame'))).text).toBe('ann reader');
  const names = ['ann', 'ANN', ' ann', 'ánn', 'Ann', 'aNN', 'ann '];
  const guesses = await Promise.all(names.map((username) => logIn(client, { username, password: 'wrong' })));
  expect(guesses.map(({ status }) => status).sort()).toEqual([302, 302, 302, 302, 302, 429, 429]);
  expect((await client.get('/page', basic('ann:open sesame'))).headers['retry-after']).toBe('60');
  expect((await logIn(client.newVisitor(), { from: '10.0.0.2' })).headers.location).toBe('/');
  now = 60_000;
  expect((await logIn(client)).headers.location).toBe('/');
});

it.each([
  ['one name from many addresses', 30, (index: number) => ({ from: `10.0.1.${index}` })],
  ['many names from one address', 50, (index: number) => ({ username: `user${index}` })],
  ['one name from one IPv6 network', 5, (index: number) => ({ from: `2001:db8::${index}` })],
])('limits guesses at %s', async (_, limit, vary) => {
  const client = await site();
  let count = 0;
  while (count < 60 && (await logIn(client, { password: 'wrong', ...vary(count) })).status !== 429) count++;
  expect(count).toBe(limit);
});

it('serves many parallel Basic requests with no session, and asks again after a wrong password', async () => {
  const client = await site();
  const answers = await Promise.all(Array.from({ length: 20 }, () => client.get('/page', basic('ann:open sesame'))));
  expect(new Set(answers.map(({ status, headers }) => `${status} ${headers['set-cookie']}`))).toEqual(
    new Set(['200 undefined']),
  );
  for (const credentials of ['ann:wrong', 'ann', ':', 'a\0:b']) {
    const { status, headers } = await client.get('/page', basic(credentials));
    expect([status, headers['www-authenticate']]).toEqual([401, 'Basic realm="MVC", charset="UTF-8"']);
  }
});

it('takes a new Basic password at once, and the old one no more', async () => {
  let passwordHash = await QUICK.encode('old');
  const users: UserDetailsService = { loadUserByUsername: (name) => ({ name, passwordHash }) };
  const client = await site([bean(UserDetailsService, { value: users }), bean(PasswordEncoder, { value: QUICK })]);
  const statusWith = async (password: string) => (await client.get('/page', basic(`ann:${password}`))).status;
  expect([await statusWith('old'), await statusWith('new')]).toEqual([200, 401]);

  passwordHash = await QUICK.encode('new');
  expect([await statusWith('old'), await statusWith('new')]).toEqual([401, 200]);
});

it("does not take one host's Basic password at another", async () => {
  const hashes = { 'a.example': await QUICK.encode('of a'), 'b.example': await QUICK.encode('of b') };
  const users = bean(UserDetailsService, {
    inject: [RequestContextHolder],
    factory: (holder) => ({
      loadUserByUsername(name) {
        const { host } = holder.currentRequest();
        return { name, passwordHash: hashes[host], roles: [host] };
      },
    }),
  });
  const client = await site([users, bean(PasswordEncoder, { value: QUICK })]);
  const at = (host: string) => client.get('/page', { headers: { ...basic('admin:of a').headers, host } });
  expect([(await at('a.example')).text, (await at('b.example')).status]).toEqual(['admin a.example', 401]);
});

describe('the hash of a Basic password', () => {
  async function counted(passwordHash: string, beforeHash = async () => {}) {
    const state = { loads: 0, hashes: 0, roles: ['reader'] };
    class Counting extends PasswordEncoder {
      override async matches(password: string, hash: string) {
        state.hashes++;
        await beforeHash();
        return super.matches(password, hash);
      }
    }
    const users = { loadUserByUsername: (name: string) => (state.loads++, { name, passwordHash, roles: state.roles }) };
    const client = await site([
      bean(UserDetailsService, { value: users }),
      bean(PasswordEncoder, { value: new Counting({ cost: 4 }) }),
    ]);
    return { state, get: (password: string) => client.get('/page', basic(`ann:${password}`)) };
  }

  it('is computed once for many requests, while a change of roles shows at once', async () => {
    const { state, get } = await counted(await QUICK.encode('right'));
    const answers = await Promise.all(Array.from({ length: 300 }, () => get('right')));
    state.roles = ['editor'];
    expect([new Set(answers.map(({ status }) => status)), (await get('right')).text, state.hashes]).toEqual([
      new Set([200]),
      'ann editor',
      1,
    ]);
  });

  it('is not spared for a guess among wrong ones that are still waiting', async () => {
    let gate = Promise.resolve();
    let release = () => {};
    const { state, get } = await counted(await QUICK.encode('right'), () => gate);
    await get('right');
    gate = new Promise((resolve) => (release = resolve));
    const guesses = Array.from({ length: 6 }, (_, index) => get(`wrong${index}`));
    while (state.loads < 7) await sleep(1);
    const right = get('right');
    while (state.loads < 8) await sleep(1);
    release();
    expect((await right).status).toBe(429);
    await Promise.all(guesses);
  });
});

it('does not count a login at which the encoder fails', async () => {
  let isDown = true;
  class Remote extends PasswordEncoder {
    override matches = (password: string, hash: string) =>
      isDown ? Promise.reject(new Error('Down')) : super.matches(password, hash);
  }
  const client = await site(accounts(new Remote({ cost: 4 })), { logging: { level: 'silent' } });
  for (let count = 0; count < 6; count++) expect((await logIn(client)).headers.location).toBe('/login?error');
  isDown = false;
  expect((await logIn(client)).headers.location).toBe('/');
});

it('does not count a login at which the store of accounts fails', async () => {
  let isDown = true;
  const passwordHash = await QUICK.encode('open sesame');
  const users = {
    loadUserByUsername: async (name) => (isDown ? Promise.reject(new Error('Down')) : { name, passwordHash }),
  };
  const client = await site([bean(UserDetailsService, { value: users })], { logging: { level: 'silent' } });
  for (let count = 0; count < 6; count++) expect((await logIn(client)).status).toBe(500);
  isDown = false;
  expect((await logIn(client)).headers.location).toBe('/');
});

it.each([
  ['many people', (index: number) => `user${index}`],
  ['one account', () => 'ann'],
])('takes sixty right passwords at once from one address, for %s', async (_, nameOf) => {
  const encoder = new PasswordEncoder({ cost: 10 });
  const passwordHash = await encoder.encode('open sesame');
  const users = { loadUserByUsername: (name: string) => ({ name, passwordHash }) };
  const client = await site([bean(UserDetailsService, { value: users })]);
  const logins = Array.from({ length: 60 }, (_, index) => logIn(client.newVisitor(), { username: nameOf(index) }));
  expect((await Promise.all(logins)).map(({ headers }) => headers.location)).toEqual(Array(60).fill('/'));
});

it('does not answer a right guess that was made in parallel with five wrong ones', async () => {
  let release = () => {};
  const gate = new Promise<void>((resolve) => (release = resolve));
  const passwordHash = await QUICK.encode('open sesame');
  class Slow extends PasswordEncoder {
    override async matches(password: string, hash: string) {
      if (password === 'open sesame') await gate;
      return super.matches(password, hash);
    }
  }
  const users = { loadUserByUsername: (name: string) => ({ name, passwordHash }) };
  const client = await site([bean(UserDetailsService, { value: users }), bean(PasswordEncoder, { value: new Slow() })]);
  const right = logIn(client.newVisitor());
  for (let count = 0; count < 5; count++) await logIn(client, { password: 'wrong' });
  release();
  expect((await right).status).toBe(429);
});

it('hashes with named parameters, and raises them at a login', async () => {
  const usual = await new PasswordEncoder().encode('caf\u00e9');
  expect(usual).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$/);
  expect([await QUICK.matches('cafe\u0301', usual), await QUICK.matches('cafe', usual)]).toEqual([true, false]);
  await expect(QUICK.matches('a', usual.replace('ln=15', 'ln=30'))).rejects.toMatchObject({
    code: 'MVC_BAD_PASSWORD_HASH',
  });

  const stored: Record<string, string> = { ann: await QUICK.encode('open sesame'), bo: 'open sesame' };
  const users: UserDetailsService = {
    loadUserByUsername: (name) => ({ name, passwordHash: stored[name] }),
    updatePassword: ({ name }, hash) => void (stored[name] = hash),
  };
  const { lines, logging } = logLines();
  const client = await site(
    [bean(UserDetailsService, { value: users }), bean(PasswordEncoder, { value: new PasswordEncoder({ cost: 5 }) })],
    { logging },
  );
  expect([(await logIn(client)).headers.location, stored.ann]).toEqual(['/', expect.stringContaining('ln=5,')]);
  expect((await logIn(client, { username: 'bo' })).headers.location).toBe('/login?error');
  expect(lines.join('')).toContain('is not a hash');
});

it('fails the boot with no accounts, no login page, or a handler in the way of the login', async () => {
  @RestController()
  class OwnLogin {
    @PostMapping('/login') logIn() {}
  }
  await expect(site([])).rejects.toThrow('formLogin needs a bean that extends UserDetailsService');
  await expect(site(accounts(), { servlets: [{ name: 'web' }] })).rejects.toThrow('"GET /login" matches no route');
  await expect(site(accounts(), { servlets: [{ name: 'web', beans: [Pages, OwnLogin] }] })).rejects.toThrow(
    'would never get it',
  );
});

describe('a login handler of the app', () => {
  @RestController({ inject: [AuthenticationManager] })
  class Tokens {
    constructor(private readonly logins: AuthenticationManager) {}

    @Authorize(permitAll)
    @PostMapping({ path: '/token', args: [RequestParam('username'), RequestParam('password'), HttpRequest] })
    async issue(name: string, password: string, request: HttpRequest) {
      const user = await this.logins.authenticate(name, password, request);
      return `${user.name} ${user.roles}`;
    }
  }

  const api = (beans: BeanSource[]) =>
    start({
      strict: true,
      server: { trustProxy: true },
      root: { beans: [security({ authentication: [httpBasic()] }), AuthenticationManager, ...beans] },
      servlets: [{ name: 'api', beans: [Tokens] }],
    });

  it('gets the user for a right password, and one answer for a wrong password and an unknown name', async () => {
    const client = await api(accounts());

    const right = await logIn(client, { path: '/token' });
    const wrong = await logIn(client, { path: '/token', password: 'guess' });
    const unknown = await logIn(client, { path: '/token', username: 'nobody' });

    expect([right.text, right.headers['set-cookie']]).toEqual(['ann reader', undefined]);
    expect([wrong.status, unknown.status, unknown.text]).toEqual([401, 401, wrong.text]);
  });

  it('counts wrong passwords together with httpBasic, for each address', async () => {
    const client = await api(accounts());

    for (let guess = 0; guess < 3; guess++) await logIn(client, { path: '/token', password: 'guess' });
    for (let guess = 0; guess < 2; guess++) await client.post('/token', basic('ann:guess'));

    expect((await logIn(client, { path: '/token' })).status).toBe(429);
    expect((await logIn(client, { path: '/token', from: '10.0.0.2' })).status).toBe(200);
  });

  it('does not start without accounts', async () => {
    await expect(start([AuthenticationManager])).rejects.toThrow(
      'AuthenticationManager needs a bean that extends UserDetailsService',
    );
  });
});

describeWithRedis('on Redis', () => {
  it('serves what is open to all while Redis is down, and nothing that needs the session', async () => {
    const redis = await RedisServer.started();
    afterTest(() => redis.remove());
    @RestController()
    class Home {
      @GetMapping({ path: '/open', args: [CurrentUser({ required: false })] }) open(user?: Authentication) {
        return user?.name ?? 'anonymous';
      }
    }
    const store = bean(SessionStore, { factory: () => new RedisSessionStore({ url: redis.url }) });
    const rules = { '/**': authenticated, '/open': permitAll, '/needs-user': permitAll };
    const client = await start({
      logging: { level: 'silent' },
      root: { beans: [security({ authentication: [formLogin(), httpBasic()], rules }), store, ...accounts()] },
      servlets: [{ name: 'web', beans: [Pages, Home] }],
    });
    await logIn(client);
    expect((await client.get('/open')).text).toBe('ann');
    await redis.stop();

    expect([(await client.get('/open')).text, (await client.request('HEAD', '/open')).status]).toEqual([
      'anonymous',
      200,
    ]);
    expect((await client.get('/page', basic('bo:open sesame'))).text).toBe('bo reader');
    const refused = [await client.get('/page', BROWSER), await client.get('/needs-user'), await client.post('/logout')];
    expect(refused.map(({ status, headers }) => [status, headers['set-cookie']])).toEqual(
      Array(3).fill([503, undefined]),
    );
  });

  it('shares a login between processes, and takes one of another version for none', async () => {
    const redis = await RedisServer.started();
    afterTest(() => redis.remove());
    @RestController()
    class Stored {
      @GetMapping('/stored') stored(session: HttpSession) {
        const stored = session.getAttribute<object>('mvc.security.user:/login');
        session.setAttribute('mvc.security.user:/login', { ...stored, version: 2 });
        return stored;
      }
    }
    const store = bean(SessionStore, { factory: () => new RedisSessionStore({ url: redis.url }) });
    const servlets = [{ name: 'web', beans: [Pages, Stored] }];
    const [first, second] = [await site([...accounts(), store]), await site([...accounts(), store], { servlets })];
    const headers = { cookie: cookieOf(await logIn(first)) };
    expect((await second.get('/stored', { headers })).json()).toEqual({ version: 1, name: 'ann', roles: ['reader'] });
    expect((await first.get('/page')).status).toBe(401);
  });
});
