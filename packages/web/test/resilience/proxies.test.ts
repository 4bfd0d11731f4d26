import { describe, expect, it } from '@jest/globals';
import type { ServerOptions } from '@mvc/web';
import { serve } from './live-app.js';

const FORWARDED = {
  'x-forwarded-for': '198.51.100.1, 203.0.113.7',
  'x-forwarded-host': 'shop.example',
  'x-forwarded-proto': 'https',
  forwarded: 'for=192.0.2.1;host=other.example;proto=https',
};

async function seenWith(trustProxy: ServerOptions['trustProxy']): Promise<unknown[]> {
  const app = await serve(
    (router) =>
      router.get('/', ({ request }) => {
        request.getSession().setAttribute('seen', true);
        return [request.ip, request.host.replace(/:\d+$/, ''), request.protocol];
      }),
    { server: { trustProxy } },
  );
  const response = await fetch(app.url, { headers: FORWARDED });
  return [...((await response.json()) as string[]), response.headers.get('set-cookie')?.includes('Secure')];
}

describe('forwarded headers', () => {
  it.each([undefined, false, '10.0.0.0/8'])('count for nothing when trustProxy is %s', async (trustProxy) => {
    expect(await seenWith(trustProxy)).toEqual(['127.0.0.1', '127.0.0.1', 'http', false]);
  });

  it.each<[ServerOptions['trustProxy'], string]>([
    ['127.0.0.1', '203.0.113.7'],
    [['loopback', '203.0.113.0/24'], '198.51.100.1'],
    [true, '198.51.100.1'],
  ])('count as far back as trustProxy %j reaches', async (trustProxy, ip) => {
    expect(await seenWith(trustProxy)).toEqual([ip, 'shop.example', 'https', true]);
  });

  it('cannot be trusted by a number of hops, which Fastify would ignore', async () => {
    await expect(seenWith(1 as never)).rejects.toThrow('server.trustProxy cannot be a number');
  });
});
