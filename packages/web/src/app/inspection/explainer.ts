import type { IncomingHttpHeaders, IncomingMessage as NodeRequest } from 'node:http';
import { Socket } from 'node:net';
import type { ApplicationContext } from '@mvc/core';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { ReplySink, RequestSource } from '../../http/connection/container-contracts.js';
import { IncomingMessage, ServerResponse } from '../../http/connection/node-http.js';
import { UPGRADES } from '../../http/connection/upgrade.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { filterApplies, type MappedFilter } from '../../servlet/filter.js';
import type { ServletContainer } from '../../servlet/servlet-container.js';
import { exchangeOf, type ServletExchange } from '../../servlet/servlet-exchange.js';
import type { ServletHolder } from '../../servlet/servlet-holder.js';
import type { Located } from '../../servlet/servlet-mapper.js';
import { guardOf } from '../servlet-guard.js';
import { asRefusal, type DispatchFindings, explainAccess, explainDispatch } from './explain-dispatch.js';
import { type Findings, type RequestExplanation, type RequestSketch, withText } from './request-explanation.js';

type ServletFindings = DispatchFindings & Pick<Findings, 'servlet'>;

/** Tells the way of requests through one app. It works on stand-ins, so no real request or response is touched. */
export class Explainer {
  constructor(
    readonly container: ServletContainer,
    readonly filters: readonly MappedFilter[],
    readonly root: ApplicationContext,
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
    const exchange = this.#standIn({ raw, id, ip, host, protocol, body: undefined });
    const { request } = exchange;
    exchange.session = exchangeOf(original).session;
    request.principal = original.principal;
    request.form = original.form;
    for (const [name, value] of original.attributes) request.attributes.set(name, value);
    return this.#explain(exchange);
  }

  #standIn(source: RequestSource): ServletExchange {
    return this.container.newExchange(source, discardingReply(source.raw));
  }

  async #explain(exchange: ServletExchange): Promise<RequestExplanation> {
    const { request, response } = exchange;
    const { fault } = request.target as Located;
    const filters =
      fault === 'malformed' ? [] : this.filters.filter((each) => filterApplies(each, request)).map(({ name }) => name);

    // With welcome files, several servlets are tried. The one that tells most is the one that has a handler.
    const visits: ServletFindings[] = [];
    try {
      await this.container.dryRun(exchange, async () => void visits.push(await explainServlet(exchange, this.root)));
    } catch (error) {
      response.fail(asRefusal(error));
    }
    const visit = visits.find(({ handler }) => handler !== undefined) ?? visits[0] ?? { mappings: [] };
    const refusal = refusalOf(response, visit);
    return withText({
      method: request.method,
      url: request.raw.url ?? '',
      filters,
      ...visit,
      ...(refusal && { refusal }),
    });
  }
}

async function explainServlet(exchange: ServletExchange, root: ApplicationContext): Promise<ServletFindings> {
  const { request } = exchange;
  const holder = (request.target as Located).holder as ServletHolder;
  const servlet = {
    name: request.servletName,
    mappings: holder.patterns.map(({ text }) => text),
    lookupPath: request.lookupPath,
  };
  if (!(holder.servlet instanceof DispatcherServlet)) {
    const guard = guardOf(holder.servlet, root);
    return {
      servlet,
      mappings: [],
      handler: holder.servlet.constructor.name,
      ...(guard && explainAccess(guard, request, holder.servlet)),
    };
  }
  await holder.start();
  return { servlet, ...(await explainDispatch(holder.servlet, exchange)) };
}

function refusalOf(
  { pendingError, isCommitted, statusCode: status }: HttpResponse,
  { servlet, handler, adapter }: ServletFindings,
): Findings['refusal'] {
  if (pendingError) return { status: pendingError.status, detail: pendingError.message };
  if (!isCommitted || adapter !== undefined) return undefined;
  if (!servlet) return { status, detail: 'The context path by itself is redirected to its home page.' };
  const who =
    handler === undefined ? "The servlet's noHandlerFound answers" : 'The CORS settings answer in place of the handler';
  return { status, detail: `${who}.` };
}

function message(method: string, url: string | undefined, headers: IncomingHttpHeaders): NodeRequest {
  const raw = Object.assign(new IncomingMessage(new Socket()), { method, url, headers, complete: true });
  if (method === 'GET' && headers.upgrade) UPGRADES.set(raw, headers.upgrade.toLowerCase());
  raw.push(null);
  return raw;
}

function discardingReply(request: NodeRequest): ReplySink {
  const ignore = (): undefined => undefined;
  const raw = new ServerResponse(request);
  return {
    raw,
    code: ignore,
    header: ignore,
    getHeader: ignore,
    getHeaders: () => ({}),
    removeHeader: ignore,
    send: ignore,
    callNotFound: ignore,
  };
}
