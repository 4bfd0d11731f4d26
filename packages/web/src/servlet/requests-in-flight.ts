import type { Logger } from '@mvc/core';
import { isClosed } from '../http/connection/connection-state.js';
import type { ServletExchange } from './servlet-exchange.js';

/** Milliseconds between two looks. A request is reported at the second look after its connection closed. */
const INTERVAL = 15_000;

/** The requests that are not over yet. It logs those whose handlers go on long after their clients have left. */
export class RequestsInFlight {
  /** With the number of looks that found its connection closed. */
  readonly #all = new Map<ServletExchange, number>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly logger: Logger) {}

  get count(): number {
    return this.#all.size;
  }

  get exchanges(): ServletExchange[] {
    return [...this.#all.keys()];
  }

  add(exchange: ServletExchange): void {
    this.#all.set(exchange, 0);
    this.#timer ??= setTimeout(() => this.#look(), INTERVAL).unref();
  }

  remove(exchange: ServletExchange): void {
    this.#all.delete(exchange);
  }

  /** The timer stops by itself when no request is left. */
  #look(): void {
    for (const [exchange, looks] of this.#all) {
      if (!isClosed(exchange.response.raw)) continue;
      this.#all.set(exchange, looks + 1);
      if (looks !== 1) continue;
      const { id: reqId, method, requestURI: path } = exchange.request;
      const message = 'A handler is still running long after its connection closed. See handlerTimeout.';
      this.logger.warn({ reqId, method, path }, message);
    }
    this.#timer = this.#all.size > 0 ? this.#timer?.refresh() : undefined;
  }
}
