import type { Socket } from 'node:net';
import { STATUS_CODES } from '../../http/connection/node-http.js';
import { ProblemDetail } from '../../http/errors/problem-detail.js';
import type { ServerLimits } from './server-options.js';

/** Answers what Node's parser rejects, or gives up waiting for. There is no request to dispatch. */
export function refuseConnection({ code }: { code?: string }, socket: Socket, limits: ServerLimits): void {
  const hasBegun = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage?.headersSent;
  if (socket.writable && !hasBegun && code !== 'ECONNRESET') {
    const problem = problemFor(code, limits);
    const body = JSON.stringify(problem);
    const head = [
      `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
      'Content-Type: application/problem+json',
      `Content-Length: ${body.length}`,
      'Connection: close',
    ];
    socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  }
  socket.destroy();
}

function problemFor(code: string | undefined, limits: ServerLimits): ProblemDetail {
  if (code === 'HPE_HEADER_OVERFLOW') {
    const detail = `The size of the headers is over the limit of ${limits.headerSize} (limits.headerSize).`;
    return new ProblemDetail(431, { detail });
  }
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    const forHeaders = `${limits.headersTimeout} ms for the headers (limits.headersTimeout)`;
    const forAll = `${limits.requestTimeout} ms in all (limits.requestTimeout)`;
    return new ProblemDetail(408, { detail: `The request took over the limit of ${forHeaders}, or ${forAll}.` });
  }
  return new ProblemDetail(400, { detail: 'The request is not valid HTTP.' });
}
