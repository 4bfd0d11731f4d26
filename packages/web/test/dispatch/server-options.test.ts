import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { get } from 'node:https';
import { text } from 'node:stream/consumers';
import { expect, it } from '@jest/globals';
import { GetMapping, HttpRequest, RestController, startWebApp } from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { serveBeans } from './serve.js';

@RestController()
class Caller {
  @GetMapping('/')
  describe({ protocol, ip, id }: HttpRequest) {
    return `${protocol} ${ip} ${id}`;
  }
}

/** Made on the spot, so that the repository holds no private key. */
function selfSigned() {
  const der = (tag: number, ...parts: Buffer[]) => {
    const body = Buffer.concat(parts);
    return Buffer.concat([Buffer.from(body.length < 128 ? [tag, body.length] : [tag, 0x81, body.length]), body]);
  };
  const hex = (digits: string) => Buffer.from(digits, 'hex');
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const algorithm = hex('300506032b6570');
  const name = der(0x30, der(0x31, der(0x30, hex('0603550403'), der(0x0c, Buffer.from('localhost')))));
  const validity = der(0x30, der(0x17, Buffer.from('200101000000Z')), der(0x18, Buffer.from('99991231235959Z')));
  const claims = der(
    0x30,
    hex('020101'),
    algorithm,
    name,
    validity,
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
  );
  const certificate = der(0x30, claims, algorithm, der(0x03, hex('00'), sign(null, claims, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: new X509Certificate(certificate).toString(),
  };
}

it('serves TLS, with a key from a file and a certificate given as text', async () => {
  const { key, cert } = selfSigned();
  const { app } = await serveBeans(
    [Caller],
    {},
    { baseDirectory: folderWith({ 'key.pem': key }), server: { https: { key: 'key.pem', cert } } },
  );

  const [response] = (await once(get(app.url, { ca: cert, servername: 'localhost', agent: false }), 'response')) as [
    IncomingMessage,
  ];

  expect(await text(response)).toMatch(/^https 127\.0\.0\.1 /);
});

it.each([
  [true, 'https 203.0.113.9 own-id'],
  [undefined, 'http 127.0.0.1 own-id'],
])("passes trustProxy %s and Fastify's options on", async (trustProxy, expected) => {
  const { answer } = await serveBeans([Caller], {}, { server: { trustProxy, options: { genReqId: () => 'own-id' } } });

  expect(await answer('/', { 'x-forwarded-for': '203.0.113.9', 'x-forwarded-proto': 'https' })).toBe(expected);
});

it('says so when its port is in use', async () => {
  const port = Number(new URL((await serveBeans([])).app.url).port);

  await expect(startWebApp({ server: { port }, servlets: [{ name: 'web' }] })).rejects.toThrow(
    `The app cannot listen on 127.0.0.1:${port}: the port is in use. Stop what is using it, or set another server.port.`,
  );
});
