import { beforeEach, describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { serve, start } from './live-app.js';
let closed;
beforeEach(() => void (closed = []));
const resource = (name) => bean(name, { factory: () => ({ close: () => closed.push(name) }), destroy: 'close' });
const broken = bean('broken', { factory: () => Promise.reject(new Error('No database.')) });
function config(second = [], server = {}) {
    return {
        server,
        shutdown: { signals: true },
        root: { beans: [resource('root')] },
        listeners: [{ contextDestroyed: () => closed.push('listener') }],
        filters: [{ doFilter: (_request, _response, next) => next(), destroy: () => void closed.push('filter') }],
        servlets: [
            { name: 'first', beans: [resource('first')] },
            { name: 'second', mapping: '/second/*', beans: [resource('second'), ...second] },
        ],
    };
}
const IN_REVERSE = ['second', 'first', 'filter', 'listener', 'root'];
describe('what had started is closed in reverse, the root last,', () => {
    it('by close()', async () => {
        await (await start(config())).close();
        expect(closed).toEqual(IN_REVERSE);
    });
    it('when Fastify is closed directly, which also frees the signals', async () => {
        const listeners = process.listenerCount('SIGTERM');
        await (await start(config())).fastify.close();
        expect(closed).toEqual(IN_REVERSE);
        expect(process.listenerCount('SIGTERM')).toBe(listeners);
    });
    it('although a destroy hook fails', async () => {
        const stuck = bean('stuck', {
            factory: () => ({ close: () => Promise.reject(new Error('Stuck.')) }),
            destroy: 'close',
        });
        const app = await start(config([stuck]));
        await app.close();
        expect(closed).toEqual(IN_REVERSE);
        expect(JSON.stringify(app.logs)).toContain('Stuck.');
    });
    it('when a later servlet fails to start', async () => {
        await expect(start(config([broken]))).rejects.toThrow('No database.');
        expect(closed).toEqual(IN_REVERSE);
    });
    it('when a Fastify plugin fails to load, along with the plugins before it', async () => {
        const booting = start(config([], {
            configure(fastify) {
                fastify.addHook('onClose', async () => void closed.push('plugin'));
                void fastify.register(() => Promise.reject(new Error('No licence.')));
            },
        }));
        await expect(booting).rejects.toThrow('No licence.');
        expect(closed).toEqual(['plugin', ...IN_REVERSE]);
    });
    it('when the port is in use', async () => {
        const port = Number(new URL((await serve((router) => router)).url).port);
        const listeners = process.listenerCount('SIGTERM');
        await expect(start(config([], { port }))).rejects.toMatchObject({
            code: 'MVC_CANNOT_LISTEN',
            message: expect.stringContaining(`127.0.0.1:${port}: the port is in use`),
        });
        expect(closed).toEqual(IN_REVERSE);
        expect(process.listenerCount('SIGTERM')).toBe(listeners);
    });
});
