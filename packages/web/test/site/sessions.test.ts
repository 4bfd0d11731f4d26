import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { bean, Component, Logger, PreDestroy, Scope, Value } from '@mvc/core';
import { GetMapping, type HandlerInterceptor, type HttpRequest, RestController } from '@mvc/web';
import { afterTest } from '../clean-up.js';
import { Gate } from '../gate.js';
import { Wire } from '../resilience/wire.js';
import { sessionApp } from './session-app.js';
import { Browser, eventually, site } from './site.js';

describe('the cookie', () => {
  it('is sent once, when something is first written', async () => {
    const { browser } = await sessionApp({ look: (request) => request.getSession().isNew });

    expect(await browser.get('/look')).toMatchObject({ text: 'true' });
    expect(browser.cookies.size).toBe(0);
    expect((await browser.get('/set?a=1')).headers['set-cookie']).toEqual([
      expect.stringMatching(/^SESSION=[\w-]{43}; Path=\/; HttpOnly; SameSite=Lax$/),
    ]);
    expect((await browser.get('/set?b=2')).headers['set-cookie']).toBeUndefined();
    expect((await browser.get('/all')).text).toBe('{"a":"1","b":"2"}');
  });

  it('is not sent for a write that changes nothing', async () => {
    const { browser, store } = await sessionApp();

    await browser.get('/set?absent=');

    expect([browser.cookies.size, store.saved]).toEqual([0, []]);
  });

  it.each([true, false])('is Secure behind a proxy only when trustProxy is set: %s', async (trustProxy) => {
    const { browser } = await sessionApp(
      {},
      { server: { trustProxy }, contextPath: '/shop', session: { cookie: { name: 'id' } } },
    );

    const { headers } = await browser.get('/shop/set?a=1', { 'x-forwarded-proto': 'https' });

    expect(headers['set-cookie']?.[0]).toMatch(/^id=.*; Path=\/shop;/);
    expect(headers['set-cookie']?.[0]?.includes('Secure')).toBe(trustProxy);
  });

  it.each(['x'.repeat(43), 'short', '%00{}'])('with the id %s, which was never issued, is not adopted', async (id) => {
    const { browser } = await sessionApp();
    browser.cookies.set('SESSION', id);

    await browser.get('/set?a=1');

    expect(browser.cookies.get('SESSION')).not.toBe(id);
  });

  it('is sent with a stream, even one that an include begins', async () => {
    const { browser } = await sessionApp({
      async page(request) {
        request.getSession().setAttribute('a', 1);
        await request.include('/part');
        request.getSession().setAttribute('b', 2);
      },
      async part(request, response) {
        await response.write('part');
        await eventually(() => expect(response.headersSent).toBe(true));
      },
    });

    expect((await browser.get('/page')).text).toBe('part');
    await eventually(async () => expect((await browser.get('/all')).text).toBe('{"a":1,"b":2}'));
  });
});

describe('saving', () => {
  it('keeps changes made in place, and writes nothing for a read', async () => {
    const { browser, store } = await sessionApp({
      start: (request) => request.getSession().setAttribute('due', new Map()),
      add: (request) => void request.getSession().getAttribute<Map<string, Date>>('due')?.set('a', new Date(5)),
      read: (request) => request.getSession().getAttribute<Map<string, Date>>('due')?.get('a')?.getTime(),
    });

    for (const path of ['/start', '/set?other=1', '/add']) await browser.get(path);

    expect((await browser.get('/read')).text).toBe('5');
    expect(store.saved).toEqual([['due'], ['other'], ['due']]);
  });

  it('keeps the attributes that parallel requests set', async () => {
    const slow = new Gate();
    const { browser } = await sessionApp({
      async slow(request) {
        request.getSession().getAttribute('a');
        await slow.pass();
        request.getSession().setAttribute('slow', 1);
      },
    });
    await browser.get('/set?a=1');

    const pending = browser.get('/slow');
    await slow.reached;
    await browser.get('/set?a=2&fast=1');
    slow.open();
    await pending;

    expect((await browser.get('/all')).text).toBe('{"a":"2","fast":"1","slow":1}');
  });

  it('leaves alone an attribute that it cannot read', async () => {
    const { browser, store, log } = await sessionApp();
    await browser.get('/set?a=1');
    const id = browser.cookies.get('SESSION')!;
    store.memory.save(id, { attributes: new Map([['newer', '2:?']]), isNew: false, timeout: 1e6 });

    await browser.get('/set?b=2');

    expect((await browser.get('/all')).text).toBe('{"a":"1","b":"2"}');
    expect(store.memory.load(id, 1e6)?.get('newer')).toBe('2:?');
    expect(log[0]?.msg).toBe('A session attribute cannot be read, and is treated as absent');
  });

  it.each([true, false])('stores an instance only when its class is listed: %s', async (isListed) => {
    class User {
      name = 'Ada';
      greet() {
        return `Hi ${this.name}`;
      }
    }
    const { browser } = await sessionApp(
      {
        login: (request) => request.getSession().setAttribute('user', new User()),
        greet: (request) => request.getSession().getAttribute<User>('user')?.greet() ?? 'nobody',
      },
      { session: { classes: isListed ? [User] : [] } },
    );

    expect((await browser.get('/login')).status).toBe(isListed ? 200 : 500);
    expect((await browser.get('/greet')).text).toBe(isListed ? 'Hi Ada' : 'nobody');
  });

  it('refuses to grow past session.maxSize', async () => {
    const { browser } = await sessionApp({}, { session: { maxSize: 100 } });

    expect((await browser.get(`/set?a=${'x'.repeat(93)}`)).status).toBe(200);
    const refusal = await browser.get(`/set?a=${'y'.repeat(94)}`);

    expect(refusal).toMatchObject({ status: 413, text: expect.stringContaining('session.maxSize') });
    expect((await browser.get('/all')).text).toContain('xxx');
  });

  it('lets a session that is over session.maxSize shrink, even if it stays over', async () => {
    const { browser, store } = await sessionApp({}, { session: { maxSize: 100 } });
    await browser.get(`/set?a=${'x'.repeat(80)}`);
    const id = browser.cookies.get('SESSION')!;
    const text = store.memory.load(id, 1e6)?.get('a');
    const attributes = new Map(['b', 'c'].map((name) => [name, text]));
    store.memory.save(id, { attributes, isNew: false, timeout: 1e6 });

    expect((await browser.get('/set?a=')).status).toBe(200);

    expect(Object.keys(JSON.parse((await browser.get('/all')).text))).toEqual(['b', 'c']);
  });

  it('gives the error to afterCompletion when the session of a finished response cannot be saved', async () => {
    const errors: unknown[] = [];
    const interceptors: HandlerInterceptor[] = [{ afterCompletion: (_, __, ___, error) => void errors.push(error) }];
    const start = (request: HttpRequest) => (request.getSession().setAttribute('a', 1), 'started');
    const { app, browser, store } = await sessionApp({ start }, {}, { interceptors });
    store.isDown = true;

    expect((await browser.get('/start')).status).toBe(503);
    await app.close();

    expect(errors).toMatchObject([{ code: 'MVC_SESSION_UNAVAILABLE' }]);
  });

  it('gives 503 while the store is down, to the requests that use the session alone', async () => {
    const { app, browser, store } = await sessionApp({ plain: () => 'fine' });
    await browser.get('/set?a=1');

    store.isDown = true;
    const reading = await browser.get('/all');
    const starting = await new Browser(app.url).get('/set?a=1');

    expect([reading.status, starting.status, starting.headers['set-cookie']]).toEqual([503, 503, undefined]);
    expect(reading.text).not.toContain('secret');
    expect((await browser.get('/plain')).text).toBe('fine');
    store.isDown = false;
    expect((await browser.get('/all')).text).toBe('{"a":"1"}');
  });
});

describe('logging in and out', () => {
  const actions = {
    login(request: HttpRequest) {
      request.getSession().changeId();
      request.getSession().setAttribute('user', 'ada');
    },
    logout: (request: HttpRequest) => request.getSession().invalidate(),
    restart(request: HttpRequest) {
      request.getSession().invalidate();
      request.getSession().setAttribute('fresh', true);
    },
  };

  it.each([
    ['/login', '{"a":"1","user":"ada"}', 1],
    ['/logout', 'null', 0],
    ['/restart', '{"fresh":true}', 1],
  ])('%s ends the old id', async (path, attributes, cookies) => {
    for (const synchronizeOnSession of [false, true]) {
      const { browser } = await sessionApp(actions, {}, { synchronizeOnSession });
      await browser.get('/set?a=1');
      const cookie = `SESSION=${browser.cookies.get('SESSION')}`;

      expect((await browser.get(path)).headers['set-cookie']).toHaveLength(1);

      expect(browser.cookies.size).toBe(cookies);
      expect((await browser.get('/all')).text).toBe(attributes);
      expect((await browser.get('/all', { cookie })).text).toBe('null');
    }
  });

  it('keeps the old id, and warns, when it is too late to send a new one', async () => {
    const { app, browser, log } = await sessionApp({
      async late(request, response) {
        await response.write('begun');
        await eventually(() => expect(response.headersSent).toBe(true));
        actions.login(request);
      },
    });
    await browser.get('/set?a=1');

    await browser.get('/late');
    await eventually(() => expect(app.container.requestsInFlight).toBe(0));

    expect((await browser.get('/all')).text).toBe('{"a":"1"}');
    expect(log[0]?.msg).toBe('A session is not saved: it got its id after the headers had been sent');
  });

  it.each(['/login', '/logout'])('%s leaves no session to a request that takes the lock afterwards', async (path) => {
    const slow = new Gate();
    const holding: HandlerInterceptor = {
      preHandle: (request) => !request.parameter('slow') || slow.pass().then(() => true),
    };
    const { browser } = await sessionApp(actions, {}, { synchronizeOnSession: true, interceptors: [holding] });
    await browser.get('/set?a=1');

    const pending = browser.get('/all?slow=1');
    await slow.reached;
    await browser.get(path);
    slow.open();
    const { text, headers } = await pending;

    // To clear the cookie would undo the login.
    expect([text, headers['set-cookie']]).toEqual(['null', undefined]);
  });

  it('is not undone by a slower request', async () => {
    const slow = new Gate();
    const { browser, store } = await sessionApp({
      ...actions,
      slow: (request) => slow.pass().then(() => request.getSession().setAttribute('seen', 1)),
    });
    await browser.get('/login');

    const pending = browser.get('/slow');
    await slow.reached;
    await browser.get('/logout');
    slow.open();

    expect((await pending).status).toBe(200);
    expect(store.memory.size).toBe(0);
  });
});

describe('synchronizeOnSession', () => {
  it('loses none of 100 parallel increments', async () => {
    const increment = async (request: HttpRequest) => {
      const count = Number(request.getSession().getAttribute('count'));
      await nextTurn();
      request.getSession().setAttribute('count', count + 1);
    };
    const { browser } = await sessionApp({ increment }, {}, { synchronizeOnSession: true });
    await browser.get('/set?count=0');

    await Promise.all(Array.from({ length: 100 }, () => browser.get('/increment')));

    expect((await browser.get('/all')).text).toBe('{"count":100}');
  });

  it('answers 503 after lockWait, and frees the lock when a handler throws', async () => {
    const slow = new Gate();
    const fail = () => slow.pass().then(() => Promise.reject(new Error('failed')));
    const { browser } = await sessionApp({ fail }, { session: { lockWait: 1 } }, { synchronizeOnSession: true });
    await browser.get('/set?a=1');

    const pending = browser.get('/fail');
    await slow.reached;
    expect(await browser.get('/all')).toMatchObject({ status: 503, text: expect.stringContaining('session.lockWait') });
    slow.open();

    expect((await pending).status).toBe(500);
    expect((await browser.get('/all')).status).toBe(200);
  });

  const lostLock = expect.objectContaining({ msg: expect.stringContaining("lost the session's lock") });

  it('takes the lock from a stuck handler whose client had left before it got the lock', async () => {
    const [arrived, stuck] = [new Gate(), new Gate()];
    const awaitingLeave: HandlerInterceptor = {
      async preHandle({ path }, { signal }) {
        if (path !== '/stuck') return true;
        void arrived.pass();
        await once(signal, 'abort');
        return true;
      },
    };
    const { app, browser, log } = await sessionApp(
      { stuck: () => stuck.pass() },
      { session: { lockWait: 10 } },
      { synchronizeOnSession: true, interceptors: [awaitingLeave] },
    );
    afterTest(() => stuck.open());
    await browser.get('/set?a=1');
    const client = new Wire(app.url).request('GET /stuck', { cookie: `SESSION=${browser.cookies.get('SESSION')}` });
    await arrived.reached;

    client.leave();
    await stuck.reached;

    await eventually(() => expect(log).toContainEqual(lostLock));
    expect((await browser.get('/all')).text).toBe('{"a":"1"}');
  });

  it('does not let a handler that has lost the lock change the id', async () => {
    const stuck = new Gate();
    const { app, browser, log } = await sessionApp(
      { login: (request) => stuck.pass().then(() => request.getSession().changeId()) },
      { session: { lockWait: 10 } },
      { synchronizeOnSession: true },
    );
    afterTest(() => stuck.open());
    await browser.get('/set?a=1');
    const client = new Wire(app.url).request('GET /login', { cookie: `SESSION=${browser.cookies.get('SESSION')}` });
    await stuck.reached;
    client.leave();
    await eventually(() => expect(log).toContainEqual(lostLock));

    stuck.open();
    await eventually(() => expect(app.container.requestsInFlight).toBe(0));

    expect((await browser.get('/all')).text).toBe('{"a":"1"}');
  });
});

describe('a session-scoped bean', () => {
  @Component()
  @Scope('session')
  class Basket {
    items: number[] = [];
    count = 0;
    constructor(
      readonly logger: Logger,
      @Value('${limit}') readonly limit: number,
    ) {}

    add() {
      this.logger.debug('adding');
      this.items.push(++this.count);
      return this.items.join();
    }

    @PreDestroy()
    clear() {
      this.items.length = 0;
    }
  }

  @RestController('/basket')
  class Baskets {
    constructor(private readonly basket: Basket) {}

    @GetMapping('/add')
    async add() {
      await nextTurn();
      return this.basket.add();
    }
  }
  const servlet = { beans: [Basket, Baskets], properties: { limit: 2 } };

  it('keeps its data for each visitor, through a refresh of the servlet', async () => {
    const { app, browser } = await site(servlet);

    for (let count = 0; count < 2; count++) await browser.get('/basket/add');
    await app.servlet('site').refresh();

    expect((await browser.get('/basket/add')).text).toBe('1,2,3');
    expect((await new Browser(app.url).get('/basket/add')).text).toBe('1');
  });

  it('is destroyed at the end of each request that used it', async () => {
    const counts: number[] = [];
    const basket = bean(Basket, { destroy: ({ count }) => counts.push(count) });
    const { app, browser } = await site({ ...servlet, beans: [basket, Baskets] });

    for (let count = 0; count < 2; count++) await browser.get('/basket/add');
    await eventually(() => expect(app.container.requestsInFlight).toBe(0));

    expect(counts).toEqual([1, 2]);
  });

  it('is stored without a singleton that was injected', async () => {
    @Component()
    class Prices {}
    @RestController('/till')
    @Scope('session')
    class Till {
      count = 0;
      constructor(readonly prices: Prices) {}

      @GetMapping()
      add() {
        return ++this.count;
      }
    }
    const { browser } = await sessionApp({}, {}, { beans: [Prices, Till] });

    await browser.get('/till');

    expect(JSON.parse((await browser.get('/all')).text)).toEqual({ 'mvc.bean.site.till': { count: 1 } });
  });

  it('is stored without what was injected, and counts right under the lock', async () => {
    const { browser } = await sessionApp({}, {}, { ...servlet, synchronizeOnSession: true });
    await browser.get('/basket/add');

    await Promise.all([1, 2, 3].map(() => browser.get('/basket/add')));

    expect(JSON.parse((await browser.get('/all')).text)).toEqual({
      'mvc.bean.site.basket': { items: [1, 2, 3, 4], count: 4 },
    });
  });
});
