import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

export function request(line: string, headers: Record<string, string | number> = {}, body = ''): string {
  const all = { host: 'localhost', ...(body && { 'content-length': body.length }), ...headers };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${line} HTTP/1.1\r\n${lines.join('')}\r\n${body}`;
}

/** A keep-alive client that never retries, so that it hides no failure, and is cheaper than the server that it loads. */
export class Connection {
  cookie = '';
  readonly #port: number;
  #socket: Socket | undefined;
  #received = '';
  #onChange: (() => void) | undefined;

  constructor(port: number) {
    this.#port = port;
  }

  /** Gives the status of the whole response, or 0 when the connection ended first. Rejects if it cannot connect. */
  async send(text: string): Promise<number> {
    const socket = await this.#write(text);
    while (!isWhole(this.#received) && !socket.closed) await this.#change();
    const status = isWhole(this.#received) ? Number(this.#received.slice(9, 12)) : 0;
    this.cookie = /\r\nset-cookie: ([^;]+)/i.exec(this.#received)?.[1] ?? this.cookie;
    if (status === 0 || /\r\nconnection: close/i.test(this.#received)) this.close();
    return status;
  }

  /** Leaves once the text is sent or, if asked to wait, once the response has begun. */
  async abort(text: string, waits: boolean): Promise<void> {
    const socket = await this.#write(text);
    if (waits) await this.#change();
    else await new Promise(setImmediate);
    this.#socket = undefined;
    // A reset leaves no port in TIME_WAIT, of which a long run would use up all.
    socket.resetAndDestroy();
  }

  close(): void {
    this.#socket?.destroy();
    this.#socket = undefined;
  }

  async #write(text: string): Promise<Socket> {
    const socket = (this.#socket ??= await this.#connect());
    this.#received = '';
    socket.write(text, 'latin1');
    return socket;
  }

  async #connect(): Promise<Socket> {
    const socket = connect({ host: '127.0.0.1', port: this.#port, noDelay: true }).setEncoding('latin1');
    await once(socket, 'connect');
    socket.on('data', (chunk: string) => {
      this.#received += chunk;
      this.#onChange?.();
    });
    return socket.on('error', () => {}).on('close', () => socket === this.#socket && this.#onChange?.());
  }

  #change(): Promise<void> {
    return new Promise((resolve) => (this.#onChange = resolve));
  }
}

function isWhole(response: string): boolean {
  const headEnd = response.indexOf('\r\n\r\n');
  if (headEnd === -1) return false;
  const length = /\r\ncontent-length: (\d+)/i.exec(response.slice(0, headEnd))?.[1];
  return length === undefined ? response.endsWith('\r\n0\r\n\r\n') : response.length >= headEnd + 4 + Number(length);
}
