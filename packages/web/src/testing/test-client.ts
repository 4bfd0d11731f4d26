import type { IncomingHttpHeaders } from 'node:http';
import { MvcError } from '@mvc/core';
import type { WebApp } from '../app/web-app.js';
import type { ClientOptions } from './client-for.js';
import { CookieJar } from './cookie-jar.js';
import { connectTo, exchange, type Outgoing, sendOn } from './exchange.js';
import type { Recording, TestUser } from './recording.js';
import { encodeBody, type RequestOptions, urlEncoded } from './request-options.js';
import type { TestConnection } from './test-connection.js';
import { TestEvents } from './test-events.js';
import { TestResponse } from './test-response.js';

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

/**
 * A client that acts as one visitor of an app, with its own cookies. Its requests pass through Fastify, the filters and
 * the dispatcher, as real ones do. {@link clientFor} makes one.
 */
export class TestClient implements AsyncDisposable {
  /** The app under test. Use it to reach the contexts and their beans. */
  readonly app: WebApp;
  /** The cookies that responses have set. They are sent with later requests. */
  readonly cookies = new CookieJar();
  readonly #recordings: WeakMap<object, Recording>;
  readonly #options: ClientOptions;

  /** @internal */
  constructor(app: WebApp, recordings: WeakMap<object, Recording>, options: ClientOptions) {
    this.app = app;
    this.#recordings = recordings;
    this.#options = options;
  }

  get(path: string, options?: RequestOptions): Promise<TestResponse> {
    return this.request('GET', path, options);
  }

  post(path: string, options?: RequestOptions): Promise<TestResponse> {
    return this.request('POST', path, options);
  }

  put(path: string, options?: RequestOptions): Promise<TestResponse> {
    return this.request('PUT', path, options);
  }

  patch(path: string, options?: RequestOptions): Promise<TestResponse> {
    return this.request('PATCH', path, options);
  }

  delete(path: string, options?: RequestOptions): Promise<TestResponse> {
    return this.request('DELETE', path, options);
  }

  /**
   * Sends a request with any method. `path` includes the context path. The promise resolves when the request is over,
   * after the interceptors' `afterCompletion`.
   */
  async request(method: string, path: string, options: RequestOptions = {}): Promise<TestResponse> {
    const follows = options.followRedirects ?? this.#options.followRedirects;
    let outgoing = await this.#outgoing(method, path, options);
    const redirects: TestResponse[] = [];
    while (redirects.length <= MAX_REDIRECTS) {
      const response = await this.#send(outgoing, [...redirects]);
      const next = follows ? afterRedirect(outgoing, response) : undefined;
      if (!next) return response;
      redirects.push(response);
      outgoing = next;
    }
    throw new MvcError(
      'MVC_DISPATCH_LOOP',
      `${path} was redirected over ${MAX_REDIRECTS} times, last to ${outgoing.url}.`,
    );
  }

  /**
   * Opens a `text/event-stream`, which need not end. It rejects if the answer is anything else.
   *
   * @example
   * ```ts
   * await using events = await client.events('/news');
   * console.log((await events.next()).data);
   * ```
   */
  async events(path: string, options: Pick<RequestOptions, 'query' | 'headers'> = {}): Promise<TestEvents> {
    const link = await this.connect(path, options);
    const headers = { accept: 'text/event-stream', ...link.headers };
    const incoming = await sendOn(link.connection, { method: 'GET', url: link.url, headers, body: undefined });
    link.acceptCookies(incoming.headers);
    const {
      statusCode,
      headers: { 'content-type': type = 'no type' },
    } = incoming;
    if (statusCode === 200 && type.startsWith('text/event-stream')) return new TestEvents(link, incoming);
    await link.close();
    throw new MvcError(
      'MVC_BAD_RESPONSE',
      `${path} has answered ${statusCode} with ${type}, and not with an event stream.`,
    );
  }

  /** Connects as this visitor, and sends nothing. `openSocket` of `@mvc/websocket/testing` is built on it. */
  async connect(path: string, options: Pick<RequestOptions, 'query' | 'headers'> = {}): Promise<TestConnection> {
    if (!path.startsWith('/')) throw new MvcError('MVC_BAD_URL', `The path "${path}" must start with a slash.`);
    const { url, headers } = this.#withCookies(await this.#outgoing('GET', path, options));
    await this.app.fastify.ready();
    const { ours, theirs } = connectTo(this.app.fastify.server, this.#options.user);
    ours.once('close', () => theirs.destroy());
    return {
      url,
      headers,
      connection: ours,
      acceptCookies: (answered) => this.#acceptCookies(answered, url),
      close: async () => {
        ours.destroy();
        await this.#recordings.get(theirs)?.completed;
      },
    };
  }

  /** Another visitor of the same app, with cookies of its own. Closing either closes the app. */
  newVisitor(): TestClient {
    return new TestClient(this.app, this.#recordings, this.#options);
  }

  /**
   * Returns another client of the same app, whose requests are made as this user.
   *
   * @example
   * ```ts
   * await client.as({ name: 'ann', roles: ['admin'] }).delete('/books/7');
   * ```
   */
  as(user: TestUser): TestClient {
    return new TestClient(this.app, this.#recordings, { ...this.#options, user });
  }

  /** Closes the app. */
  close(): Promise<void> {
    return this.app.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #outgoing(method: string, path: string, options: RequestOptions): Promise<Outgoing> {
    const query = urlEncoded(options.query ?? {});
    const body = await encodeBody(options);
    const implied = body?.contentType ? { 'content-type': body.contentType } : undefined;
    const headers = [implied, this.#options.headers, options.headers].flatMap((each) => Object.entries(each ?? {}));
    return {
      method: method.toUpperCase(),
      url: query ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path,
      headers: Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), value])),
      body: body?.bytes,
    };
  }

  async #send(outgoing: Outgoing, redirects: TestResponse[]): Promise<TestResponse> {
    const sent = this.#withCookies(outgoing);
    const { fastify } = this.app;
    await fastify.ready();
    const answer = await exchange(fastify.server, sent, this.#options.user);
    const recording = this.#recordings.get(answer.socket);
    await recording?.completed;
    this.#acceptCookies(answer.headers, sent.url);
    return new TestResponse(sent.url, answer, recording, redirects);
  }

  #withCookies(outgoing: Outgoing): Outgoing {
    const { url, headers } = outgoing;
    const cookie = [headers.cookie, this.cookies.headerFor(pathOf(url))].filter(Boolean).join('; ');
    return { ...outgoing, headers: { ...headers, ...(cookie && { cookie }) } };
  }

  #acceptCookies(headers: IncomingHttpHeaders, url: string): void {
    for (const header of headers['set-cookie'] ?? []) this.cookies.accept(header, pathOf(url));
  }
}

function pathOf(url: string): string {
  return url.replace(/\?.*/s, '');
}

/** What a browser would send next. There is nothing when the redirect leaves the app's host. */
function afterRedirect(sent: Outgoing, { status, headers: { location } }: TestResponse): Outgoing | undefined {
  if (!REDIRECTS.includes(status) || location === undefined) return undefined;
  const from = new URL(sent.url, `http://${sent.headers.host ?? 'localhost'}`);
  const to = new URL(location, from);
  if (to.host !== from.host) return undefined;
  const url = to.pathname + to.search;
  const becomesGet = status === 303 ? sent.method !== 'HEAD' : status < 303 && sent.method === 'POST';
  const { 'content-type': _, ...headers } = sent.headers;
  return becomesGet ? { method: 'GET', url, headers, body: undefined } : { ...sent, url };
}
