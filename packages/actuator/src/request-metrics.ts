import { ApplicationListener } from '@mvc/core';
import { ServletRequestHandledEvent } from '@mvc/web';
import { Histogram, type Registry } from 'prom-client';

const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']);
const BUCKETS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

/** Times the requests of every dispatcher. No client can add a label value of its own. */
export class RequestMetrics extends ApplicationListener<ServletRequestHandledEvent> {
  readonly eventType = ServletRequestHandledEvent;
  readonly #durations: Histogram<'servlet' | 'method' | 'pattern' | 'status'>;
  readonly #patterns = new Set<string>();
  readonly #maxPatterns: number;

  constructor(registry: Registry, maxPatterns: number) {
    super();
    this.#maxPatterns = maxPatterns;
    this.#durations = new Histogram({
      name: 'http_server_requests_seconds',
      help: 'The time that a dispatcher took for a request.',
      labelNames: ['servlet', 'method', 'pattern', 'status'],
      buckets: BUCKETS,
      registers: [registry],
    });
  }

  /** It does not wait for the response to leave, since the other listeners would wait with it. */
  onApplicationEvent(event: ServletRequestHandledEvent): void {
    const { servletName, method, pattern, processingTimeMillis } = event;
    const labels = {
      servlet: servletName,
      method: METHODS.has(method) ? method : 'OTHER',
      pattern: this.#labelOf(pattern),
    };
    void event
      .finalStatus()
      .then((status) => this.#durations.observe({ ...labels, status }, processingTimeMillis / 1000));
  }

  /** A custom mapping may report any text as its pattern, even the path itself. */
  #labelOf(pattern: string | undefined): string {
    if (pattern === undefined) return 'NONE';
    if (this.#patterns.size < this.#maxPatterns) this.#patterns.add(pattern);
    return this.#patterns.has(pattern) ? pattern || '/' : 'OTHER';
  }
}
