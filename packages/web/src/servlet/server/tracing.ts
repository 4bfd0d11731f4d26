import type { ServletExchange } from '../servlet-exchange.js';

/** The parts of OpenTelemetry's API that are used. */
interface Span {
  spanContext(): { readonly traceId: string; readonly spanId: string };
  updateName(name: string): unknown;
  setAttribute(name: string, value: string): unknown;
  recordException(error: Error | string): unknown;
  setStatus(status: { code: number }): unknown;
}

interface Registry {
  readonly context?: { active(): { getValue(key: symbol): unknown } };
}

// These are how the copies of the API in a process find one another. Importing one more could only disagree with them.
const REGISTRY = Symbol.for('opentelemetry.js.api.1');
const ACTIVE_SPAN = Symbol.for('OpenTelemetry Context Key SPAN');
const SERVER_CALL = Symbol.for('OpenTelemetry SDK Context Key RPC_METADATA');
const STATUS_ERROR = 2;

/** Whether OpenTelemetry has been started in this process. */
export function isTracing(): boolean {
  return REGISTRY in globalThis;
}

/** What ties a log line to the active span. */
export function traceFields(): object | undefined {
  const ids = (activeValue(ACTIVE_SPAN) as Span | undefined)?.spanContext();
  return ids && { trace_id: ids.traceId, span_id: ids.spanId };
}

/** Gives the span of the HTTP instrumentation its route, and the error of a request that failed. */
export function traceRequests(contextPath: string): (exchange: ServletExchange) => void {
  return (exchange) => {
    const call = activeValue(SERVER_CALL) as { readonly span: Span; route?: string } | undefined;
    if (!call) return;
    const { request, response } = exchange;
    const { span } = call;
    const complete = (): void => {
      response.raw.off('finish', complete).off('close', complete);
      const { match, target, servletPath } = request;
      if (match) {
        call.route = contextPath + (target.prefixDepth === undefined ? '' : servletPath) + match.pattern || '/';
        span.setAttribute('http.route', call.route);
        span.updateName(`${request.method} ${call.route}`);
      }
      const error =
        response.cutBy ?? (response.statusCode >= 500 ? (exchange.firstError ?? response.pendingError) : undefined);
      if (error === undefined) return;
      span.recordException(typeof error === 'object' && error !== null ? (error as Error) : String(error));
      span.setStatus({ code: STATUS_ERROR });
    };
    // The instrumentation ends its span on one of these events.
    response.raw.prependListener('finish', complete).prependListener('close', complete);
  };
}

function activeValue(key: symbol): unknown {
  return (Reflect.get(globalThis, REGISTRY) as Registry | undefined)?.context?.active().getValue(key);
}
