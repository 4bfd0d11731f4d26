import { connect } from 'node:net';
import { afterEach } from '@jest/globals';
const open = new Set();
afterEach(() => open.forEach((socket) => socket.destroy()));
/** One connection, for what `fetch` will not do: half a request, several at once, or leaving at a chosen moment. */
export class Wire {
    socket;
    /** Gives all that the server sent. */
    closed;
    text = '';
    constructor(url, socket = connect(Number(new URL(url).port), '127.0.0.1')) {
        this.socket = socket.setNoDelay().setEncoding('latin1');
        open.add(socket);
        socket.on('data', (chunk) => (this.text += chunk)).on('error', () => { });
        this.closed = new Promise((resolve) => socket.once('close', () => resolve(this.text)));
    }
    /** The status of each response so far. */
    get statuses() {
        return Array.from(this.text.matchAll(/HTTP\/1\.1 (\d{3}) /g), ([, status]) => Number(status));
    }
    /** `line` is a method and a target. A body gets its `Content-Length`. */
    request(line, headers = {}, body) {
        const all = { host: 'localhost', ...headers, ...(body && { 'content-length': Buffer.byteLength(body) }) };
        const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
        return this.write(`${line} HTTP/1.1\r\n${lines.join('')}\r\n${body ?? ''}`);
    }
    write(text) {
        this.socket.write(text);
        return this;
    }
    async receives(text) {
        while (!this.text.includes(text)) {
            if (this.socket.closed)
                throw new Error(`The connection closed without "${text}", after:\n${this.text}`);
            await Promise.race([this.closed, new Promise((resolve) => this.socket.once('data', resolve))]);
        }
    }
    leave() {
        this.socket.destroy();
    }
}
