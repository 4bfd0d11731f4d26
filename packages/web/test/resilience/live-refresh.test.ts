import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from '@jest/globals';
import { bean, property } from '@mvc/core';
import { RouterFunction, type ServletDefinition, SseEmitter } from '@mvc/web';
import { Gate } from '../gate.js';
import { start, textOf, until } from './live-app.js';
import { Wire } from './wire.js';

const folder = mkdtempSync(join(tmpdir(), 'mvc-refresh-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Each context of the servlet is one edition, which is numbered and whose end is recorded. */
async function editions(options: Partial<ServletDefinition> = {}) {
  const gate = new Gate();
  const events: string[] = [];
  const state = { count: 0, onStart: (): unknown => undefined };
  const routerOf = async (): Promise<RouterFunction> => {
    const edition = ++state.count;
    await state.onStart();
    const router = new RouterFunction()
      .get('/', () => `edition ${edition}`)
      .get('/held', () => gate.pass().then(() => `edition ${edition}`))
      .get('/forward', ({ request }) => gate.pass().then(() => request.forward('/')))
      .get('/events', () => new SseEmitter().onCompletion(() => events.push('stream ended')))
      .get('/visits', ({ request }) => {
        const session = request.getSession();
        session.setAttribute('visits', (session.getAttribute<number>('visits') ?? 0) + 1);
        return session.getAttribute('visits');
      });
    return Object.assign(router, { close: () => events.push(`closed ${edition}`) });
  };
  const beans = [bean(RouterFunction, { factory: routerOf, destroy: 'close' as never })];
  const app = await start({ servlets: [{ name: 'site', beans, ...options }] });
  return { app, site: app.servlet('site'), gate, events, state };
}

describe('a live refresh', () => {
  it.each(['/held', '/forward'])('lets GET %s finish on the old context, which closes afterwards', async (path) => {
    const { app, site, gate, events } = await editions();
    const held = textOf(app.url + path);
    const { strategies } = site;
    await gate.reached;

    await site.refresh();

    expect(await textOf(app.url)).toBe('edition 2');
    expect(site.strategies.handlerMappings[0]).not.toBe(strategies.handlerMappings[0]);
    expect(events).toEqual([]);
    gate.open();
    expect(await held).toBe('edition 1');
    await until(() => events.length);
    expect(events).toEqual(['closed 1']);
  });

  it('serves from the old context while the new one starts', async () => {
    const { app, site, gate, state } = await editions();
    state.onStart = () => gate.pass();

    const refreshing = site.refresh();
    await gate.reached;

    expect(await textOf(app.url)).toBe('edition 1');
    gate.open();
    await refreshing;
    expect(await textOf(app.url)).toBe('edition 2');
  });

  it('closes the old context at the time limit, and names the limit', async () => {
    const { app, site, gate, events } = await editions({ refreshTimeout: 1 });
    const held = textOf(`${app.url}/held`);
    await gate.reached;

    await site.refresh();
    await until(() => events.length);

    expect(app.logs.map(({ msg }) => msg)).toEqual([expect.stringContaining('(refreshTimeout)')]);
    gate.open();
    expect(await held).toBe('edition 1');
  });

  it('ends the event streams of the old context at the time limit, before closing it', async () => {
    const { app, site, events } = await editions({ refreshTimeout: 1 });
    const stream = new Wire(app.url).request('GET /events');
    await stream.receives('text/event-stream');

    await site.refresh();
    await stream.receives('\r\n0\r\n\r\n');
    await until(() => events.length === 2);

    expect(events).toEqual(['stream ended', 'closed 1']);
  });

  it('gives the caller the error of a context that fails, and goes on serving', async () => {
    const { app, site, events, state } = await editions();
    const { context } = site;
    state.onStart = () => Promise.reject(new Error('No database.'));

    await expect(site.refresh()).rejects.toThrow('No database.');

    expect([await textOf(app.url), site.context === context, events]).toEqual(['edition 1', true, []]);
    state.onStart = () => undefined;
    await site.refresh();
    expect(await textOf(app.url)).toBe('edition 3');
  });

  it('takes concurrent calls in turn, and closes each context once', async () => {
    const { app, site, events } = await editions();

    await Promise.all([site.refresh(), site.refresh(), site.refresh()]);

    expect(await textOf(app.url)).toBe('edition 4');
    await app.close();
    expect(events).toEqual(['closed 1', 'closed 2', 'closed 3', 'closed 4']);
  });

  it('leaves no context open when the app closes in the middle of it', async () => {
    const { app, site, gate, events, state } = await editions();
    state.onStart = () => gate.pass();
    const refreshing = site.refresh();
    await gate.reached;

    const closing = app.close();
    gate.open();
    await Promise.all([refreshing, closing]);

    expect(events).toEqual(['closed 1', 'closed 2']);
    await expect(site.refresh()).rejects.toMatchObject({ code: 'MVC_ILLEGAL_STATE' });
  });

  it('keeps the root context and the sessions', async () => {
    const { app, site } = await editions();
    const cookie = (await fetch(`${app.url}/visits`)).headers.get('set-cookie')?.split(';')[0] as string;

    await site.refresh();

    expect(await textOf(`${app.url}/visits`, { headers: { cookie } })).toBe('2');
    expect(site.context.parent).toBe(app.rootContext);
  });

  it.each(['servlet', 'root'])('reads the property files of the %s afresh', async (owner) => {
    const file = join(folder, `${owner}.properties`);
    writeFileSync(file, 'greeting=Hello');
    const factory = (greeting: string): RouterFunction => new RouterFunction().get('/', () => greeting);
    const beans = [bean(RouterFunction, { factory, inject: [property('greeting')] })];
    const files = (whose: string): object => (whose === owner ? { propertyFiles: [file] } : {});
    const app = await start({ root: files('root'), servlets: [{ name: 'site', beans, ...files('servlet') }] });

    writeFileSync(file, 'greeting=Welcome');
    await app.servlet('site').refresh();

    expect(await textOf(app.url)).toBe('Welcome');
    expect(app.rootContext.environment.getProperty('greeting')).not.toBe('Welcome');
  });
});
