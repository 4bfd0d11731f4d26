import type * as OpenTelemetry from '@opentelemetry/api';
import { loadOpenTelemetry } from '#libraries';
import type { ServletExchange } from '../servlet-exchange.js';

/** Where the HTTP instrumentation keeps its span, and reads the route for its metrics. The API has no name for it. */
const SERVER_CALL = 'OpenTelemetry SDK Context Key RPC_METADATA';

/** Ties an app's requests and log lines to OpenTelemetry's spans. */
export class Tracing {
  private constructor(private readonly api: Omit<typeof OpenTelemetry, 'default'>) {}

  /** Gives nothing unless the API is installed, and an SDK has been started. Only then does a context hold a value. */
  static find(): Tracing | undefined {
    const api = loadOpenTelemetry();
    if (!api) return undefined;
    const probe = api.ROOT_CONTEXT.setValue(api.createContextKey('mvc probe'), true);
    return api.context.with(probe, () => api.context.active() === probe) ? new Tracing(api) : undefined;
  }

  /** What ties a log line to the active span. */
  fields(): object | undefined {
    const { trace, context } = this.api;
    const ids = trace.getSpanContext(context.active());
    return ids && { trace_id: ids.traceId, span_id: ids.spanId };
  }

  /** Gives the span of the HTTP instrumentation its route, and the error of a request that failed. */
  observe(exchange: ServletExchange, contextPath: string): void {
    const { context, createContextKey, SpanStatusCode } = this.api;
    const call = context.active().getValue(createContextKey(SERVER_CALL)) as
      { readonly span: OpenTelemetry.Span; route?: string } | undefined;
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
      span.setStatus({ code: SpanStatusCode.ERROR });
    };
    // The instrumentation ends its span on one of these events.
    response.raw.prependListener('finish', complete).prependListener('close', complete);
  }
}
