import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

export const OWN_PATH = '/.mvc/';

// A browser has six connections for a host, so only the tabs that are in view listen.
const SCRIPT = `(() => {
  const version = new URL(document.currentScript.src).searchParams.get('version');
  let source;
  const listen = () => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource('${OWN_PATH}changes');
    source.onmessage = ({ data }) => data !== version && (source.close(), location.reload());
  };
  document.addEventListener('visibilitychange', listen);
  addEventListener('pagehide', () => source?.close());
  addEventListener('pageshow', ({ persisted }) => persisted && listen());
  listen();
})();`;

/** Has open pages load again. Each knows the version that it was served by, and listens for the current one. */
export class PageReloader {
  readonly #streams = new Set<ServerResponse>();
  #version = randomUUID();
  #isClosed = false;

  /** What a page needs at its end. */
  tag(nonce?: string): string {
    return `<script src="${OWN_PATH}reload.js?version=${this.#version}"${nonce ? ` nonce="${nonce}"` : ''}></script>`;
  }

  /** Gives false for a request that is not for the reloader. */
  serve({ url = '' }: IncomingMessage, response: ServerResponse): boolean {
    if (url.startsWith(`${OWN_PATH}reload.js?`)) {
      response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-store' }).end(SCRIPT);
    } else if (url === `${OWN_PATH}changes`) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      response.write('retry: 20\n\n');
      if (this.#isClosed) response.end();
      else {
        this.#streams.add(response.once('close', () => this.#streams.delete(response)));
        response.write(`data: ${this.#version}\n\n`);
      }
    } else return false;
    return true;
  }

  reloadPages(): void {
    this.#version = randomUUID();
    for (const stream of this.#streams) stream.write(`data: ${this.#version}\n\n`);
  }

  /** The pages connect again, wait at the port, and so learn of whatever serves next. */
  close(): void {
    this.#isClosed = true;
    for (const stream of this.#streams) stream.end().socket?.end();
    this.#streams.clear();
  }
}

/** A whole page that can be asked for again. To load the answer to a form again would repeat its action. */
export function isPageRequest({ method, headers }: IncomingMessage): boolean {
  const destination = headers['sec-fetch-dest'] ?? (headers.accept?.startsWith('text/html') && 'document');
  return method === 'GET' && destination === 'document';
}
