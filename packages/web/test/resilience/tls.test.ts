import { connect } from 'node:tls';
import { describe, expect, it } from '@jest/globals';
import type { WebAppConfig } from '@mvc/web';
import { Gate } from '../gate.js';
import { type LiveApp, serve } from './live-app.js';
import { Wire } from './wire.js';

// With a shared key, the repository needs no certificate.
const psk = Buffer.alloc(32, 7);
const TLS = { ciphers: 'PSK-AES128-GCM-SHA256', maxVersion: 'TLSv1.2' } as const;

function secureApp(gate: Gate, limits?: WebAppConfig['limits']): Promise<LiveApp> {
  return serve(
    (router) =>
      router.get('/', ({ request }) => `by ${request.protocol}`).get('/held', () => gate.pass().then(() => 'finished')),
    { server: { https: { ...TLS, pskCallback: () => psk } }, limits },
  );
}

function secureWire({ url }: LiveApp): Wire {
  const address = { host: '127.0.0.1', port: Number(new URL(url).port) };
  const identity = { pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => undefined };
  return new Wire(url, connect({ ...address, ...TLS, ...identity }));
}

describe('over TLS', () => {
  it('close() completes a request in flight, and drops idle and silent sockets', async () => {
    const gate = new Gate();
    const app = await secureApp(gate);
    const silent = new Wire(app.url);
    const idle = secureWire(app);
    const held = secureWire(app);
    held.request('GET /held');
    await Promise.all([idle.request('GET /').receives('by https'), gate.reached]);

    const closing = app.close();
    await Promise.all([silent.closed, idle.closed]);
    gate.open();
    await closing;

    expect(await held.closed).toMatch(/finished$/);
  });

  it('the limits of the server apply', async () => {
    const app = await secureApp(new Gate(), { headerSize: 1000 });

    expect(await secureWire(app).request('GET /', { cookie: 'x'.repeat(1000) }).closed).toContain('limits.headerSize');
  });

  it('limits.headersTimeout ends a handshake that never comes', async () => {
    const app = await secureApp(new Gate(), { headersTimeout: 50 });

    expect(await new Wire(app.url).closed).toBe('');
  });
});
