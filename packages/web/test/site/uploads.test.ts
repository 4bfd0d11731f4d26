import { readdirSync, readFileSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it } from '@jest/globals';
import {
  HandlerInterceptor,
  HttpRequest,
  type HttpResponse,
  MultipartFile,
  type MultipartOptions,
  PostMapping,
  RequestParam,
  RequestPart,
  RestController,
  type ServletDefinition,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { eventually, site } from './site.js';

const TYPE = { 'content-type': 'multipart/form-data; boundary=B' };

function part(disposition: string, content: string | Buffer, type?: string): Buffer {
  const head = `--B\r\nContent-Disposition: form-data; ${disposition}\r\n${type ? `Content-Type: ${type}\r\n` : ''}\r\n`;
  return Buffer.concat([head, content, '\r\n'].map((piece) => Buffer.from(piece)));
}
const body = (...parts: Buffer[]) => Buffer.concat([...parts, Buffer.from('--B--\r\n')]);
const file = (content: string | Buffer) => part('name="f"; filename="a.txt"', content);

async function start(multipart: MultipartOptions = {}, servlet: Partial<ServletDefinition> = {}) {
  const directory = folderWith({});
  const kept = join(folderWith({}), 'kept');
  @RestController()
  class Uploads {
    @PostMapping('/')
    async echo(
      @RequestParam('f', { type: [MultipartFile], required: false }) files: MultipartFile[] | undefined,
      request: HttpRequest,
    ) {
      const described = (files ?? []).map(async (each) => [each.originalFilename, await text(each.stream())]);
      return { files: await Promise.all(described), fields: Object.fromEntries(request.parameters) };
    }

    @PostMapping('/keep')
    async keep(@RequestParam('f') upload: MultipartFile) {
      await upload.transferTo(kept);
      const modes = readdirSync(directory).map((name) => statSync(join(directory, name)).mode & 0o777);
      return { modes, size: (await upload.bytes()).length };
    }

    @PostMapping('/fail')
    fail() {
      throw new Error('failed');
    }

    @PostMapping('/json')
    json(@RequestPart('meta', Object) meta: object) {
      return meta;
    }
  }
  const { app, browser } = await site({ beans: [Uploads], multipart: { directory, ...multipart }, ...servlet });
  const upload = (content: Buffer, path = '/', headers = {}) =>
    browser.send('POST', path, { ...TYPE, ...headers }, content);
  const echo = async (...parts: Buffer[]) => JSON.parse((await upload(body(...parts))).text);
  const isClean = () => eventually(() => expect(readdirSync(directory)).toEqual([]));
  return { app, upload, echo, directory, kept, isClean };
}

it('binds fields before and after a file, and with no file', async () => {
  const { echo } = await start();

  expect(await echo(part('name="a"', '1'), file('x\r\n--A'), part('name="a"', 'café'), part('name="b"', ''))).toEqual({
    files: [['a.txt', 'x\r\n--A']],
    fields: { a: ['1', 'café'], b: [''] },
  });
  expect(await echo(part('name=a', '1'))).toEqual({ files: [], fields: { a: ['1'] } });
  expect(await echo()).toEqual({ files: [], fields: {} });
});

it('takes a file input that was left empty for no file, but keeps an empty file', async () => {
  const { echo, upload } = await start();
  const empty = part('name="f"; filename=""', '', 'application/octet-stream');

  expect(await echo(empty, file(''))).toEqual({ files: [['a.txt', '']], fields: {} });
  expect((await upload(body(empty), '/keep')).status).toBe(400);
});

it.each([
  ['filename="résumé 日本.pdf"', 'résumé 日本.pdf'],
  ['filename="../../a;b.txt"', '../../a;b.txt'],
  ['filename="C:\\dir\\a.txt"', 'C:\\dir\\a.txt'],
  ['filename="say \\"hi\\""', 'say "hi"'],
  ['filename="ends\\"', 'ends\\'],
  ['FILENAME=plain.txt', 'plain.txt'],
  [`filename*=UTF-8''r%C3%A9.pdf; filename="re.pdf"`, 'ré.pdf'],
])('reads the name in %s as %s', async (parameter, name) => {
  const { echo } = await start();

  expect((await echo(part(`name="f"; ${parameter}`, 'x'))).files).toEqual([[name, 'x']]);
});

it('decodes a field by its mark or its charset, and refuses to guess', async () => {
  const { echo, upload } = await start();
  const latin1 = Buffer.from('é', 'latin1');

  const marked = [part('name="a"', '\uFEFFé'), part('name="a"', Buffer.from('\uFEFFé', 'utf16le'))];
  expect((await echo(...marked, part('name="a"', latin1, 'text/plain; charset=ISO-8859-1'))).fields).toEqual({
    a: ['é', 'é', 'é'],
  });
  expect(await upload(body(part('name="a"', latin1)))).toMatchObject({
    status: 400,
    text: expect.stringContaining('UTF-8'),
  });
});

it('reads a part as JSON only when it says that it is', async () => {
  const { upload } = await start();

  expect((await upload(body(part('name="meta"', '{"a":1}', 'application/json')), '/json')).text).toBe('{"a":1}');
  expect((await upload(body(part('name="meta"', '{"a":1}')), '/json')).status).toBe(415);
});

it('keeps a large file in a private temporary file until the request ends', async () => {
  const { upload, kept, isClean } = await start();
  const content = Buffer.from(Array.from({ length: 3_000_000 }, (_, index) => index % 251));

  expect(JSON.parse((await upload(body(file(content)), '/keep')).text)).toEqual({
    modes: [0o600],
    size: content.length,
  });

  expect(readFileSync(kept).equals(content)).toBe(true);
  await isClean();
});

it('keeps many files apart, wherever the chunks end', async () => {
  const { echo, isClean } = await start({ fileSizeThreshold: 0 });
  const contents = Array.from({ length: 150 }, (_, index) => String(index % 10).repeat(index * 97));

  expect((await echo(...contents.map(file))).files.map(([, content]: string[]) => content)).toEqual(contents);
  await isClean();
});

it.each<[keyof MultipartOptions, number, (over: number) => Buffer]>([
  ['maxFileSize', 100, (over) => body(file('x'), file('x'.repeat(100 + over)))],
  [
    'maxFieldSize',
    100,
    (over) => body(file('x'), part('name="a"', 'x'.repeat(50)), part('name="b"', 'x'.repeat(50 + over))),
  ],
  ['maxParts', 3, (over) => body(...Array.from({ length: 3 + over }, () => file('x')))],
  ['maxRequestSize', body(file('')).length + 100, (over) => body(file('x'.repeat(100 + over)))],
])('accepts up to %s and no more, declared or chunked', async (key, limit, bodyOf) => {
  const { upload, isClean } = await start({ [key]: limit, fileSizeThreshold: 0 });

  for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
    expect((await upload(bodyOf(0), '/', headers)).status).toBe(200);
    expect(await upload(bodyOf(1), '/', headers)).toMatchObject({
      status: 413,
      text: expect.stringContaining(`multipart.${key}`),
    });
  }
  await isClean();
});

it('answers 400 to a body that is cut at any byte before its closing boundary', async () => {
  const { upload, isClean } = await start({ fileSizeThreshold: 0 });
  const whole = body(file('content'), part('name="a"', '1'));

  const statuses = new Set<number>();
  for (let length = 1; length < whole.length - 2; length++) {
    statuses.add((await upload(whole.subarray(0, length))).status);
  }

  expect([...statuses]).toEqual([400]);
  await isClean();
});

it('answers 400 to a missing boundary and to a part with no name', async () => {
  const { upload } = await start();

  expect((await upload(body(file('x')), '/', { 'content-type': 'multipart/form-data' })).status).toBe(400);
  expect((await upload(body(part('filename="a"', 'x')))).status).toBe(400);
  expect((await upload(body(Buffer.from('--B\r\nContent-Disposition: form-data; name="a"\r\n')))).status).toBe(400);
});

it('removes the files when the handler throws, and when the client leaves midway', async () => {
  const { app, upload, directory, isClean } = await start({ fileSizeThreshold: 0 });
  expect((await upload(body(file('x')), '/fail')).status).toBe(500);
  await isClean();

  const socket = connect(Number(new URL(app.url).port), '127.0.0.1');
  socket.write(
    `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${TYPE['content-type']}\r\nContent-Length: 9999\r\n\r\n`,
  );
  socket.write(file('x'.repeat(500)));
  await eventually(() => expect(readdirSync(directory)).toHaveLength(1));
  socket.destroy();

  await isClean();
});

it('with resolveLazily, reads nothing of a request that an interceptor refuses', async () => {
  class Login extends HandlerInterceptor {
    override preHandle(request: HttpRequest, response: HttpResponse) {
      if (!request.header('x-user')) response.sendError(401);
      return !response.isCommitted;
    }
  }
  const { upload } = await start({ resolveLazily: true, maxFileSize: 1 }, { interceptors: [new Login()] });

  expect((await upload(body(file('xx')))).status).toBe(401);
  expect((await upload(body(file('xx')), '/', { 'x-user': 'ada' })).status).toBe(413);
});
