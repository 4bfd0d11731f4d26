import { describe, expect, it } from '@jest/globals';
import { ChildApp } from './child-app.js';
import { textOf } from './live-app.js';
import { Wire } from './wire.js';
const appWith = (config) => ChildApp.start('limited-app', JSON.stringify(config));
async function cookieOf(url) {
    return { headers: { cookie: (await fetch(url)).headers.get('set-cookie')?.split(';')[0] } };
}
describe('with a heap of 256 MB', () => {
    it.each([
        ['headersTimeout', 'GET / HTTP/1.1\r\nHost: local'],
        ['requestTimeout', 'POST /body HTTP/1.1\r\nHost: localhost\r\nContent-Length: 2\r\n\r\nx'],
    ])('limits.%s ends a request that never arrives whole', async (key, half) => {
        const app = await appWith({ limits: { [key]: '200ms' } });
        const answer = await new Wire(app.url).write(half).closed;
        expect(answer).toMatch(new RegExp(`^HTTP/1.1 408 .* 200 ms [a-z ]+ \\(limits.${key}\\)`, 's'));
    });
    it('a request that arrives in pieces, within the time limits, is served', async () => {
        const app = await appWith({});
        const client = new Wire(app.url);
        for (const piece of ['POST /body HTTP/1.1\r\nHo', 'st: localhost\r\nContent-Length: 2\r\n\r\nx', 'y']) {
            client.write(piece);
            await textOf(app.url);
        }
        await client.receives('\r\n\r\n2');
        expect(client.statuses).toEqual([200]);
    });
    it("limits.headerSize can be raised, and survives Fastify's own options", async () => {
        const app = await appWith({
            limits: { headerSize: '64kb' },
            server: { port: 0, options: { http: { noDelay: true } } },
        });
        expect(await textOf(app.url, { headers: { cookie: 'x'.repeat(60_000) } })).toBe('alive');
    });
    it.each([
        ['maxSessions', 3],
        ['maxTotalSize', 3 * 8],
    ])('session.%s drops the session used longest ago, and says so', async (key, limit) => {
        const app = await appWith({ session: { [key]: limit } });
        const visitors = [];
        const fates = async (all) => Promise.all(all.map((each) => textOf(`${app.url}/session`, each)));
        for (let count = 0; count < 3; count++)
            visitors.push(await cookieOf(`${app.url}/session/start`));
        expect(await fates(visitors.slice(0, 1))).toEqual(['kept']);
        expect(await fates(visitors.slice(1))).toEqual(['kept', 'kept']);
        visitors.push(await cookieOf(`${app.url}/session/start`));
        expect(await fates(visitors)).toEqual(['dropped', 'kept', 'kept', 'kept']);
        await app.prints(`${limit} (session.${key})`);
    });
    it('sessions of the largest size stop at 64 MiB', async () => {
        const app = await appWith({});
        for (let count = 0; count < 260; count++)
            await textOf(`${app.url}/session/start?size=262000`);
        await app.prints('(session.maxTotalSize)');
        expect(await textOf(app.url)).toBe('alive');
    });
    it.each([
        [{}, 16, 'kept'],
        [{}, 17, 'dropped'],
        [{ flashMaps: 17 }, 17, 'kept'],
    ])('limits.flashMaps, in %j, has the first of %i flashes %s', async (limits, count, fate) => {
        const app = await appWith({ limits });
        const visitor = { ...(await cookieOf(`${app.url}/session/start`)), redirect: 'manual' };
        for (let id = 0; id < count; id++)
            await textOf(`${app.url}/flash?id=${id}`, visitor);
        expect(await textOf(`${app.url}/notice/0`, visitor)).toBe(fate);
        if (fate === 'dropped')
            await app.prints('16 (limits.flashMaps)');
    });
});
