import { loadOpenTelemetry } from '#libraries';
import { messageOf } from '@mvc/core';
import type { StoredEvent } from './event-store.js';

/** Carries a trace from a publisher to its listener. Without OpenTelemetry it does nothing. */
export class EventTracing {
  readonly #api = loadOpenTelemetry();

  headers(): Record<string, string> | undefined {
    const headers: Record<string, string> = {};
    this.#api?.propagation.inject(this.#api.context.active(), headers);
    return Object.keys(headers).length > 0 ? headers : undefined;
  }

  /** Runs an attempt in a span of its own, below the publisher's. */
  async run({ id, name, listener, trace: headers = {} }: StoredEvent, call: () => Promise<unknown>): Promise<unknown> {
    if (!this.#api) return call();
    const { propagation, ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } = this.#api;
    const attributes = {
      'messaging.message.id': id,
      'messaging.destination.name': name,
      'messaging.consumer.group.name': listener,
    };
    const parent = propagation.extract(ROOT_CONTEXT, headers);
    return trace
      .getTracer('@mvc/tx')
      .startActiveSpan(`process ${name}`, { kind: SpanKind.CONSUMER, attributes }, parent, async (span) => {
        try {
          return await call();
        } catch (error) {
          span.recordException(error instanceof Error ? error : messageOf(error));
          span.setStatus({ code: SpanStatusCode.ERROR });
          throw error;
        } finally {
          span.end();
        }
      });
  }
}
