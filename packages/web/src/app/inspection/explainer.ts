import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { ReplySink, RequestSource } from '../../http/container-contracts.js';
import type { HttpRequest } from '../../http/request.js';
import type { CurrentRequest } from '../../servlet/current-request.js';
import { filterApplies, type MappedFilter } from '../../servlet/filter.js';
import type { ServletContainer } from '../../servlet/servlet-container.js';
import type { Located } from '../../servlet/servlet-mapper.js';
import { explainDispatch, notFound } from './explain-dispatch.js';
import { type Findings, type RequestExplanation, type RequestSketch, withText } from './request-explanation.js';

/** Tells the way of requests through one app. It works on stand-ins, so no real request or response is touched. */
export class Explainer {
  constructor(
    readonly container: ServletContainer,
    readonly filters: readonly MappedFilter[],
    readonly currentRequest: CurrentRequest,
  ) {}

  explain({ method = 'GET', url, headers = {} }: RequestSketch): Promise<RequestExplanation> {
    const given = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
    const body = given['content-type'] && !given['content-length'] ? { 'transfer-encoding': 'chunked' } : undefined;
    const raw = message(method.toUpperCase(), url, { ...body, ...given });
    const client = { id: 'explain', ip: '127.0.0.1', host: given.host ?? 'localhost', protocol: 'http' };
    return this.#explain(this.#standIn({ raw, ...client, body: undefined }));
  }

  /** Mappings see what the filters left on the original. */
  explainAgain(original: HttpRequest): Promise<RequestExplanation> {
    const { id, ip, host, protocol, method, headers } = original;
    const raw = message(method, original.raw.url, headers);
    const request = this.#standIn({ raw, id, ip, host, protocol, body: undefined });
    request.principal = original.principal;
    request.sessionAccess = original.sessionAccess;
    request.setBodyParameters(original.bodyParameters ?? new Map());
    for (const [name, value] of original.attributes) request.attributes.set(name, value);
    return this.#explain(request);
  }

  #standIn(source: RequestSource): HttpRequest {
    return this.container.newRequest(source, discardingReply(source.raw));
  }

  async #explain(request: HttpRequest): Promise<RequestExplanation> {
    try {
      return withText(
        await new Promise((resolve) => this.currentRequest.run(request, () => resolve(this.#findings(request)))),
      );
    } finally {
      for (const callback of request.completionCallbacks?.toReversed() ?? []) await callback();
      request.isOver = true;
    }
  }

  async #findings(request: HttpRequest): Promise<Findings> {
    const { holder, fault } = request.target as Located;
    const outline = { method: request.method, url: request.raw.url ?? '', filters: [], mappings: [] };
    if (fault === 'malformed') return { ...outline, refusal: { status: 400, detail: 'The path is malformed.' } };
    const filters = this.filters.filter((each) => filterApplies(each, request)).map(({ name }) => name);
    if (!holder) return { ...outline, filters, refusal: notFound(request) };

    const mappings = holder.patterns.map(({ text }) => text);
    const found = {
      ...outline,
      filters,
      servlet: { name: request.servletName, mappings, lookupPath: request.lookupPath },
    };
    if (!(holder.servlet instanceof DispatcherServlet)) return { ...found, handler: holder.servlet.constructor.name };
    await holder.start();
    return { ...found, ...(await explainDispatch(holder.servlet.generation, request)) };
  }
}

function message(method: string, url: string | undefined, headers: IncomingMessage['headers']): IncomingMessage {
  const raw = Object.assign(new IncomingMessage(new Socket()), { method, url, headers, complete: true });
  raw.push(null);
  return raw;
}

function discardingReply(request: IncomingMessage): ReplySink {
  const ignore = (): undefined => undefined;
  const raw = new ServerResponse(request);
  return {
    raw,
    code: ignore,
    header: ignore,
    getHeader: ignore,
    removeHeader: ignore,
    send: ignore,
    callNotFound: ignore,
  };
}
