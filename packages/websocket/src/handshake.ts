import { ErrorResponseException, type HttpRequest } from '@mvc/web';

const KEY = /^[+/\dA-Za-z]{22}==$/;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Gives the subprotocol, if there is one. `ws` makes these checks too, but would answer past the filters and exception handlers. */
export function agreeOnHandshake(request: HttpRequest, spoken: readonly string[]): string | undefined {
  if (request.header('sec-websocket-version') !== '13') {
    const headers = { upgrade: 'websocket', 'sec-websocket-version': 13 };
    throw new ErrorResponseException(426, {
      code: 'MVC_BAD_HANDSHAKE',
      problem: { detail: 'The Sec-WebSocket-Version must be 13.' },
      headers,
    });
  }
  if (!KEY.test(request.header('sec-websocket-key') ?? '')) throw malformed('Sec-WebSocket-Key');
  const offered =
    request
      .header('sec-websocket-protocol')
      ?.split(',')
      .map((each) => each.trim()) ?? [];
  if (new Set(offered).size < offered.length || !offered.every((each) => TOKEN.test(each))) {
    throw malformed('Sec-WebSocket-Protocol');
  }
  return spoken.find((each) => offered.includes(each));
}

function malformed(header: string): ErrorResponseException {
  return new ErrorResponseException(400, {
    code: 'MVC_BAD_HANDSHAKE',
    problem: { detail: `The ${header} is malformed.` },
  });
}
