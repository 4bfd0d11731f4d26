import type { Logger } from '@mvc/core';
import { isClosed } from '../http/connection/connection-state.js';
import { type CleanUpEntry, CleanUpList } from './clean-up-list.js';
import type { ServletExchange } from './servlet-exchange.js';

/** Milliseconds between two looks. A request is reported at the second look after its connection closed. */
const INTERVAL = 15_000;

/** Logs the requests whose handlers go on long after their clients have left. */
export class StuckRequests {
  readonly #waiting = new CleanUpList<ServletExchange>();
  readonly #looks = new WeakMap<ServletExchange, number>();
  readonly #logger: Logger;
  #isWatching = false;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  add(exchange: ServletExchange): CleanUpEntry<ServletExchange> {
    this.#watch();
    return this.#waiting.add(exchange);
  }

  remove(entry: CleanUpEntry<ServletExchange>): void {
    this.#waiting.remove(entry);
  }

  /** The timer stops by itself when nothing is waiting. */
  #watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    setTimeout(() => this.#look(), INTERVAL).unref();
  }

  #look(): void {
    const exchanges = this.#waiting.items;
    for (const exchange of exchanges.filter(({ response }) => isClosed(response.raw))) {
      const looks = (this.#looks.get(exchange) ?? 0) + 1;
      this.#looks.set(exchange, looks);
      if (looks !== 2) continue;
      const { id: reqId, method, requestURI: path } = exchange.request;
      this.#logger.warn(
        { reqId, method, path },
        'A handler is still running long after its connection closed. See handlerTimeout.',
      );
    }
    this.#isWatching = false;
    if (exchanges.length > 0) this.#watch();
  }
}
