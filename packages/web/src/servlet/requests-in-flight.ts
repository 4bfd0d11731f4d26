import type { Logger } from '@mvc/core';
import { isClosed } from '../http/connection/connection-state.js';
import type { ServletExchange } from './servlet-exchange.js';

/** Milliseconds between two looks. A request is reported at the second look after its connection closed. */
const INTERVAL = 15_000;

interface Entry {
  readonly exchange: ServletExchange;
  index: number;
  /** The number of looks that found its connection closed. */
  looks: number;
}

/** The requests that are not over yet. It logs those whose handlers go on long after their clients have left. */
export class RequestsInFlight {
  // A map that gains and loses an entry for each request keeps making new tables in the old heap.
  readonly #all: Entry[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly logger: Logger) {}

  get count(): number {
    return this.#all.length;
  }

  get exchanges(): ServletExchange[] {
    return this.#all.map(({ exchange }) => exchange);
  }

  /** Gives what `remove` takes. */
  add(exchange: ServletExchange): Entry {
    const entry = { exchange, index: this.#all.length, looks: 0 };
    this.#all.push(entry);
    this.#timer ??= setTimeout(() => this.#look(), INTERVAL).unref();
    return entry;
  }

  /** The last entry takes its place. */
  remove({ index }: Entry): void {
    const last = this.#all.pop() as Entry;
    if (last.index !== index) this.#all[(last.index = index)] = last;
  }

  /** The timer stops by itself when no request is left. */
  #look(): void {
    for (const entry of this.#all) {
      const { exchange } = entry;
      const { raw, upgradeHandler } = exchange.response;
      if (!(upgradeHandler ? exchange.request.raw.socket.destroyed : isClosed(raw))) continue;
      if (++entry.looks !== 2) continue;
      const { id: reqId, method, requestURI: path } = exchange.request;
      const message = 'A handler is still running long after its connection closed. See handlerTimeout.';
      this.logger.warn({ reqId, method, path }, message);
    }
    this.#timer = this.#all.length > 0 ? this.#timer?.refresh() : undefined;
  }
}
