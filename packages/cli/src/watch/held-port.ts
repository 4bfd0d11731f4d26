import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import type { Address } from './messages.js';

const MAX_WAITING = 1000;

/** Listens for as long as the watch lasts. It reads nothing, and hands each connection to whoever serves at the moment. */
export class HeldPort {
  address: Address | undefined;
  readonly #waiting: Socket[] = [];
  #server: Server | undefined;
  #take: ((socket: Socket) => void) | undefined;

  /** With the real port. */
  get url(): string {
    const { host, contextPath, tls } = this.address as Address;
    const { port } = this.#server?.address() as AddressInfo;
    return `${tls ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}${contextPath}`;
  }

  /** It moves only when the address has changed, so that the port 0 keeps its number. */
  async listen(address: Address): Promise<void> {
    const { host, port } = address;
    if (this.address?.host !== host || this.address.port !== port) {
      this.#server?.close();
      this.address = undefined;
      this.#server = createServer({ pauseOnConnect: true, noDelay: true }, (socket) => this.#accept(socket));
      await once(this.#server.listen(port, host === 'localhost' ? '127.0.0.1' : host), 'listening');
    }
    this.address = address;
  }

  /** With `undefined`, connections wait. */
  passTo(take: ((socket: Socket) => void) | undefined): void {
    this.#take = take;
    if (take) for (const socket of this.#waiting.splice(0)) if (!socket.destroyed) take(socket);
  }

  #accept(socket: Socket): void {
    socket.on('error', () => {});
    if (this.#take) this.#take(socket);
    else if (this.#waiting.push(socket) > MAX_WAITING) this.#waiting.shift()?.destroy();
  }
}
