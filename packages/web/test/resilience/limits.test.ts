import { beforeAll, describe, expect, it } from '@jest/globals';
import { ChildApp } from './child-app.js';
import { textOf } from './live-app.js';
import { Wire } from './wire.js';

const KIB = 1024;
const MIB = 1024 * 1024;

let app: ChildApp;
beforeAll(async () => void (app = await ChildApp.start('limited-app')));

const get = (path: string, headers?: Record<string, string>): Promise<Response> => fetch(app.url + path, { headers });
const post = (path: string, type: string, body: RequestInit['body']): Promise<Response> =>
  fetch(app.url + path, { method: 'POST', headers: { 'content-type': type }, body, duplex: 'half' });
const times = (count: number, item: string, separator: string): string => Array(count).fill(item).join(separator);
const chunked = (text: string): ReadableStream => new Blob([text]).stream();

const part = (size: number, filename = ''): string =>
  `--b\r\nContent-Disposition: form-data; name="a"${filename && `; filename="${filename}"`}\r\n\r\n${'x'.repeat(size)}\r\n`;
const upload = (parts: string, wrap: (text: string) => RequestInit['body'] = String): Promise<Response> =>
  post('/parameters', 'multipart/form-data; boundary=b', wrap(`${parts}--b--`));
function filesOf(total: number): string {
  const five = part(9 * MIB, 'f').repeat(5);
  return five + part(total - five.length - part(0, 'f').length - '--b--'.length, 'f');
}

const FORM = 'application/x-www-form-urlencoded';

/** A request of any size, for each limit that refuses one. */
const LIMITS: [key: string, variant: string, limit: number, status: number, (size: number) => Promise<Response>][] = [
  ['limits.urlLength', '', 8 * KIB, 414, (size) => get('/?'.padEnd(size, 'a'))],
  ['limits.bodySize', 'declared', MIB, 413, (size) => post('/body', 'text/plain', 'x'.repeat(size))],
  ['limits.bodySize', 'chunked', MIB, 413, (size) => post('/body', 'text/plain', chunked('x'.repeat(size)))],
  ['limits.bodySize', 'of a form', MIB, 413, (size) => post('/parameters', FORM, 'a='.padEnd(size, 'x'))],
  ['limits.jsonDepth', '', 64, 400, (size) => post('/json', 'application/json', '['.repeat(size) + ']'.repeat(size))],
  ['limits.parameterCount', 'in a query', 1000, 400, (size) => get(`/parameters?${times(size, 'a=1', '&')}`)],
  ['limits.parameterCount', 'with a form', 1000, 400, (size) => post('/parameters?a', FORM, times(size - 1, 'a', '&'))],
  ['limits.fieldDepth', '', 16, 400, (size) => get(`/form?${times(size, 'a', '.')}=1`)],
  ['limits.fieldIndex', '', 255, 400, (size) => get(`/form?a[${size}]=1`)],
  ['limits.acceptEntries', 'of Accept', 50, 400, (size) => get('/', { accept: times(size, '*/*', ',') })],
  [
    'limits.acceptEntries',
    'of languages',
    50,
    400,
    (size) => get('/locale', { 'accept-language': times(size, 'de', ',') }),
  ],
  ['multipart.maxFileSize', '', 10 * MIB, 413, (size) => upload(part(size, 'f'))],
  ['multipart.maxFieldSize', '', MIB, 413, (size) => upload(part(size))],
  ['multipart.maxParts', '', 1000, 413, (size) => upload(part(1).repeat(size))],
  ['multipart.maxRequestSize', 'declared', 50 * MIB, 413, (size) => upload(filesOf(size))],
  ['multipart.maxRequestSize', 'chunked', 50 * MIB, 413, (size) => upload(filesOf(size), chunked)],
  // The name and the encoding of the attribute take seven bytes.
  ['session.maxSize', '', 256 * KIB, 413, (size) => get(`/session/start?size=${size - 7}`)],
];

describe('with a heap of 256 MB', () => {
  it.each(LIMITS)('%s %s takes %i, and refuses one more with %i', async (key, _, limit, status, send) => {
    expect((await send(limit)).status).toBe(200);

    const refusal = await send(limit + 1);

    expect(await refusal.json()).toMatchObject({ status, detail: expect.stringContaining(`${limit} (${key})`) });
  });

  it('limits.headerSize refuses with 431', async () => {
    const send = (size: number): Promise<string> =>
      new Wire(app.url).request('GET /', { connection: 'close', cookie: 'x'.repeat(size) }).closed;

    expect(await send(16 * KIB - 64)).toMatch(/alive$/);
    expect(await send(16 * KIB)).toMatch(/^HTTP\/1.1 431 .*16384 \(limits.headerSize\)/s);
  });

  it.each(['forward', 'include'])('limits.dispatchDepth ends a %s that goes too deep', async (how) => {
    expect(await (await get(`/nest/${how}/16`)).text()).toBe('reached');

    expect((await get(`/nest/${how}/17`)).status).toBe(500);
    await app.prints('16 (limits.dispatchDepth)');
  });

  it('limits.queuedBytes cuts a stream that is too far ahead of its reader', async () => {
    expect((await textOf(`${app.url}/burst?bytes=${8 * MIB}`)).length).toBe(8 * MIB);

    await expect(textOf(`${app.url}/burst?bytes=${8 * MIB + 256 * KIB}`)).rejects.toThrow();
    await app.prints(`${8 * MIB} (limits.queuedBytes)`);
  });

  it('a declared size is refused before the body is sent', async () => {
    const client = new Wire(app.url).request('POST /body', { 'content-length': 2 ** 40 });

    expect(await client.closed).toMatch(/^HTTP\/1.1 413 /);
  });

  it('the refusal reaches a client that sends all of a large body before it reads', async () => {
    const client = new Wire(app.url).request('POST /body', { 'content-length': 8 * MIB });
    client.socket.pause();

    const failure = await new Promise((resolve) => client.socket.write(Buffer.alloc(8 * MIB), resolve));
    client.socket.resume();

    expect(failure).toBeFalsy();
    expect(await client.closed).toContain('limits.bodySize');
  });

  it('a connection serves on after a body that was refused when half read', async () => {
    const nameless = `--b\r\nContent-Type: text/plain\r\n\r\n${'x'.repeat(MIB)}\r\n--b--`;
    const client = new Wire(app.url).request(
      'POST /parameters',
      { 'content-type': 'multipart/form-data; boundary=b' },
      nameless,
    );

    await client.request('GET /').receives('\r\n\r\nalive');

    expect(client.statuses).toEqual([400, 200]);
  });

  it('four bodies of a million chunks each are held at once', async () => {
    const clients = Array.from({ length: 4 }, () =>
      new Wire(app.url).request('POST /body', { 'transfer-encoding': 'chunked' }),
    );
    await Promise.all(
      clients.map(({ socket }) => new Promise((resolve) => socket.write('1\r\nx\r\n'.repeat(MIB), resolve))),
    );

    await Promise.all(clients.map((client) => client.write('0\r\n\r\n').receives(String(MIB))));

    expect(clients.flatMap(({ statuses }) => statuses)).toEqual([200, 200, 200, 200]);
  });
});
