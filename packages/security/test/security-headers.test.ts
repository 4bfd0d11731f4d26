import { expect, it } from '@jest/globals';
import { cspNonce, securityHeaders } from '@mvc/security';
import { checkNotModified, GetMapping, HttpRequest, HttpResponse, RestController } from '@mvc/web';
import { BROWSER, start } from './support.js';

@RestController()
class Pages {
  @GetMapping({ path: '/', args: [HttpRequest] }) nonce(request) {
    return cspNonce(request);
  }

  @GetMapping({ path: '/kept', args: [HttpRequest, HttpResponse] }) kept(request, response) {
    response.header('cache-control', 'no-cache').removeHeader('x-frame-options');
    if (!checkNotModified(request, response, { etag: '"1"' })) response.send('kept');
  }

  @GetMapping('/stream') async *stream() {
    yield 'part';
  }
}

const appWith = (options?) =>
  start({
    strict: '0.3',
    server: { trustProxy: true },
    root: { beans: [securityHeaders(options)] },
    servlets: [{ name: 'site', beans: [Pages] }],
  });

const SPRING = {
  'cache-control': 'no-cache, no-store, max-age=0, must-revalidate',
  pragma: 'no-cache',
  expires: '0',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'x-xss-protection': '0',
};

it("gives Spring Security's defaults to pages, streams and errors, and HSTS over HTTPS alone", async () => {
  const client = await appWith();
  for (const path of ['/', '/stream', '/missing']) expect((await client.get(path)).headers).toMatchObject(SPRING);

  const hsts = async (protocol) =>
    (await client.get('/', { headers: { 'x-forwarded-proto': protocol } })).headers['strict-transport-security'];
  expect([await hsts('http'), await hsts('https')]).toEqual([undefined, 'max-age=31536000 ; includeSubDomains']);
});

it('gives each response a nonce of its own, and the error page its style', async () => {
  const client = await appWith();
  const [first, second] = [await client.get('/'), await client.get('/')];

  expect(first.headers['content-security-policy']).toContain(`script-src 'self' 'nonce-${first.text}'`);
  expect(second.text).not.toBe(first.text);
  expect((await client.get('/missing', BROWSER)).headers['content-security-policy']).toMatch(/style-src 'sha256-/);
});

it('leaves a handler its own headers, and a stored page its policy', async () => {
  const client = await appWith();
  const { headers } = await client.get('/kept');
  const again = await client.get('/kept', { headers: { 'if-none-match': headers.etag } });

  expect([headers['cache-control'], headers.pragma, headers['x-frame-options']]).toEqual([
    'no-cache',
    undefined,
    undefined,
  ]);
  expect([again.status, again.headers['content-security-policy']]).toEqual([304, undefined]);
});

it('takes changes, and refuses what is no header', async () => {
  const client = await appWith({
    contentSecurityPolicy: "script-src 'nonce-{nonce}'",
    headers: { 'X-Frame-Options': false, 'Referrer-Policy': 'same-origin', 'cache-control': false },
  });
  const { headers, text } = await client.get('/');

  expect(headers).toMatchObject({
    'content-security-policy': `script-src 'nonce-${text}'`,
    'referrer-policy': 'same-origin',
  });
  expect([headers['x-frame-options'], headers['cache-control'], headers.expires]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  await expect(appWith({ headers: { a: 'b\r\nc: d' } })).rejects.toThrow('one line of ASCII');
});
