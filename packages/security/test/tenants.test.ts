import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { bean, EventListener, EventName, EventStreams, Service, TenantHolder } from '@mvc/core';
import {
  anyOf,
  authenticated,
  Authentication,
  Authorize,
  bearerJwt,
  CurrentUser,
  formLogin,
  hasRole,
  httpBasic,
  logIn,
  LoginThrottle,
  PasswordEncoder,
  permitAll,
  runAs,
  security,
  UserDetailsService,
} from '@mvc/security';
import { DurableEventListener, durableEvents, MemoryEventStore } from '@mvc/tx';
import { GetMapping, HttpRequest, PostMapping, RestController } from '@mvc/web';
import { byHeader, QUICK, SECRET, start } from './support.js';

@RestController({ inject: [TenantHolder] })
class Pages {
  constructor(readonly tenants) {}

  @Authorize(authenticated)
  @GetMapping({ path: '/me', args: [CurrentUser()] })
  async me(user) {
    await nextTurn();
    return `${user.name} of ${user.tenant} at ${this.tenants.tenant}`;
  }

  @Authorize(permitAll)
  @GetMapping({ path: '/login', args: [HttpRequest] })
  page(request) {
    return request.getSession(false)?.getAttribute('cart') ?? 'empty';
  }

  @Authorize(permitAll)
  @PostMapping({ path: '/own', args: [HttpRequest] })
  async own(request) {
    await logIn(request, new Authentication('cy', [], { since: new Date(0) }, request.parameter('tenant')));
    if (request.parameter('cart')) request.getSession().setAttribute('cart', request.parameter('cart'));
  }

  @Authorize(authenticated)
  @GetMapping({ path: '/since', args: [CurrentUser()] })
  since(user) {
    return user.claims.since.toISOString();
  }
}

const HASH = await QUICK.encode('open sesame');
const tenantOf = async ({ host }) => ({ acme: 'acme', globex: 'globex', seven: 7, broken: {} })[host];
const at = (host, headers = {}) => ({ headers: { host, ...headers } });
const basic = (name, password) => ({ authorization: `Basic ${btoa(`${name}:${password}`)}` });
const answer = ({ status, text }) => (status === 200 ? text : status);

/** Everyone has an account at every tenant, but for `only`, who is Acme's, and `lost`, whose account names no tenant. */
const accounts = [
  bean(PasswordEncoder, { value: QUICK }),
  bean(UserDetailsService, {
    value: {
      loadUserByUsername: (name, tenant) => ({
        name,
        passwordHash: HASH,
        tenant: { [name]: tenant, only: 'acme', lost: undefined }[name],
      }),
    },
  }),
];

const appWith = (options, beans = []) =>
  start({
    strict: '0.3',
    logging: { level: 'silent' },
    root: { beans: [security(options), ...accounts, ...beans] },
    servlets: [{ name: 'site', beans: [Pages] }],
  });
const cookieOf = (response) => ({ cookie: response.headers['set-cookie'].split(';')[0] });

describe('a tenant', () => {
  it('is refused before any user is looked up, and may be a number', async () => {
    let lookups = 0;
    const counting = { authenticate: ({ tenant }) => (lookups++, new Authentication('ann', [], {}, tenant)) };
    const client = await appWith({ tenantOf, authentication: [counting] });

    expect((await client.get('/login', at('other'))).error.code).toBe('MVC_UNKNOWN_TENANT');
    expect([
      (await client.get('/me', at('other'))).status,
      (await client.get('/me', at('broken'))).status,
      lookups,
    ]).toEqual([404, 500, 0]);
    expect(answer(await client.get('/me', at('seven')))).toBe('ann of 7 at 7');
  });

  it("accepts no other tenant's login cookie, and passes no session on to another's user", async () => {
    const client = await appWith({ tenantOf, authentication: [formLogin()] });
    const form = { username: 'ann', password: 'open sesame' };
    const cookie = cookieOf(await client.newVisitor().post('/login', { form, ...at('acme') }));

    expect(answer(await client.newVisitor().get('/me', at('acme', cookie)))).toBe('ann of acme at acme');
    expect(answer(await client.newVisitor().get('/me', at('globex', cookie)))).toBe(401);

    const withCart = cookieOf(await client.newVisitor().post('/own?cart=full', at('acme')));
    const moved = cookieOf(await client.newVisitor().post('/own', at('globex', withCart)));
    expect(answer(await client.newVisitor().get('/login', at('globex', moved)))).toBe('empty');
  });

  it('accepts no login from before it had tenants, and its own logins count nowhere without them', async () => {
    let isOn = false;
    const guard = security(() => ({ authentication: [formLogin()], ...(isOn && { tenantOf }) }));
    const client = await start(
      { root: { beans: accounts }, servlets: [{ name: 'site', beans: [Pages, guard] }] },
      at('acme'),
    );
    const turn = (on) => ((isOn = on), client.app.servlet('site').refresh());
    await client.post('/own');
    expect(answer(await client.get('/me'))).toBe('cy of undefined at undefined');

    await turn(true);
    expect(answer(await client.get('/me'))).toBe(401);
    await client.post('/own');
    await turn(false);
    expect(answer(await client.get('/me'))).toBe(401);
  });

  it('must be named by a token, and means nothing to an app that has none', async () => {
    const tokens = bearerJwt({ secret: SECRET, tenantClaim: 'org.id' });
    const bearer = async (tenant) => ({ authorization: `Bearer ${await tokens.sign({ name: 'ann', tenant })}` });
    const client = await appWith({ tenantOf, authentication: [tokens] });
    const me = async (host, tenant) => answer(await client.get('/me', at(host, await bearer(tenant))));

    expect([await me('acme', 'acme'), await me('globex', 'acme'), await me('acme', undefined)]).toEqual([
      'ann of acme at acme',
      401,
      401,
    ]);
    expect((await tokens.verify(await tokens.sign({ name: 'ann', tenant: 'acme' }))).tenant).toBe('acme');
    const plain = await appWith({ authentication: [tokens] });
    expect(answer(await plain.get('/me', { headers: await bearer('acme') }))).toBe('ann of undefined at undefined');
  });

  it("must be named by an account, an authenticator's user and a test's user", async () => {
    const client = await appWith({ tenantOf, authentication: [httpBasic(), byHeader] });
    const me = (host, headers, who = client) => who.get('/me', at(host, headers));

    expect(answer(await me('acme', basic('only', 'open sesame')))).toBe('only of acme at acme');
    expect(answer(await me('globex', basic('only', 'open sesame')))).toBe(401);
    expect(answer(await me('globex', {}, client.as({ name: 'ann', tenant: 'acme' })))).toBe(401);
    expect(answer(await me('acme', {}, client.as({ name: 'ann', tenant: 'acme' })))).toBe('ann of acme at acme');
    for (const response of [
      await me('acme', basic('lost', 'open sesame')),
      await me('acme', { 'x-user': 'ann' }),
      await me('acme', {}, client.as({ name: 'ann' })),
    ]) {
      expect([response.status, response.error.code]).toEqual([500, 'MVC_NO_TENANT']);
    }
    expect((await client.post('/own?tenant=globex', at('acme'))).error.code).toBe('MVC_WRONG_TENANT');
  });

  it('has its own count of wrong passwords for a name, but not for an address', async () => {
    const throttle = bean(LoginThrottle, { value: new LoginThrottle({ attempts: 2, attemptsPerAddress: 3 }) });
    const client = await appWith({ tenantOf, authentication: [httpBasic()] }, [throttle]);
    const tries = [
      ['acme', 'x'],
      ['acme', 'y'],
      ['acme', 'open sesame'],
      ['globex', 'open sesame'],
      ['globex', 'z'],
      ['seven', 'open sesame'],
    ];
    const statuses = [];
    for (const [host, password] of tries) {
      statuses.push((await client.get('/me', at(host, basic('ann', password)))).status);
    }

    expect(statuses).toEqual([401, 401, 429, 200, 401, 429]);
  });

  it('fails the boot when tenantOf is missing by mistake', async () => {
    await expect(appWith({ tenantOf: undefined })).rejects.toThrow('tenantOf must be a function');
  });
});

describe('logIn', () => {
  it('works with no login listed, keeps claims, and gives the session a new id', async () => {
    const client = await appWith({});
    await client.post('/own');
    const id = client.cookies.get('SESSION');
    await client.post('/own');

    expect(answer(await client.get('/since'))).toBe('1970-01-01T00:00:00.000Z');
    expect(client.cookies.get('SESSION')).not.toBe(id);
  });

  it("does not count at another servlet's security()", async () => {
    const servlets = ['a', 'b'].map((name) => ({ name, mapping: `/${name}/*`, beans: [Pages, security()] }));
    const client = await start({ servlets });
    await client.post('/a/own');
    expect([(await client.get('/a/me')).status, (await client.get('/b/me')).status]).toEqual([200, 401]);
  });
});

describe('runAs', () => {
  @EventName('test.filed')
  class Filed {}

  @Service({ inject: [TenantHolder] })
  class Reports {
    heard = [];
    constructor(readonly tenants) {}

    @Authorize(hasRole('system')) async write() {
      return `written at ${this.tenants.tenant}`;
    }
    @Authorize((user, _, [owner]) => user.name === owner) async own(_owner) {}
    @Authorize((_, request) => request.header('x-blocked') === undefined) async byRequest() {}
    @Authorize(async (_, request) => !(await nextTurn(), 'blocked' in request)) async byRequestLater() {}
    @Authorize(anyOf((_, { ip }) => ip !== '', hasRole('system'))) async either() {}

    @DurableEventListener(Filed) async durable() {
      this.heard.push(`durable ${await runAs(SYSTEM, () => this.write())}`);
    }
    @EventListener(Filed, { everyProcess: true }) everywhere() {
      this.heard.push(`everywhere ${this.tenants.tenant}`);
    }
  }

  const SYSTEM = new Authentication('job', ['system']);
  const of = (tenant) => new Authentication('job', ['system'], {}, tenant);
  const ending = (promise) =>
    promise.then(
      (value) => value ?? 'allowed',
      ({ status }) => status,
    );
  async function setUp() {
    const client = await appWith({ tenantOf }, [Reports, durableEvents(), MemoryEventStore]);
    const context = client.app.rootContext;
    return { client, context, reports: context.getBean(Reports) };
  }
  const call = (work) => ending((async () => work())());

  it('lets a job call guarded services, and a rule that looks at the request denies', async () => {
    const { reports } = await setUp();
    const asJob = (work) => call(() => runAs(of('acme'), work));

    expect(await call(() => reports.write())).toBe(403);
    expect(await asJob(() => reports.write())).toBe('written at acme');
    expect([await asJob(() => reports.own('job')), await asJob(() => reports.own('ann'))]).toEqual(['allowed', 403]);
    expect([await asJob(() => reports.byRequest()), await asJob(() => reports.byRequestLater())]).toEqual([403, 403]);
    expect(await asJob(() => reports.either())).toBe('allowed');
  });

  it('ends with its function, and reaches no request that is made inside it', async () => {
    const { client, reports } = await setUp();
    let left;
    await runAs(
      of('acme'),
      async () =>
        void (left = nextTurn().then(() => Promise.all([call(() => reports.write()), reports.tenants.tenant]))),
    );
    expect(await left).toEqual([403, undefined]);

    const ann = client.as({ name: 'ann', tenant: 'globex' });
    expect(answer(await runAs(of('acme'), () => ann.get('/me', at('globex'))))).toBe('ann of globex at globex');
  });

  it("gives events its tenant, and keeps them from another tenant's stream", async () => {
    const { context, reports } = await setUp();
    const streamOf = (tenant) => runAs(of(tenant), () => context.getBean(EventStreams).eventsOf(Filed));
    const [acme, globex] = [streamOf('acme'), streamOf('globex')];
    const [own, other] = [new Filed(), new Filed()];

    await runAs(of('acme'), () => context.publishEvent(own));
    while (reports.heard.length < 2) await nextTurn();
    expect(reports.heard.sort()).toEqual(['durable written at acme', 'everywhere acme']);
    await context.publishEvent(new Filed());
    await runAs(of('globex'), () => context.publishEvent(other));
    expect((await acme.next()).value).toBe(own);
    expect((await globex.next()).value).toBe(other);
  });
});
