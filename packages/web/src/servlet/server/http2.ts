import type { Http2Server, ServerHttp2Stream } from 'node:http2';
import type { ServerLimits } from './server-options.js';

const CANCEL = 8;
const MAX_CONCURRENT_STREAMS = 100;

/** Node applies its limits for a request to HTTP/1 alone. */
export function limitHttp2(server: Http2Server, { headerSize, requestTimeout }: ServerLimits): void {
  server.updateSettings({ maxHeaderListSize: headerSize, maxConcurrentStreams: MAX_CONCURRENT_STREAMS });
  server.on('session', (session) => {
    session.on('stream', (stream: ServerHttp2Stream) => {
      if (stream.endAfterHeaders) return;
      const timer = setTimeout(() => stream.state.remoteClose || stream.close(CANCEL), requestTimeout);
      stream.once('close', () => clearTimeout(timer));
    });
  });
}
