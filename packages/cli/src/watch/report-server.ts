import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { Socket } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import type { Address } from './messages.js';
import { isPageRequest, PageReloader } from './page-reloader.js';

const STYLE = `:root{color-scheme:light dark}body{font:1rem/1.5 system-ui,sans-serif;max-width:70rem;margin:3rem auto;padding:0 1rem}
pre{white-space:pre-wrap;overflow-wrap:anywhere;padding:1rem;border-left:.3rem solid #d33;background:#8881;font-size:.85rem}`;

/** Answers in the place of an app that cannot start, with the reason. */
export class ReportServer {
  readonly #reloader = new PageReloader();
  readonly #sockets = new Set<Socket>();
  readonly #server: Server;
  readonly #report: string;

  constructor(report: string, tls: Address['tls']) {
    const answer = (request: IncomingMessage, response: ServerResponse): void => this.#answer(request, response);
    this.#server = tls ? createSecureServer(tls, answer) : createServer(answer);
    this.#report = stripVTControlCharacters(report);
  }

  take(socket: Socket): void {
    this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    this.#server.emit('connection', socket);
    socket.resume();
  }

  /** A browser opens connections ahead of need, and must not get this report from one of them later. */
  close(): void {
    this.#reloader.close();
    for (const socket of this.#sockets) socket.destroySoon();
  }

  #answer(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('connection', 'close');
    if (this.#reloader.serve(request, response)) return;
    const isHtml = request.headers.accept?.includes('text/html');
    const type = `text/${isHtml ? 'html' : 'plain'}; charset=utf-8`;
    response.writeHead(500, { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
    if (!isHtml) return void response.end(`${this.#report}\n`);
    const text = this.#report.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    response.end(`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>The app cannot start</title>
<style>${STYLE}</style>
<main><h1>The app cannot start</h1><pre>${text}</pre><p>It starts again at the next change.</p></main></html>
${isPageRequest(request) ? this.#reloader.tag() : ''}`);
  }
}
