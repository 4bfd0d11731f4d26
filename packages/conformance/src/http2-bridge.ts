import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** Without `Content-Length`, which HTTP/2 does not need, the app must find the body by itself. */
const DROPPED = ['host', 'connection', 'keep-alive', 'transfer-encoding', 'content-length'];

/** The contract's runner speaks HTTP/1.1. This passes its requests on over one HTTP/2 connection, and changes no answer. */
export async function bridgeToHttp2(appUrl: string): Promise<{ url: string; close(): void }> {
  const session = connect(appUrl);
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const headers = Object.entries(request.headers).filter(([name]) => !DROPPED.includes(name));
    const target = { ':method': request.method, ':path': request.url, ':authority': request.headers.host };
    const stream = session.request({ ...target, ...Object.fromEntries(headers) }, { endStream: body.length === 0 });
    if (body.length > 0) stream.end(body);
    stream.on('error', () => response.destroy());
    stream.on('response', ({ ':status': status = 502, ...answer }) => {
      stream.pipe(response.writeHead(status, Object.fromEntries(Object.entries(answer))));
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = (): void => {
    server.close();
    session.close();
  };
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}
